/** A filter is the last step to a Scene, so that what remains keeps its place and its look. */
import { plural } from '../../graph/describe.js';
import type { Target } from '../../graph/graph.js';
import type { Shown } from '../../mappings/field.js';
import { recount } from '../../mappings/recount.js';
import type { Memo } from '../../memo.js';
import { gather, gatherColumn, originOf } from '../origin.js';
import type { Scene, Style } from '../scene.js';
import { mapChannels } from '../style/series.js';
import { indicesWhere } from '../subset.js';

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

export function pointsAt(xy: Float64Array, marks?: Uint32Array): Float64Array {
  if (!marks) return xy;
  return new Float64Array(2 * marks.length).map((_, at) => xy[2 * marks[at >> 1] + (at & 1)]);
}

function flagsAt(flags?: Uint8Array, indices?: Uint32Array): Uint8Array | undefined {
  return flags && indices
    ? new Uint8Array(indices.length).map((_, at) => flags[indices[at]])
    : flags;
}

function siftedGraph(scene: Scene, shown: Shown) {
  const { graph } = scene;
  const marks = shownMarks(graph.nodeCount, shown);
  const kept = marks ?? indicesWhere(graph.nodeCount, () => 1);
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
export function sifted(memo: Memo, scene: Scene, shown?: Shown): Scene {
  if (!shown) return scene;
  const { strokes, ...drawn } = memo.get('sifted', [scene.graph.source, shown], () =>
    siftedGraph(scene, shown),
  );
  const { marks } = drawn;
  const part = <Name extends keyof Scene>(
    name: Name,
    indices: Uint32Array | undefined,
    sift: (whole: Scene[Name], indices: Uint32Array) => Scene[Name],
  ) =>
    indices
      ? memo.get(`sifted ${name}`, [scene[name], indices], () => sift(scene[name], indices))
      : scene[name];
  const channelsAt = <T extends object>(channels: T, indices: Uint32Array) =>
    mapChannels(channels, (series) => gather(series, indices));
  return {
    ...scene,
    ...drawn,
    nodes: part('nodes', marks, channelsAt),
    edges: part('edges', strokes, channelsAt),
    xy: part('xy', marks, pointsAt),
    raised: part('raised', marks, flagsAt),
    arrowless: part('arrowless', strokes, flagsAt),
    courses: part('courses', marks, (courses) =>
      courses?.hubs ? { ...courses, hubs: pointsAt(courses.hubs, marks) } : courses,
    ),
  };
}
