/** A filter is the last step to a Scene, so that what remains keeps its place and its look. */
import { indicesUpTo, indicesWhere } from '../../arrays.js';
import { gatherColumn } from '../../data/column.js';
import { plural } from '../../data/describe.js';
import type { Target } from '../../data/graph.js';
import { pointsOf } from '../../layouts/points.js';
import type { Shown } from '../../mappings/field.js';
import { recount } from '../../mappings/recount.js';
import type { Memo } from '../../memo.js';
import { gather, gatherFlags, originOf } from '../origin.js';
import type { Scene, Style } from '../../scene/scene.js';
import { mapChannels } from '../../style/series.js';

/** `style`, with guides that count only what is shown. */
export function recounted(style: Style, shown?: Shown): Style {
  if (!shown) return style;
  const count = <T extends Target>(target: T) => {
    const flags = shown[target];
    if (!flags.includes(0)) return style[target];
    return mapChannels(style[target], (series) => ({
      ...series,
      guides: recount(series, flags.length, (element) => (flags[element] ? element : -1)),
    }));
  };
  return { nodes: count('nodes'), edges: count('edges') };
}

/** The marks that show, or undefined if all do. A clone shows with its node. */
export function shownMarks(count: number, { nodes }: Shown): Uint32Array | undefined {
  return nodes.includes(0) ? indicesWhere(count, (mark) => nodes[mark % nodes.length]) : undefined;
}

function filteredGraph(scene: Scene, shown: Shown) {
  const { graph } = scene;
  const marks = shownMarks(graph.nodeCount, shown);
  const kept = marks ?? indicesUpTo(graph.nodeCount);
  const strokes = indicesWhere(
    graph.source.length,
    (stroke) => shown.edges[originOf(scene, 'edges', stroke)],
  );
  const places = new Uint32Array(graph.nodeCount);
  kept.forEach((mark, place) => (places[mark] = place));
  const [nodes, edges] = [shown.nodes, shown.edges].map((flags) =>
    flags.reduce((a, b) => a + b, 0),
  );
  return {
    marks,
    strokes,
    graph: {
      nodeCount: kept.length,
      directed: graph.directed,
      source: strokes.map((stroke) => places[graph.source[stroke]]),
      target: strokes.map((stroke) => places[graph.target[stroke]]),
      ids: marks ? gatherColumn(graph.ids, marks) : graph.ids,
      nodes: [],
      edges: [],
    },
    origin: {
      nodes: kept.map((mark) => originOf(scene, 'nodes', mark)),
      edges: strokes.map((stroke) => originOf(scene, 'edges', stroke)),
    },
    summary: `${scene.summary} A filter shows ${plural(nodes, 'node')} and ${plural(edges, 'edge')}.`,
  };
}

/** `scene` without the elements that are not `shown`. */
export function filtered(memo: Memo, scene: Scene, shown?: Shown): Scene {
  if (!shown) return scene;
  const { strokes, ...drawn } = memo.get('filtered', [scene.graph.source, shown], () =>
    filteredGraph(scene, shown),
  );
  const { marks } = drawn;
  const part = <Name extends keyof Scene>(
    name: Name,
    indices: Uint32Array | undefined,
    pick: (whole: Scene[Name], indices: Uint32Array) => Scene[Name],
  ) =>
    indices
      ? memo.get(`filtered ${name}`, [scene[name], indices], () => pick(scene[name], indices))
      : scene[name];
  const channelsAt = <T extends Style[Target]>(channels: T, indices: Uint32Array) =>
    mapChannels(channels, (series) => gather(series, indices));
  const flagsAt = (flags: Uint8Array | undefined, indices: Uint32Array) =>
    flags && gatherFlags(flags, indices);
  return {
    ...scene,
    ...drawn,
    nodes: part('nodes', marks, channelsAt),
    edges: part('edges', strokes, channelsAt),
    xy: part('xy', marks, pointsOf),
    raised: part('raised', marks, flagsAt),
    arrowless: part('arrowless', strokes, flagsAt),
    paths: part('paths', marks, (paths, indices) =>
      paths?.hubs ? { ...paths, hubs: pointsOf(paths.hubs, indices) } : paths,
    ),
  };
}
