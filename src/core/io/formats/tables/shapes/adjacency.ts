/** Whether each row of a table is a node and its neighbours. */
import { greatest, group } from 'd3-array';
import {
  chosenColumn,
  hasUsualEndpoints,
  idColumn,
  namesNeighbour,
  namesQuantity,
  wordsOf,
} from '../roles.js';
import { isUnique, profile, shareOf, type Sample } from '../sample.js';
import { ownHeader } from './ends.js';
import type { Adjacency, Finding, Stated } from './shape.js';

const MOST_COLUMNS = 200;

const ORDINAL = /^(?:\d+|[a-e]|st|nd|rd|th|first|second|third|fourth|fifth)$/;
const DOUBT =
  'each row is taken to be a node and its neighbours, as in an adjacency list. Set `format` to' +
  ' "adjacency" or "edgelist" to choose.';

function otherColumns({ names, header }: Sample, key: number): number[] {
  return [...names.slice(0, MOST_COLUMNS).keys()].filter((at) => at !== key && header?.[at] !== '');
}

/** The share of the values in `columns` that have a row of their own. */
function shareListed(sample: Sample, key: number, columns: readonly number[]): number {
  const { distinct } = profile(sample, key);
  const values = columns.flatMap((column) => profile(sample, column).cells.filter(Boolean));
  return shareOf(values, (value) => distinct.has(value));
}

/** Nobody names themselves, or a friend twice. Scores and answers repeat. */
function namesEachOnce(sample: Sample, columns: readonly number[]): boolean {
  const isDistinct = (_: unknown, row: number) => {
    const cells = columns.map((at) => profile(sample, at).cells[row]).filter(Boolean);
    return new Set(cells).size === cells.length;
  };
  return shareOf(sample.rows, isDistinct) >= 0.8;
}

function holdsIds(sample: Sample, key: number, column: number): boolean {
  return ['empty', profile(sample, key).kind].includes(profile(sample, column).kind);
}

/** The largest set of columns that are numbered alike, as "friend1" and "friend2" are. */
function numberedColumns(sample: Sample, key: number): number[] {
  const stem = (at: number) => `${wordsOf(sample.names[at]).filter((word) => !ORDINAL.test(word))}`;
  const columns = otherColumns(sample, key).filter((at) => !namesQuantity(sample.names[at]));
  const sets = [...group(columns, stem).values()].filter(
    (set) => set.length > 1 && shareOf(set, (at) => holdsIds(sample, key, at)) >= 0.5,
  );
  return greatest(sets, (set) => set.length + 100 * +namesNeighbour(sample.names[set[0]])) ?? [];
}

function keyColumn(sample: Sample, stated: Stated): number {
  const { names, header } = sample;
  const usual = ownHeader(sample) ? idColumn(sample) : 0;
  const isCounter =
    header?.[usual] === '' &&
    names.length > 2 &&
    profile(sample, 1).kind === 'text' &&
    profile(sample, 0).kind === 'integer';
  return chosenColumn(names, 'source', stated.source) ?? (isCounter ? 1 : usual);
}

function findNominations(sample: Sample, key: number): Finding<Adjacency> | undefined {
  const neighbours = numberedColumns(sample, key);
  if (neighbours.length === 0 || !namesEachOnce(sample, [key, ...neighbours])) return undefined;
  const shape = { kind: 'adjacency', key, neighbours } as const;
  const share = shareListed(sample, key, neighbours);
  const isText = profile(sample, key).kind === 'text';
  const isNamedSo = namesNeighbour(sample.names[neighbours[0]]);
  const hasGaps = neighbours.some((at) => profile(sample, at).filled < sample.rows.length);
  // "id,node1,node2" is an edge list, though its ids and its nodes are all small numbers.
  if (
    neighbours.length === 2 &&
    !(share > 0 && (isText || (isNamedSo && (hasGaps || share > 0.5))))
  )
    return;
  if (isNamedSo || (share >= 0.5 && (isText || hasGaps))) return { shape };
  return share >= (isText ? 0.1 : 0.5) ? { shape, warning: DOUBT } : undefined;
}

function findRaggedRows(sample: Sample): Finding<Adjacency> | undefined {
  const columns = otherColumns(sample, 0);
  if (columns.length < 2 || !columns.every((at) => holdsIds(sample, 0, at))) return undefined;
  const lengths = new Set(sample.rows.map((row) => row.findLastIndex(Boolean) + 1));
  const share = shareListed(sample, 0, columns.slice(1));
  if (!namesEachOnce(sample, [0, ...columns])) return undefined;
  const shape = { kind: 'adjacency', key: 0 } as const;
  if (lengths.size > 3 || (share === 1 && lengths.size > 2)) return { shape };
  const isText = profile(sample, 0).kind === 'text';
  if (isText && share > 0.8 && shareListed(sample, 0, [1]) > 0.8) return { shape };
  const isUneven = Math.max(...lengths) - Math.min(...lengths) > 1;
  return isUneven || (share === 1 && columns.length > 2) ? { shape, warning: DOUBT } : undefined;
}

export function findAdjacency(sample: Sample): Finding<Adjacency> | undefined {
  const header = ownHeader(sample);
  if (sample.rows.length < 2 || (header && hasUsualEndpoints(header))) return undefined;
  const key = keyColumn(sample, {});
  if (!isUnique(profile(sample, key))) return undefined;
  if (header) return findNominations(sample, key);
  return sample.header?.[0] === '' ? undefined : findRaggedRows(sample);
}

/** The columns of a table that is said to be an adjacency list. */
export function asAdjacency(sample: Sample, stated: Stated): Adjacency {
  const key = keyColumn(sample, stated);
  if (!ownHeader(sample) && key === 0) return { kind: 'adjacency', key };
  const others = otherColumns(sample, key);
  const choices = [
    numberedColumns(sample, key),
    others.filter((at) => holdsIds(sample, key, at) && shareListed(sample, key, [at]) > 0),
  ];
  return { kind: 'adjacency', key, neighbours: choices.find((set) => set.length > 0) ?? others };
}
