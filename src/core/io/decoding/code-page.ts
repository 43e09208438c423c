import { fromCodeUnits } from '../../bytes.js';
import { quote } from '../../errors.js';
import { LATIN_PAGES, suitsOneLanguage } from './alphabets.js';
import { CODE_PAGES } from './character-table.js';
import { lineAt } from './lines.js';

const WESTERN = 'windows-1252';
const MOST_WORDS = 200;
const MOST_READINGS = 5;
/** Commoner pages first, to break ties. */
const CANDIDATES = [
  'windows-1250',
  'windows-1251',
  'windows-1254',
  'windows-1253',
  'mac-roman',
  'cp850',
  'windows-1255',
  'windows-1256',
  'koi8-r',
  'windows-1257',
];

/** What text in the wrong code page looks like, and real words seldom do. */
const ODDITIES = [
  /[\u0080-\u009f]/,
  /[\u00c0-\u024f]{4}|^[\u00c0-\u024f]{3}$/,
  /\p{L}[^\p{L}\p{M}‘’´–—·…\u00a0\u00ad°]\p{L}|^[£¥¦¯³¹¼½¾‡†ˆ]\p{Ll}/u,
  /\p{Ll}(?![A-Z])\p{Lu}|\p{L}[‚„‡†ˆ‰¤¥¦¯¸]$/u,
  /[a-z][\u0370-\u06ff]|[\u0370-\u06ff][a-z]/i,
];

/** Where a word with a byte past ASCII lies, in the bytes and in the text alike. */
interface Word {
  readonly start: number;
  readonly end: number;
}

/** A word that may be misread, and the pages that may be meant, the likeliest first. */
interface Doubt {
  readonly word: Word;
  readonly pages: readonly string[];
}

type Spell = (word: Word, page: string) => string;

export function decodeCodePage(bytes: Uint8Array, page: string): string {
  const upperHalf = CODE_PAGES[page];
  const units = new Uint16Array(bytes);
  for (let index = 0; index < units.length; index++) {
    if (units[index] >= 128) units[index] = upperHalf.charCodeAt(units[index] - 128);
  }
  return fromCodeUnits(units);
}

/** The first distinct words that have a byte past ASCII. */
function wordsIn(text: string): Word[] {
  const words = new Map<string, Word>();
  for (const { 0: word, index } of text.matchAll(/[a-z\u0080-\uffff]{1,40}/gi)) {
    if (!/[^a-z]/i.test(word) || words.has(word)) continue;
    if (words.set(word, { start: index, end: index + word.length }).size >= MOST_WORDS) break;
  }
  return [...words.values()];
}

/** Finds words that no language could have, and the pages in which fewer are so. */
function doubtOddWords(words: readonly Word[], spell: Spell): Doubt | undefined {
  const oddIn = (page: string) =>
    words.filter((word) => ODDITIES.some((oddity) => oddity.test(spell(word, page))));
  const odd = oddIn(WESTERN);
  if (odd.length === 0) return undefined;
  const better = CANDIDATES.map((page) => ({ page, count: oddIn(page).length }))
    .filter(({ count }) => count < odd.length)
    .sort((a, b) => a.count - b.count);
  return { word: odd[0], pages: better.map(({ page }) => page) };
}

/**
 * Between Latin pages one letter merely stands for another, as "è" does for "č". Another page is a
 * rival if its letters are those of one language, or if the Western ones are not.
 */
function doubtLetters(all: readonly Word[], spell: Spell): Doubt | undefined {
  // By itself, "£" is no word.
  const words = all.filter((word) => /[a-z]/i.test(spell(word, WESTERN)));
  const suits = (page: string) =>
    suitsOneLanguage(words.map((word) => spell(word, page)).join(''), page);
  const differs = (word: Word, page: string) => spell(word, page) !== spell(word, WESTERN);
  const others = LATIN_PAGES.filter((page) => words.some((word) => differs(word, page)));
  const likely = others.filter(suits);
  const rivals = likely.length > 0 || suits(WESTERN) ? likely : others;
  const word = rivals[0] && words.find((each) => differs(each, rivals[0]));
  return word ? { word, pages: rivals.filter((page) => differs(word, page)) } : undefined;
}

/**
 * Decodes bytes that are not Unicode as Windows-1252. Any bytes are valid in any code page, so if
 * another may be meant, this can only show how it would spell a word.
 */
export function decodeUnknown(bytes: Uint8Array, warn: (message: string) => void): string {
  const text = decodeCodePage(bytes, WESTERN);
  const words = wordsIn(text);
  const spell: Spell = ({ start, end }, page) => decodeCodePage(bytes.subarray(start, end), page);
  const doubt = doubtOddWords(words, spell) ?? doubtLetters(words, spell);
  if (!doubt) return text;

  const { word, pages } = doubt;
  const readings = pages
    .slice(0, MOST_READINGS)
    .map((page) => `${quote(page)} gives ${quote(spell(word, page))}`);
  warn(
    `line ${lineAt(text, word.start)}: the file is not Unicode, and as Windows-1252 it has` +
      ` ${quote(spell(word, WESTERN))}. Set \`encoding\` to "windows-1252" if that is right, or else to` +
      ` the file's own${readings.length > 0 ? `: ${readings.join(', ')}` : ''}.`,
  );
  return text;
}
