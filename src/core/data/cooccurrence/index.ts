/** The graph of the values that appear together: a two-mode table projected onto its members. */
import { GraphinkError, quote } from '../../errors.js';
import { numberColumn, valueAt, type Column } from '../column.js';
import { formatCount, formatValue } from '../describe.js';
import type { Graph } from '../graph.js';
import { checkSize, LIMIT } from '../limit.js';
import { groupsOf, idsOf, transpose, type Groups, type Lists } from './groups.js';

/** A group this large is two million edges that say the same thing. */
const TOO_MANY_MEMBERS = 2000;
/** Some seconds of counting. */
const MOST_PAIRS = 1e9;

export interface Memberships {
  readonly members: Column;
  readonly by?: Column;
  readonly sep?: string;
}

function checkGroups({ lists: { starts }, rows }: Groups, by: Column | undefined): void {
  let total = 0;
  rows.forEach((row, group) => {
    const size = starts[group + 1] - starts[group];
    const pairs = (size * (size - 1)) / 2;
    total += pairs;
    if (size < TOO_MANY_MEMBERS) return;
    const isNamed = by !== undefined && valueAt(by, row) !== null;
    const subject = isNamed
      ? `the group ${quote(formatValue(by, row))}`
      : `the cell in row ${formatCount(row + 1)}`;
    throw new GraphinkError(
      `${subject} has ${formatCount(size)} members, which alone would make ${formatCount(pairs)}` +
        ` edges. Leave out the rows of any that has ${formatCount(TOO_MANY_MEMBERS)} or more.`,
    );
  });
  if (total <= MOST_PAIRS) return;
  throw new GraphinkError(
    `the groups hold ${formatCount(total)} pairs of members, and at most` +
      ` ${formatCount(MOST_PAIRS)} are counted. Leave out the largest groups.`,
  );
}

/** Gustavson's sparse product (1978): one member at a time, so that no pair needs a hash table. */
function countPairs(groups: Lists, groupsOfMember: Lists, nodeCount: number) {
  let room = 0;
  for (const group of groupsOfMember.items) {
    room += (groups.starts[group + 1] - groups.starts[group] - 1) / 2;
  }
  room = Math.min(room, LIMIT.edges, (nodeCount * (nodeCount - 1)) / 2);
  const [source, target] = [new Uint32Array(room), new Uint32Array(room)];
  const weight = new Float64Array(room);
  const [shared, partners] = [new Uint32Array(nodeCount), new Uint32Array(nodeCount)];
  let edge = 0;
  for (let node = 0; node < nodeCount; node++) {
    let found = 0;
    for (let at = groupsOfMember.starts[node]; at < groupsOfMember.starts[node + 1]; at++) {
      const group = groupsOfMember.items[at];
      for (let place = groups.starts[group]; place < groups.starts[group + 1]; place++) {
        const other = groups.items[place];
        if (other > node && shared[other]++ === 0) partners[found++] = other;
      }
    }
    checkSize(nodeCount, edge + found, { soFar: true });
    for (const other of partners.subarray(0, found).sort()) {
      source[edge] = node;
      target[edge] = other;
      weight[edge++] = shared[other];
      shared[other] = 0;
    }
  }
  return {
    source: source.slice(0, edge),
    target: target.slice(0, edge),
    weight: weight.slice(0, edge),
  };
}

/** Edges have `weight`, the groups that both ends are in, and nodes `count`, those that they are in. */
export function cooccurrence(
  { members, by, sep }: Memberships,
  warn: (message: string) => void,
): Graph {
  if (sep !== undefined && (typeof sep !== 'string' || sep === '')) {
    throw new GraphinkError(`\`sep\`: expected text such as ";", not ${quote(sep)}.`);
  }
  const groups = groupsOf(members, by, sep);
  checkGroups(groups, by);
  const nodeCount = groups.members.length;
  checkSize(nodeCount, 0, { soFar: true });
  const own = transpose(groups.lists, nodeCount);
  const { source, target, weight } = countPairs(groups.lists, own, nodeCount);
  if (source.length === 0 && nodeCount > 0) {
    warn(
      `no two members, such as ${quote(groups.members[0])}, appear together. Set \`sep\` to what` +
        ' separates the members in a cell, or `by` to the column that groups the rows.',
    );
  }
  const count = new Float64Array(nodeCount).map((_, at) => own.starts[at + 1] - own.starts[at]);
  return {
    nodeCount,
    directed: false,
    source,
    target,
    ids: idsOf(groups.members, members),
    nodes: [{ name: 'count', column: numberColumn(count) }],
    edges: [{ name: 'weight', column: numberColumn(weight) }],
    styling: { nodes: { size: 'count' }, edges: { size: 'weight' }, quantities: true },
  };
}
