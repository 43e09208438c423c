import { quote, suggest } from '../../../errors.js';
import { checkLineLengths, errorAt } from '../../decoding/lines.js';

const KINDS = [
  ...['network', 'vertices', 'arcs', 'edges', 'arcslist', 'edgeslist', 'matrix'],
  ...['partition', 'vector', 'permutation', 'cluster', 'hierarchy', 'description'],
];

/** A string in quotes, a list of times in brackets, or a word. A lone quote is a mistake. */
const FIELD = /"((?:[^"\\]|\\"(?=[^"]*")|\\(?!"[^"]*"))*)"|\[[\d\s,*-]*\]|[^\s"]\S*|"/g;

const DATA_LINE = /(?<![^\n])[^\S\n]*[^\s%#][^\n]*/g;

export interface Line {
  readonly fields: string[];
  readonly offset: number;
}

export interface Section {
  /** The word after the star, in lower case. */
  readonly kind: string;
  /** The rest of the heading. */
  readonly title: string;
  readonly offset: number;
  readonly bodyOffset: number;
  readonly body: string;
}

export function sectionsOf(text: string): Section[] {
  checkLineLengths(text);
  const headings = [...text.matchAll(/^[ \t]*\*[ \t]*([a-z]*)([^\n]*)/gim)];
  return headings.map(({ 0: heading, 1: word, 2: title, index: offset }, at) => {
    const kind = word.toLowerCase();
    if (!KINDS.includes(kind)) {
      throw errorAt(text, offset, `Pajek has no section ${quote(word)}.${suggest(kind, KINDS)}`);
    }
    const bodyOffset = offset + heading.length;
    const body = text.slice(bodyOffset, headings[at + 1]?.index);
    return { kind, title: title.trim(), offset, bodyOffset, body };
  });
}

/** The lines of a section, without comments and blank lines. */
export function* linesOf(text: string, { body, bodyOffset }: Section): Generator<Line> {
  for (const { 0: line, index } of body.matchAll(DATA_LINE)) {
    const offset = bodyOffset + index;
    const fields = Array.from(line.matchAll(FIELD), ([field, quoted]) => {
      if (field === '"') throw errorAt(text, offset, 'a quotation mark here is never closed.');
      return quoted?.replaceAll('\\"', '"') ?? field;
    });
    yield { fields, offset };
  }
}

export function isNumber(field: string | undefined): boolean {
  return !!field && /^[-+.\d]/.test(field) && !Number.isNaN(toNumber(field));
}

/** Spaces part the fields, so a comma can only be a decimal one. */
export function toNumber(field: string): number {
  return Number(field.replace(',', '.'));
}
