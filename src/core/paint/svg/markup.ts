import type { Graphic } from '../../primitives/graphic.js';

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
};
/** Control characters, lone surrogates and two non-characters, which XML cannot hold in any form. */
const FORBIDDEN = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

function escape(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character]).replace(FORBIDDEN, '\ufffd');
}

/** To a hundredth, or to a thousandth below 1, where faint opacities live. */
export function formatNumber(value: number): string {
  const steps = Math.abs(value) < 1 ? 1000 : 100;
  return Number.isFinite(value) ? String(Math.round(value * steps) / steps) : '0';
}

/** ` name="value"`, or nothing for an undefined value. */
export function attribute(name: string, value: string | number | undefined): string {
  if (value === undefined) return '';
  return ` ${name}="${typeof value === 'number' ? formatNumber(value) : escape(value)}"`;
}

/** What stands between a tag's brackets. */
export function tagWith(tag: string, attributes: Graphic['attributes']): string {
  const written = Object.entries(attributes).map(([name, value]) => attribute(name, value));
  return `${tag}${written.join('')}`;
}

/** A graphic as XML, on one line. Tags and attribute names are ours; all else is escaped. */
export function markup({ tag, attributes, children }: Graphic): string {
  if (children.length === 0) return `<${tagWith(tag, attributes)}/>`;
  const content = children.map((child) =>
    typeof child === 'string' ? escape(child) : markup(child),
  );
  return `<${tagWith(tag, attributes)}>${content.join('')}</${tag}>`;
}

/** An element around markup that is already written, a child to a line; nothing if it is empty. */
export function container(
  tag: string,
  attributes: Graphic['attributes'],
  children: string[],
): string {
  const content = children.filter(Boolean).join('\n');
  return content && `<${tagWith(tag, attributes)}>\n${content}\n</${tag}>`;
}
