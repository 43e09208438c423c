/** Groups that a measure numbers are known by their members, since another graph renumbers them. */
import { levelKey, valueAt, type Level } from '../data/column.js';
import type { Graph } from '../data/graph.js';
import { degree } from '../data/measures/degree.js';

/** So many of a group's best-connected nodes are enough to know it again. */
const MOST_MEMBERS = 50;

/** The ids of the chief members of each group that has a look, with that look. */
export function memberLooks<Look>(
  graph: Graph,
  codes: Int32Array,
  looks: ReadonlyMap<number, Look>,
): [Level, Look][] {
  const degrees = degree(graph, 'both');
  const members = new Map([...looks.keys()].map((code) => [code, [] as number[]]));
  codes.forEach((code, node) => members.get(code)?.push(node));
  return [...looks].flatMap(([code, look]) =>
    (members.get(code) ?? [])
      .sort((a, b) => degrees[b] - degrees[a])
      .slice(0, MOST_MEMBERS)
      .map((node): [Level, Look] => [valueAt(graph.ids, node) ?? '', look]),
  );
}

/** Each earlier look goes to the one group that has most of the members who had it. */
export function inheritedLooks<Look>(
  graph: Graph,
  codes: Int32Array,
  earlier: readonly (readonly [Level, Look])[],
): Map<number, Look> {
  const byId = new Map(earlier.map(([id, look]) => [levelKey(id), look]));
  const overlaps = new Map<string, { code: number; look: Look; count: number }>();
  codes.forEach((code, node) => {
    const look = byId.get(levelKey(valueAt(graph.ids, node)));
    if (look === undefined) return;
    const key = `${code} ${String(look)}`;
    overlaps.set(key, { code, look, count: (overlaps.get(key)?.count ?? 0) + 1 });
  });
  const [looks, taken] = [new Map<number, Look>(), new Set<Look>()];
  for (const { code, look } of [...overlaps.values()].sort((a, b) => b.count - a.count)) {
    if (looks.has(code) || taken.has(look)) continue;
    looks.set(code, look);
    taken.add(look);
  }
  return looks;
}
