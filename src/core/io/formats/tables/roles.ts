import { GraphinkError, listChoices, quote, suggest, within } from '../../../errors.js';

export type Choice = string | number | null | undefined;

/** Positions among a table's columns. */
export interface Endpoints {
  readonly source: number;
  readonly target: number;
}

/** In order of preference. What follows the word must agree too, as in "from_id" and "to_id". */
const PAIRS = [
  ['source', 'target'],
  ['from', 'to'],
  ['src', 'dst'],
  ['src', 'dest'],
  ['src', 'tgt'],
  ['src', 'trg'],
  ['src', 'target'],
  ['source', 'destination'],
  ['source', 'dest'],
  ['source', 'sink'],
  ['origin', 'destination'],
  ['origin', 'dest'],
  ['orig', 'dest'],
  ['sender', 'receiver'],
  ['sender', 'recipient'],
  ['send', 'receive'],
  ['parent', 'child'],
  ['ego', 'alter'],
  ['citing', 'cited'],
  ['follower', 'followee'],
  ['follower', 'followed'],
  ['winner', 'loser'],
  ['home', 'away'],
  ['subject', 'object'],
  ['bait', 'prey'],
  ['start', 'end'],
  ['head', 'tail'],
  ['u', 'v'],
  ['i', 'j'],
  ['1', '2'],
  ['a', 'b'],
];
/** A table with more columns than this is a matrix, or has its ends among the first. */
const MOST_NAMES = 1000;
const ID_NAMES = ['id', 'nodeid', 'node', 'vertexid', 'vertex', 'key', 'name', 'sharedname'];
/** Columns that describe an edge, and so are not one of its ends. */
const DESCRIPTIVE =
  /^(?:|unnamed0|index|id|edgeid|weights?|value|count|score|type|label|interaction|relation|predicate|(?:start|end)?(?:date|time)|timestamp|year)$/;
/** Words for what is measured or counted. */
const QUANTITY =
  /^(?:weights?|values?|counts?|scores?|goals?|points?|amount|strength|distance|cost|rating|freq(?:uency)?|duration|age|lat(?:itude)?|lon(?:gitude)?|lng)$/;
/** What pandas, Polars, Arrow, DuckDB, Spark and R put before the number of an unnamed column. */
const DEFAULT_NAME = /^(|column_?|col|f|_c?|V|X|Var|X\.|\.\.\.)(\d+)$/;
/** What they call the row labels that a file left without a heading. */
const CORNER = /^(?:|Unnamed: 0|X|\.\.\.1|_c0|column0+)$/;
/** Words for a node that the row's own node names. */
const NEIGHBOUR = /friend|nomin|choice|alter(?!n)|neighbo|contact|advi[cs]|parent/i;
const NAMES_A_NODE = /^(?:node|vertex)?(?:id|name|key)?$/;

