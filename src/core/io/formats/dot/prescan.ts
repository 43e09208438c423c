/** A quick pass over DOT, since its parser builds the whole tree before any of it can be counted. */
import { lineSkipper } from '../../decoding/lines.js';
import { checkSize } from '../../../data/limit.js';

const TOKEN = /-[->]|["<#]|\/[*/]/g;
/** Shorter runs of comments cost the parser little. */
const LONG_RUN = 10_000;
const skipComments = lineSkipper(
  String.raw`[ \t]*|#[^\n]*|[ \t]*//[^\n]*|[ \t]*/\*[^\n*]*\*/[ \t]*`,
);

function after(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : text.length;
}

function endOfHtml(text: string, start: number): number {
  let at = start;
  for (let depth = 1; depth > 0 && at < text.length; depth += text[at - 1] === '<' ? 1 : -1) {
    at = after(/[<>]/g, text, at);
  }
  return at;
}

/** Where the string or comment that `opening` starts is over. */
function endOf(opening: string, text: string, start: number): number {
  if (opening === '"') return after(/(?<!\\)(?:\\\\)*"/g, text, start);
  if (opening === '<') return endOfHtml(text, start);
  return after(opening === '/*' ? /\*\//g : /\n/g, text, start);
}

/** `text`, with spaces in place of long runs of comments. Too many edge operators are refused. */
export function prescan(text: string): string {
  const token = new RegExp(TOKEN);
  const parts: string[] = [];
  let [copied, edges] = [0, 0];
  for (let found = token.exec(text); found; found = token.exec(text)) {
    const [opening] = found;
    if (opening[0] === '-') {
      checkSize(0, ++edges, { soFar: true });
      continue;
    }
    const end = (token.lastIndex = endOf(opening, text, token.lastIndex));
    if (opening === '"' || opening === '<') continue;
    const next = (token.lastIndex = skipComments(text, end));
    if (next - end < LONG_RUN) continue;
    parts.push(text.slice(copied, end), ' '.repeat(next - end - 1), '\n');
    copied = next;
  }
  return [...parts, text.slice(copied)].join('');
}
