/** Which of several sheets or files holds the edges, and which the nodes. Names count first. */
import { GraphinkError } from '../../../errors.js';
import { valueAt } from '../../../data/column.js';
import type { Graph } from '../../../data/graph.js';
import type { Source, SourceOptions, TextReader } from '../source.js';
import { nodesReader, readText } from '../text.js';

type Role = 'edges' | 'nodes' | 'notes';

/** The best source, and those that fit about as well. */
export interface Ranking<S extends Source> {
  readonly best: S;
  readonly rivals: readonly S[];
}

const WORDS: Readonly<Record<Role, RegExp>> = {
  edges:
    /^(?:(?:edge|link|arc|tie|connection|relation|relationship|interaction)(?:s|list)?|adjacency|kanten|aristas|liens)$/,
  nodes:
    /^(?:(?:node|vertex|element|actor|attribute)(?:s|list)?|vertices|entities|people|knoten|nodos)$/,
  notes: /^(?:read|readme|notes?|about|info|instructions|codebook|legend|licen[cs]e|copying)$/,
};
/** The share of a graph's nodes that a table must describe, if its name does not say that it does. */
const LEAST_COVERAGE = 0.5;

function wordsOf({ name }: Source): string[] {
  const stem = name.replace(/^.*\/|(?:\.(?:csv|tsv|txt|gz))+$/gi, '');
  const spaced = stem.replace(/(\p{Ll})(?=\p{Lu})/gu, '$1 ').toLowerCase();
  return spaced.match(/\p{L}+|\p{N}+/gu) ?? [];
}

/** "Edge attributes" are edges. */
export function roleOf(source: Source): Role | undefined {
  const words = wordsOf(source);
  const roles = ['edges', 'nodes', 'notes'] as const;
  return roles.find((role) => words.some((word) => WORDS[role].test(word)));
}

/** The name without the words for its role: "2019" for "Edges 2019" and for "Nodes 2019". */
function subjectOf(source: Source): string {
  const isRole = (word: string) => WORDS.edges.test(word) || WORDS.nodes.test(word);
  return wordsOf(source)
    .filter((word) => !isRole(word))
    .join(' ');
}

/** Reads without a word to the user. Gives no graph if the source cannot be read so. */
function attempt(source: Source, reader: TextReader, options: SourceOptions) {
  let isDoubtful = false;
  const silent = { warn: () => void (isDoubtful = true), note() {}, choices: {} };
  try {
    const graph = source.read(reader, { ...options, ...silent });
    return { graph, isDoubtful };
  } catch (error) {
    if (error instanceof GraphinkError) return { graph: undefined, isDoubtful };
    throw error;
  }
}

/** From 0 to 5. In a table of edges, ids recur, and the two ends draw on one set of them. */
function edgeScore(source: Source, options: SourceOptions): number {
  const { graph, isDoubtful } = attempt(source, readText, options);
  // A table with a mistake may still be the one that is meant, unless it lacks the given columns.
  if (!graph) return (options.source ?? options.target) === undefined ? 3 : 0;
  if (graph.source.length === 0) return 0;
  const starts = new Set(graph.source);
  const overlaps = graph.target.some((node) => starts.has(node));
  const recurs = starts.size < graph.source.length;
  return 2 + (overlaps ? 2 : Number(recurs)) + Number(!isDoubtful);
}

function rank<S extends Source>(sources: readonly S[], scores: number[], margin: number) {
  const most = scores.reduce((a, b) => Math.max(a, b));
  const best = sources[scores.indexOf(most)];
  const rivals = sources.filter((source, at) => source !== best && scores[at] >= most - margin);
  return { best, rivals };
}

/** Sources whose names say more come first. `isFilled` is asked only as far as is needed. */
export function findEdges<S extends Source>(
  sources: readonly S[],
  options: SourceOptions,
  isFilled: (source: S) => boolean = () => true,
): Ranking<S> | undefined {
  const tiers: ((source: S) => boolean)[] = [
    (source) => roleOf(source) === 'edges' && subjectOf(source) === '',
    (source) => roleOf(source) === 'edges',
    (source) => roleOf(source) !== 'notes',
    () => true,
  ];
  for (const isInTier of tiers) {
    const tier = sources.filter((source) => isInTier(source) && isFilled(source));
    if (tier.length === 0) continue;
    if (tier.length === 1) return { best: tier[0], rivals: [] };
    const scores = tier.map(
      (source) => edgeScore(source, options) - (roleOf(source) === 'nodes' ? 1.5 : 0),
    );
    return rank(tier, scores, 1);
  }
  return undefined;
}

/** The share of the graph's nodes to which the table in `source` gives a value. */
function coverage(source: Source, graph: Graph, options: SourceOptions): number {
  const joined = attempt(source, nodesReader({ ...graph, nodes: [] }), options).graph;
  if (!joined) return 0;
  const ends = new Set(joined.source);
  joined.target.forEach((node) => ends.add(node));
  const isDescribed = (node: number) =>
    joined.nodes.some(({ column }) => column && valueAt(column, node) !== null);
  return [...ends].filter(isDescribed).length / Math.max(ends.size, 1);
}

/**
 * The source that describes the nodes of `graph`, whose edges came from `edges`. Without that, the
 * user has said that one of them does, so the best will do.
 */
export function findNodes<S extends Source>(
  sources: readonly S[],
  { graph, edges }: { readonly graph: Graph; readonly edges?: Source },
  options: SourceOptions,
): Ranking<S> | undefined {
  const named = sources.filter((source) => roleOf(source) === 'nodes');
  const paired = named.filter((source) => edges && subjectOf(source) === subjectOf(edges));
  const unnamed = sources.filter((source) => roleOf(source) === undefined);
  const tier = [paired, named, unnamed, edges ? [] : sources].find(({ length }) => length > 0);
  if (!tier) return undefined;
  const mayBeOther = tier === unnamed && edges !== undefined;
  if (tier.length === 1 && !mayBeOther) return { best: tier[0], rivals: [] };
  const shares = tier.map((source) => coverage(source, graph, options));
  if (!mayBeOther) return rank(tier, shares, 0);
  // More edges, such as another year's, can have each id once in their first column too.
  const fits = (source: S, at: number) =>
    shares[at] >= LEAST_COVERAGE && edgeScore(source, options) < 5;
  const fitting = tier.filter(fits);
  const fittingShares = fitting.map((source) => shares[tier.indexOf(source)]);
  return fitting.length > 0 ? rank(fitting, fittingShares, 0) : undefined;
}
