import { fromCodeUnits } from '../bytes.js';
import { quote } from '../errors.js';
import { CODE_PAGES } from './character-table.js';
import { lineAt } from './lines.js';

const WESTERN = 'windows-1252';
const MOST_WORDS = 200;
const MOST_READINGS = 5;
/** Commoner pages first, to break ties. */
const CANDIDATES = [
  'windows-1250',
  'windows-1251',
  'windows-1253',
  'mac-roman',
  'cp850',
  'windows-1255',
  'windows-1256',
  'koi8-r',
];

/** What text in the wrong code page looks like, and real words seldom do. */
const ODDITIES = [
  /[\u0080-\u009f]/,
  /[\u00c0-\u024f]{4}|^[\u00c0-\u024f]{3}$/,
  /\p{L}[^\p{L}\p{M}‘’´–—·…\u00a0\u00ad°]\p{L}|^[£¥¦¯³¹¼½¾‡†ˆ]\p{Ll}/u,
  /\p{Ll}(?![A-Z])\p{Lu}|\p{L}[‚„‡†ˆ‰¤¥¦¯¸]$/u,
  /[a-z][\u0370-\u06ff]|[\u0370-\u06ff][a-z]/i,
];

export function decodeCodePage(bytes: Uint8Array, page: string): string {
  const upperHalf = CODE_PAGES[page];
  const units = new Uint16Array(bytes);
  for (let index = 0; index < units.length; index++) {
    if (units[index] >= 128) units[index] = upperHalf.charCodeAt(units[index] - 128);
  }
  return fromCodeUnits(units);
}

/**
 * Decodes bytes that are not Unicode as Windows-1252. Any bytes are valid in any code page, so if
 * the words look wrong, this can only offer the pages in which they look right.
 */
export function decodeUnknown(bytes: Uint8Array, warn: (message: string) => void): string {
  const text = decodeCodePage(bytes, WESTERN);
  const words: { start: number; end: number }[] = [];
  for (const { 0: word, index } of text.matchAll(/[a-z\u0080-\uffff]{1,40}/gi)) {
    if (!/[^a-z]/i.test(word)) continue;
    if (words.push({ start: index, end: index + word.length }) >= MOST_WORDS) break;
  }
  const spell = ({ start, end }: (typeof words)[number], page: string) =>
    decodeCodePage(bytes.subarray(start, end), page);
  const oddIn = (page: string) =>
    words.filter((word) => ODDITIES.some((oddity) => oddity.test(spell(word, page))));
  const odd = oddIn(WESTERN);
  if (odd.length === 0) return text;

  const readings = CANDIDATES.map((page) => ({ page, count: oddIn(page).length }))
    .filter(({ count }) => count < odd.length)
    .sort((a, b) => a.count - b.count)
    .slice(0, MOST_READINGS)
    .map(({ page }) => `${quote(page)} gives ${quote(spell(odd[0], page))}`);
  warn(
    `line ${lineAt(text, odd[0].start)}: the file is not Unicode, and as Windows-1252 it has` +
      ` ${quote(spell(odd[0], WESTERN))}. If that is wrong, set \`encoding\`` +
      `${readings.length > 0 ? `: ${readings.join(', ')}` : ''}.`,
  );
  return text;
}