/** A name without its letter case, spaces and punctuation. */
function plainName(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

export function wordsOf(name: string): string[] {
  const spaced = name.replace(/(\p{Ll})(?=\p{Lu})|(\p{L})(?=\d)/gu, '$1$2 ').toLowerCase();
  return spaced.match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** For each column whose name has `word`, the rest of the name. */
function remainders(names: readonly string[][], word: string): Map<string, number> {
  const found = new Map<string, number>();
  names.forEach((words, index) => {
    const plain = words.join('');
    const isJoined = plain.startsWith(word) && NAMES_A_NODE.test(plain.slice(word.length));
    if (!isJoined && !words.includes(word)) return;
    const rest = isJoined ? plain.slice(word.length) : words.filter((w) => w !== word).join('');
    if (!found.has(rest) && !/date|time|year/.test(rest)) found.set(rest, index);
  });
  return found;
}

export interface NamedPair extends Endpoints {
  /** From 0, for "source" and "target", to 4, for "score_a" and "score_b". */
  readonly rank: number;
  /** What the two names have in common. */
  readonly rest: string;
  /** Set for the first two of more, as "q1" and "q2" are beside "q3". */
  readonly isSeries: boolean;
}

/** Each two columns whose names say that they go together as ends, the most telling first. */
export function namedPairs(names: readonly string[]): NamedPair[] {
  const words = names.slice(0, MOST_NAMES).map(wordsOf);
  const matches = PAIRS.flatMap(([first, second]) => {
    const targets = remainders(words, second);
    const thirds = first === '1' ? remainders(words, '3') : undefined;
    return [...remainders(words, first)].flatMap(([rest, source]) => {
      const target = targets.get(rest);
      // Bare, these are as often the times between which an edge lasts.
      const isWeak = first === 'start' && rest === '';
      const rank = isWeak ? 3 : rest === '' ? 0 : NAMES_A_NODE.test(rest) ? 1 : 2;
      if (target === undefined || target === source) return [];
      const isSeries = thirds?.has(rest) ?? false;
      return [{ source, target, rest, isSeries, rank: rank + (first.length === 1 ? 2 : 0) }];
    });
  });
  return matches.sort((a, b) => a.rank - b.rank);
}

/** Whether some names are beyond doubt those of an edge's ends, unlike "n1" and "n2". */
export function hasUsualEndpoints(names: readonly string[]): boolean {
  const ends = namedPairs(names).find(({ rest }) => NAMES_A_NODE.test(rest));
  if (!ends) return false;
  const name = plainName(names[ends.source]);
  return name === 'u' || (name.length > 2 && !/\d/.test(name));
}

export function isDescriptive(name: string): boolean {
  return DESCRIPTIVE.test(plainName(name));
}

export function isIdName(name: string): boolean {
  return ID_NAMES.includes(plainName(name));
}

export function namesQuantity(name: string): boolean {
  return wordsOf(name).some((word) => QUANTITY.test(word));
}

export function namesNeighbour(name: string): boolean {
  return NEIGHBOUR.test(name);
}

export function isCorner(name: string): boolean {
  return CORNER.test(name);
}

/** Whether a program numbered these, as in "V1", "V2" or "0", "1". */
export function areDefaultNames(names: readonly string[]): boolean {
  const [, prefix, first] = DEFAULT_NAME.exec(names[0] ?? '') ?? [];
  if (first === undefined || Number(first) > 1) return false;
  return names.every((name, at) => {
    const match = DEFAULT_NAME.exec(name);
    return match?.[1] === prefix && Number(match[2]) === Number(first) + at;
  });
}

/** The column that `option` asks for, if it is set. */
export function chosenColumn(
  names: readonly string[],
  option: string,
  choice: Choice,
): number | undefined {
  if (choice === undefined || choice === null) return undefined;
  return within(`\`${option}\``, () => findColumn(names, choice));
}

function findColumn(names: readonly string[], choice: string | number): number {
  if (typeof choice === 'number') {
    if (Number.isInteger(choice) && choice >= 0 && choice < names.length) return choice;
    throw new GraphinkError(`no column ${choice}. Positions run from 0 to ${names.length - 1}.`);
  }
  const wanted = String(choice).trim().toLowerCase();
  const exact = names.indexOf(choice);
  const index = exact >= 0 ? exact : names.findIndex((name) => name.toLowerCase() === wanted);
  if (index >= 0) return index;
  throw new GraphinkError(
    `no column ${quote(choice)}.${suggest(wanted, names)} The columns are ${listChoices(names)}.`,
  );
}

/** The position of a node table's ids: the column with the most usual name, else the first. */
export function idColumn({ names }: { readonly names: readonly string[] }): number {
  if (names.length === 0) throw new GraphinkError('the node table has no columns.');
  const plain = names.map(plainName);
  const usual = ID_NAMES.map((name) => plain.indexOf(name)).find((index) => index >= 0);
  const suffixed = names.findIndex((name) => wordsOf(name).at(-1) === 'id');
  // A leading "user_id" is a better key than a "name" further on.
  if (suffixed === 0 && (usual === undefined || /name|key/.test(plain[usual]))) return 0;
  return usual ?? 0;
}
