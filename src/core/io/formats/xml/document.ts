import { SaxesParser } from 'saxes';
import { quote, type GraphinkError } from '../../../errors.js';
import { errorAt, lineAt } from '../../decoding/lines.js';
import { declareEntities } from './entities.js';

export type Attributes = Readonly<Record<string, string | undefined>>;

/** What to do with the contents of one element. A child that gets no visitor is skipped whole. */
export interface Visitor {
  /** `name` has no prefix. */
  child?(name: string, attributes: Attributes): Visitor | undefined | void;
  text?(text: string): void;
  end?(): void;
}

const DEEPEST = 256;
const SNIFFED_LENGTH = 65_536;
const PROLOG = /<!--[^]*?(?:-->|$)|<\?[^]*?(?:\?>|$)/g;
const FIRST_TAG = /<(?:[\w.-]+:)?([a-z][\w.-]*)/i;
const AMPERSAND = /<!\[CDATA\[[^]*?(?:\]\]>|$)|<!--[^]*?(?:-->|$)|&(?![^\s&<>"';]+(?:;|$)|$)/g;

/** The name of the root element, in lower case, if `text` starts as XML does. */
export function rootName(text: string): string | undefined {
  const head = text.slice(0, SNIFFED_LENGTH).trimStart();
  if (!head.startsWith('<')) return undefined;
  return FIRST_TAG.exec(head.replace(PROLOG, ''))?.[1].toLowerCase();
}

/** Gathers the text in an element, with that of any elements inside it. */
export function textVisitor(use: (text: string) => void): Visitor {
  let content = '';
  const text = (part: string) => void (content += part);
  const inner: Visitor = { text, child: () => inner };
  return { text, child: inner.child, end: () => use(content) };
}

function prefixOf(name: string): string {
  return name.slice(0, Math.max(0, name.indexOf(':')));
}

interface Open {
  readonly name: string;
  readonly attributes: Attributes;
  readonly offset: number;
  visitor: Visitor | undefined | void;
}

/** Streams a document through visitors. Only the elements that are open are held. */
export class XmlDocument {
  /** Where the latest start tag ends. */
  offset = 0;
  private readonly parser = new SaxesParser({ xmlns: false, position: false });
  private readonly open: Open[] = [];
  private closed?: Open;
  private atEnd = false;

  constructor(readonly text: string) {}

  /** Visits the root element, which has to be called `root`. */
  read(root: string, visitor: Visitor, onRoot?: (attributes: Attributes) => void): void {
    const { parser, open } = this;
    const top: Visitor = {
      child: (name, attributes) => {
        onRoot?.(attributes);
        if (name.toLowerCase() === root) return visitor;
        throw this.error(`expected <${root}>, but the document is a ${quote(name)}.`);
      },
    };
    const onText = (text: string) => open[open.length - 1]?.visitor?.text?.(text);
    parser.on('opentag', ({ name, attributes }) => this.enter(name, attributes, top));
    parser.on('closetag', () => (this.closed = open.pop())?.visitor?.end?.());
    parser.on('text', onText);
    parser.on('cdata', onText);
    parser.on('error', ({ message }) => this.reject(message));
    parser.on('doctype', (doctype) =>
      declareEntities(doctype, parser.ENTITIES, (cause) => this.error(cause, parser.position)),
    );
    parser.write(this.text);
    this.atEnd = true;
    parser.close();
  }

  /** Whether the element being entered is in another namespace than the root: an extension. */
  isForeign(): boolean {
    const { open } = this;
    const last = open.length - 1;
    if (prefixOf(open[last].name) === prefixOf(open[0].name)) return false;
    const namespace = this.namespaceAt(last);
    return namespace !== undefined && namespace !== this.namespaceAt(0);
  }

  required(attributes: Attributes, name: string): string {
    const value = attributes[name];
    if (value !== undefined) return value;
    throw this.error(`this <${this.open.at(-1)?.name}> has no ${quote(name)}.`);
  }

  error(cause: string, offset = this.offset): GraphinkError {
    return errorAt(this.text, offset, cause);
  }

  private enter(name: string, attributes: Attributes, top: Visitor): void {
    const { open } = this;
    const parent = open.length === 0 ? top : open[open.length - 1].visitor;
    this.offset = this.parser.position - 1;
    const element: Open = { name, attributes, offset: this.offset, visitor: undefined };
    if (open.push(element) > DEEPEST) {
      throw this.error(`elements are nested more than ${DEEPEST} deep.`);
    }
    element.visitor = parent?.child?.(name.slice(name.indexOf(':') + 1), attributes);
  }

  private namespaceAt(depth: number): string | undefined {
    const prefix = prefixOf(this.open[depth].name);
    const declaration = prefix ? `xmlns:${prefix}` : 'xmlns';
    for (let level = depth; level >= 0; level--) {
      const namespace = this.open[level].attributes[declaration];
      if (namespace !== undefined) return namespace;
    }
    return undefined;
  }

  /** Throws, unless the parser's complaint leaves no doubt about what the file means. */
  private reject(message: string): void {
    const { text } = this;
    const at = Math.min(this.parser.position, text.length) - 1;
    if (message.includes('declaration must be at the start') && !this.closed) return;
    // Writers let control characters in labels through.
    if (message === 'disallowed character.' && text[at] !== '<') return;
    if (this.atEnd || message.includes('entity')) this.rejectBareAmpersand(at);
    throw this.error(this.explain(message, at), this.atEnd ? text.length - 1 : at);
  }

  /** The parser notices one only at the next semicolon, which may be far away. */
  private rejectBareAmpersand(before: number): void {
    for (const { 0: match, index } of this.text.slice(0, before + 1).matchAll(AMPERSAND)) {
      if (match === '&') throw this.error('a "&" must be written as "&amp;".', index);
    }
  }

  private explain(message: string, at: number): string {
    const { text, closed } = this;
    const place = ({ name, offset }: Open) => `the <${name}> on line ${lineAt(text, offset)}`;
    if (this.atEnd) {
      const innermost = this.open.at(-1);
      const where = innermost ? `inside ${place(innermost)}` : 'too early';
      return `the file ends ${where}. Was it cut short?`;
    }
    if (message === 'unexpected close tag.' && closed) {
      return `this closing tag does not match ${place(closed)}.`;
    }
    if (message === 'undefined entity.') {
      return `the entity ${quote(text.slice(text.lastIndexOf('&', at), at + 1))} is not defined.`;
    }
    if (message === 'disallowed character.') {
      return 'a value holds a "<". Write it as "&lt;", or add the closing quote.';
    }
    return `this is not well-formed XML: ${message}`;
  }
}
