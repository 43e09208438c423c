import { IterMode, type SyntaxNode } from '@lezer/common';
import type { LRParser } from '@lezer/lr';
import { dot } from '@viz-js/lang-dot';
import { quote } from '../../../errors.js';
import { errorAt } from '../../decoding/lines.js';
import { prescan } from './prescan.js';

const HEADER = /^(?:strict\s+)?(?:di)?graph(?:\s*"[^"]*"|\s+[^\s{[",;]+)?\s*\{/i;
const COMMENT = /\/\*[^]*?(?:\*\/|$)|(?:\/\/|#)[^\n]*|("[^"\n]*")/g;
const SNIFFED_LENGTH = 16_384;

export function looksLikeDot(text: string): boolean {
  return HEADER.test(text.slice(0, SNIFFED_LENGTH).replace(COMMENT, '$1 ').trimStart());
}

function causeAt(rest: string): string {
  if (rest === '') return 'the file ends before the graph\'s closing "}".';
  if (looksLikeDot(rest)) return 'a second graph starts here. Put each in a file of its own.';
  if (/^"[^"]*$/.test(rest)) return 'the file ends inside the string that starts here.';
  return `DOT does not allow ${quote(rest.split('\n', 1)[0].slice(0, 20))} here.`;
}

/** The syntax tree. The parser works from tables, so no length of file or chain fills the stack. */
export function parseDot(text: string): SyntaxNode {
  const parser = (dot().language.parser as LRParser).configure({ strict: true });
  // The parser finds keywords in a plain object, and so takes these two for keywords. The tree
  // holds only places in the text, so a stand-in of the same length changes nothing else.
  const masked = prescan(text).replace(/constructor|__proto__/gi, (name) =>
    'x'.repeat(name.length),
  );
  try {
    return parser.parse(masked).topNode;
  } catch (error) {
    const [, place] = /^No parse at (\d+)/.exec((error as Error).message) ?? [];
    if (place === undefined) throw error;
    const rest = text.slice(Number(place)).trimStart();
    const offset = Math.min(text.length - rest.length, text.trimEnd().length - 1);
    throw errorAt(text, offset, causeAt(rest));
  }
}

export function* childrenOf(node: SyntaxNode | null): Generator<SyntaxNode> {
  const cursor = node?.cursor(IterMode.IgnoreMounts);
  for (let more = cursor?.firstChild(); cursor && more; more = cursor.nextSibling()) {
    if (!cursor.type.isSkipped) yield cursor.node;
  }
}

/** What a name, number or string stands for. An HTML string loses only its outer brackets. */
export function idText(text: string, node: SyntaxNode): string {
  const written = text.slice(node.from, node.to);
  if (node.name === 'ConcatString') {
    return Array.from(childrenOf(node), (part) => idText(text, part)).join('');
  }
  if (node.name === 'HTMLString') return written.slice(1, -1);
  if (node.name !== 'String') return written;
  return written.slice(1, -1).replace(/\\[^]/g, (pair) => {
    if (pair === '\\\n') return '';
    return pair === '\\"' ? '"' : pair;
  });
}
