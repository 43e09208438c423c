import { GraphinkError, listChoices, quote, suggest, within } from '../../errors.js';

type Choice = string | number | null | undefined;

/** Positions among a table's columns. */
export interface Endpoints {
  readonly source: number;
  readonly target: number;
  /** Set when the names did not tell, and other columns could have been meant. */
  readonly warning?: string;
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
  ['parent', 'child'],
  ['ego', 'alter'],
  ['citing', 'cited'],
  ['follower', 'followee'],
  ['follower', 'followed'],
  ['start', 'end'],
  ['head', 'tail'],
  ['u', 'v'],
  ['i', 'j'],
  ['1', '2'],
  ['a', 'b'],
];
const ID_NAMES = ['id', 'nodeid', 'node', 'vertexid', 'vertex', 'key', 'name', 'sharedname'];
/** Columns that describe an edge, and so are not one of its ends. */
const DESCRIPTIVE =
  /^(?:|unnamed0|index|id|edgeid|weights?|value|count|score|type|label|interaction|relation|(?:start|end)?(?:date|time)|timestamp|year)$/;
const NAMES_A_NODE = /^(?:node|vertex)?(?:id|name|key)?$/;

/** A name without its letter case, spaces and punctuation. */
function plainName(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

function wordsOf(name: string): string[] {
  const spaced = name.replace(/(\p{Ll})(?=\p{Lu})|(\p{L})(?=\d)/gu, '$1$2 ').toLowerCase();
  return spaced.match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** For each column whose name has `word`, the rest of the name. */
function remainders(names: readonly string[], word: string): Map<string, number> {
  const found = new Map<string, number>();
  names.forEach((name, index) => {
    const words = wordsOf(name);
    const plain = words.join('');
    const isJoined = plain.startsWith(word) && NAMES_A_NODE.test(plain.slice(word.length));
    if (!isJoined && !words.includes(word)) return;
    const rest = isJoined ? plain.slice(word.length) : words.filter((w) => w !== word).join('');
    if (!found.has(rest) && !/date|time|year/.test(rest)) found.set(rest, index);
  });
  return found;
}

/** The columns whose names say that they are the ends of edges, if any do. */
export function namedEndpoints(
  names: readonly string[],
  accepts: (rest: string) => boolean = () => true,
): Endpoints | undefined {
  const matches = PAIRS.flatMap(([first, second]) => {
    const targets = remainders(names, second);
    return [...remainders(names, first)].flatMap(([rest, source]) => {
      const target = targets.get(rest);
      // Bare, these are as often the times between which an edge lasts.
      const isWeak = first === 'start' && rest === '';
      const rank = isWeak ? 3 : rest === '' ? 0 : NAMES_A_NODE.test(rest) ? 1 : 2;
      const fits = target !== undefined && target !== source && accepts(rest);
      return fits ? [{ source, target, rank: rank + (first.length === 1 ? 2 : 0) }] : [];
    });
  });
  const [best] = matches.sort((a, b) => a.rank - b.rank);
  return best && { source: best.source, target: best.target };
}

/** Whether some names are beyond doubt those of an edge's ends, unlike "n1" and "n2". */
export function hasUsualEndpoints(names: readonly string[]): boolean {
  const ends = namedEndpoints(names, (rest) => NAMES_A_NODE.test(rest));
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

/** Which columns of an edge table hold the ends: those asked for, else by name, else the first. */
export function endpointColumns(table: {
  readonly names: readonly string[];
  readonly source?: Choice;
  readonly target?: Choice;
}): Endpoints {
  const { names } = table;
  const given = (['source', 'target'] as const).map((end) => {
    const choice = table[end] ?? undefined;
    return choice === undefined ? undefined : within(`\`${end}\``, () => findColumn(names, choice));
  });
  if (names.length < 2) {
    throw new GraphinkError(`edges need two columns, but this table has ${names.length}.`);
  }
  if (given[0] !== undefined && given[0] === given[1]) {
    throw new GraphinkError(`\`source\` and \`target\` are both ${quote(names[given[0]])}.`);
  }
  const named = namedEndpoints(names);
  const free = [...names.keys()].filter((index) => !given.includes(index));
  const likely = free.filter((index) => !isDescriptive(names[index]));
  const needed = given.filter((index) => index === undefined).length;
  const partners =
    named && (given[0] === undefined ? [named.source, named.target] : [named.target, named.source]);
  const pool = partners ?? (likely.length >= needed ? likely : free);
  const remaining = pool.filter((index) => !given.includes(index));
  const [source, target] = given.map((index) => index ?? remaining.shift() ?? 0);
  if (named || needed === 0 || remaining.length === 0) return { source, target };
  const warning =
    `edges are taken to run from ${quote(names[source])} to ${quote(names[target])}.` +
    ' Choose the columns with `source` and `target`.';
  return { source, target, warning };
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
