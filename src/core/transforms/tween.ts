/** The frames between two scenes: rows that stay glide, and the others fade in or out. */
import { indicesWhere, joined } from '../arrays.js';
import type { Target } from '../data/graph.js';
import { at, uniform, type Series } from '../mappings/series.js';
import { growth, isSameCamera, type Camera } from '../primitives/camera.js';
import type { Network } from '../primitives/table.js';
import { appendRows } from './append.js';
import type { RowMatch } from './keys.js';
import { selectRows } from './select.js';

const EASED = ['size', 'alpha', 'labelAlpha'] as const;
/** A difference in pixels or in opacity that is only rounding. */
const NEGLIGIBLE = 1e-6;

export interface TweenFrame {
  /** The later rows, part of the way there. */
  readonly rows: Network;
  /** For painters alone: `rows`, and after them those that are leaving. Absent if none is. */
  readonly withLeaving?: Network;
}

/** Gives the frame at `progress`, from 0 to 1. */
export type Tween = (progress: number) => TweenFrame;

/** `network` as it must be for the camera `to` to show what `from` showed. */
export function reprojected({ nodes, edges }: Network, from: Camera, to: Camera): Network {
  if (isSameCamera(from, to)) return { nodes, edges };
  const pan = [from.panX - to.panX, from.panY - to.panY];
  const xy = nodes.xy.map((value, slot) => (value * from.zoom + pan[slot & 1]) / to.zoom);
  const scale = growth(from.zoom) / growth(to.zoom);
  const resized = <T extends Network[Target]>(table: T): T => ({
    ...table,
    size: { ...table.size, values: table.size.values.map((size) => size * scale) },
  });
  return { nodes: { ...resized(nodes), xy }, edges: resized(edges) };
}

function unmatched(count: number, former: Int32Array): Uint32Array {
  const stays = new Uint8Array(count);
  for (const row of former) if (row >= 0) stays[row] = 1;
  return indicesWhere(count, (row) => !stays[row]);
}

/** Leaving edges are routed as the later ones are, which must not misrepresent them. */
function isRoutedAlike({ edges: before }: Network, { edges: after }: Network): boolean {
  return before.directed === after.directed && before.shape?.style === after.shape?.style;
}

/** `after` and then the leaving rows, made transparent, with the earlier row behind each. */
function unionOf(before: Network, after: Network, match: RowMatch) {
  const nodes = unmatched(before.nodes.count, match.nodes);
  const edges = unmatched(before.edges.count, match.edges);
  if (nodes.length + edges.length === 0 || !isRoutedAlike(before, after)) return undefined;
  const former = {
    nodes: new Int32Array(joined(Float64Array, [match.nodes, nodes])),
    edges: new Int32Array(joined(Float64Array, [match.edges, edges])),
  };
  const newRows = new Uint32Array(before.nodes.count);
  former.nodes.forEach((earlier, row) => earlier >= 0 && (newRows[earlier] = row));
  const leaving = <T extends Target>(target: T, rows: Uint32Array): Network[T] => ({
    ...selectRows(before[target], rows),
    alpha: { ...before[target].alpha, ...uniform(0) },
  });
  const paths = leaving('edges', edges);
  const [source, target] = [paths.source, paths.target].map((ends) =>
    ends.map((end) => newRows[end]),
  );
  const network: Network = {
    nodes: appendRows('nodes', after.nodes, leaving('nodes', nodes)),
    edges: {
      ...appendRows('edges', after.edges, { ...paths, source, target }),
      nodeCount: former.nodes.length,
    },
  };
  return { network, match: { ...match, ...former } };
}

/** Linear interpolation towards `end`, or undefined if `startAt` is already there. */
function interpolator(
  length: number,
  startAt: (index: number) => number,
  end: Pick<Series, 'values'>,
) {
  const gaps = new Float64Array(length).map((_, index) => startAt(index) - at(end, index));
  if (!gaps.some((gap) => Math.abs(gap) > NEGLIGIBLE)) return undefined;
  return (progress: number) => gaps.map((gap, index) => at(end, index) + (1 - progress) * gap);
}

/** How to ease each channel that differs. An entering row starts transparent, at its full size. */
function channelTweens(before: Network[Target], after: Network[Target], former: Int32Array) {
  return EASED.flatMap((name) => {
    const entering = (row: number) => (name === 'size' ? at(after.size, row) : 0);
    const startAt = (row: number) =>
      former[row] < 0 ? entering(row) : at(before[name], former[row]);
    const valuesAt = interpolator(after.count, startAt, after[name]);
    return valuesAt ? [{ name, valuesAt }] : [];
  });
}

function networkTween(before: Network, after: Network, match: RowMatch) {
  const { xy } = after.nodes;
  // A new clone, or a node's copy in a new panel, sets out from where the node was.
  const startAt = (slot: number) => {
    const row = match.nodes[slot >> 1] < 0 ? match.anyCopy[slot >> 1] : match.nodes[slot >> 1];
    return row < 0 ? xy[slot] : before.nodes.xy[2 * row + (slot & 1)];
  };
  const xyAt = interpolator(xy.length, startAt, { values: xy });
  const channels = {
    nodes: channelTweens(before.nodes, after.nodes, match.nodes),
    edges: channelTweens(before.edges, after.edges, match.edges),
  };
  if (!xyAt && channels.nodes.length + channels.edges.length === 0) return undefined;
  const tableAt = <T extends Target>(target: T, progress: number): Network[T] =>
    channels[target].reduce(
      (table, { name, valuesAt }) => ({
        ...table,
        [name]: { ...table[name], values: valuesAt(progress) },
      }),
      after[target],
    );
  return (progress: number): Network => ({
    nodes: { ...tableAt('nodes', progress), xy: xyAt?.(progress) ?? xy },
    edges: tableAt('edges', progress),
  });
}

/** Undefined if nothing would move, fade or change its size. */
export function tween(before: Network, after: Network, match: RowMatch): Tween | undefined {
  const rowsAt = networkTween(before, after, match);
  const union = unionOf(before, after, match);
  const unionAt = union && networkTween(before, union.network, union.match);
  if (!rowsAt && !unionAt) return undefined;
  const rows = { nodes: after.nodes, edges: after.edges };
  return (progress) => ({ rows: rowsAt?.(progress) ?? rows, withLeaving: unionAt?.(progress) });
}
