/** Edges that a matrix or an adjacency list gives twice, once from each end. */

/** A computed matrix, such as one of correlations, is symmetric only to its last digits. */
const ROUNDING = 1e-12;

export interface Entries {
  readonly source: Uint32Array;
  readonly target: Uint32Array;
  readonly weight?: Float64Array;
}

/** For each node, a linked list of the entries that have it at this end. */
function chain(ends: Uint32Array, nodeCount: number) {
  const first = new Int32Array(nodeCount).fill(-1);
  const next = new Int32Array(ends.length);
  for (let entry = ends.length - 1; entry >= 0; entry--) {
    next[entry] = first[ends[entry]];
    first[ends[entry]] = entry;
  }
  return { first, next };
}

function isClose(one: number, other: number): boolean {
  return (
    one === other || Math.abs(one - other) <= ROUNDING * Math.min(Math.abs(one), Math.abs(other))
  );
}

/** The positions of the entries, without the second of each two that mirror each other. */
export function withoutMirrors({ source, target, weight }: Entries, nodeCount: number) {
  const [leaving, arriving] = [chain(source, nodeCount), chain(target, nodeCount)];
  const entryTo = new Int32Array(nodeCount).fill(-1);
  const isMirror = new Uint8Array(source.length);
  let [loops, pairs] = [0, 0];
  for (let node = 0; node < nodeCount; node++) {
    for (let at = leaving.first[node]; at >= 0; at = leaving.next[at]) entryTo[target[at]] = at;
    for (let at = arriving.first[node]; at >= 0; at = arriving.next[at]) {
      if (source[at] === node) loops++;
      const twin = source[at] > node ? entryTo[source[at]] : -1;
      if (twin < 0 || source[twin] !== node) continue;
      if (weight && !isClose(weight[at], weight[twin])) continue;
      entryTo[source[at]] = -1;
      isMirror[at] = 1;
      pairs++;
    }
  }
  const kept = new Uint32Array(source.length - pairs);
  for (let at = 0, count = 0; at < source.length; at++) if (!isMirror[at]) kept[count++] = at;
  return { kept, hasMirrors: pairs > 0, isSymmetric: loops + 2 * pairs === source.length };
}

/** The edges that some entries stand for. */
export interface Oriented {
  readonly directed: boolean;
  readonly source: Uint32Array;
  readonly target: Uint32Array;
  /** The entry of each edge, if not all are edges. */
  readonly kept?: Uint32Array;
  /** Why it is directed or not, unless the user said. */
  readonly reason?: string;
}

/**
 * Symmetric entries are undirected, and others directed. With `mayListOnce`, entries with no
 * mirrors at all are undirected too, as networkx writes them.
 */
export function orient(
  entries: Entries,
  nodeCount: number,
  stated: boolean | undefined,
  mayListOnce = false,
): Oriented {
  const { source, target } = entries;
  if (stated) return { directed: true, source, target };
  const { kept, hasMirrors, isSymmetric } = withoutMirrors(entries, nodeCount);
  const directed = stated ?? !(isSymmetric || (mayListOnce && !hasMirrors));
  const cause = directed ? 'directed, as it is not symmetric' : 'undirected, as it is symmetric';
  const isEvident = stated === undefined && (directed || isSymmetric);
  const reason = isEvident ? `${cause}. Change with \`directed\`.` : undefined;
  if (directed || !hasMirrors) return { directed, source, target, reason };
  const pick = (ends: Uint32Array) => {
    const picked = new Uint32Array(kept.length);
    for (let at = 0; at < kept.length; at++) picked[at] = ends[kept[at]];
    return picked;
  };
  return { directed, source: pick(source), target: pick(target), kept, reason };
}
