import { indicesWhere } from '../../arrays.js';
import { degree } from '../../data/measures/degree.js';
import { wordAt, type Series } from '../../mappings/series.js';
import { remember } from '../../memo.js';
import type { Camera } from '../../primitives/camera.js';
import { largestFirst } from '../../primitives/symbol/paint-order.js';
import type { Scene } from '../../scene/scene.js';

/** Elements from the most important down. All arrays are in that order, for quick scans. */
export interface Ranking {
  readonly order: Uint32Array;
  readonly xy: Float64Array;
  /** Whether each has a label. Words may be costly, so it is filled in as they come into view. */
  readonly worded: Uint8Array;
  readonly label: Series;
}

const UNKNOWN = 0;
const WORDED = 1;
const BLANK = 2;

export const nodeOrder = remember(
  ({ edges, nodes }: Scene) => [edges.source, edges.target, edges.nodeCount, nodes.size.values],
  ({ edges, nodes }) => largestFirst(edges.nodeCount, nodes.size.values, degree(edges, 'both')),
);

const edgeOrder = remember(
  ({ edges }: Scene) => [edges.source, edges.size.values],
  ({ edges }) => largestFirst(edges.source.length, edges.size.values),
);

function rank(
  order: Uint32Array,
  label: Series,
  coordinate: (index: number, axis: number) => number,
): Ranking {
  const xy = new Float64Array(2 * order.length);
  for (let slot = 0; slot < xy.length; slot++) xy[slot] = coordinate(order[slot >> 1], slot & 1);
  return { order, label, xy, worded: new Uint8Array(order.length) };
}

/** Larger nodes first, then those of higher degree. */
export const nodeRanking = remember(
  (scene: Scene) => [scene.nodes.xy, nodeOrder(scene), scene.nodes.label],
  (scene) =>
    rank(nodeOrder(scene), scene.nodes.label, (node, axis) => scene.nodes.xy[2 * node + axis]),
);

/** Wider edges first, each at the middle of its chord. */
export const edgeRanking = remember(
  (scene: Scene) => [scene.nodes.xy, edgeOrder(scene), scene.edges.label],
  (scene) => {
    const { edges } = scene;
    const { xy } = scene.nodes;
    const middle = (edge: number, axis: number): number =>
      (xy[2 * edges.source[edge] + axis] + xy[2 * edges.target[edge] + axis]) / 2;
    return rank(edgeOrder(scene), scene.edges.label, middle);
  },
);

export function isWorded({ order, worded, label }: Ranking, place: number): boolean {
  if (worded[place] === UNKNOWN) worded[place] = wordAt(label, order[place]) ? WORDED : BLANK;
  return worded[place] === WORDED;
}

export interface InView {
  readonly all: number[];
  readonly labelled: number[];
}

/** The most important elements that the camera shows, up to so many of each kind. */
export function inView(
  ranking: Ranking,
  { plot }: Scene,
  { zoom, panX, panY }: Camera,
  most: Readonly<Record<keyof InView, number>>,
): InView {
  const { order, xy } = ranking;
  const left = (plot.x - panX) / zoom;
  const top = (plot.y - panY) / zoom;
  const right = left + plot.width / zoom;
  const bottom = top + plot.height / zoom;
  const all: number[] = [];
  const labelled: number[] = [];
  for (let place = 0; place < order.length; place++) {
    const x = xy[2 * place];
    const y = xy[2 * place + 1];
    // One test instead of four, whose outcomes a processor could not predict.
    if (!(+(x >= left) & +(x <= right) & +(y >= top) & +(y <= bottom))) continue;
    if (all.length < most.all) all.push(order[place]);
    else if (labelled.length >= most.labelled) break;
    if (labelled.length >= most.labelled) continue;
    if (isWorded(ranking, place)) labelled.push(order[place]);
  }
  return { all, labelled };
}

/** The elements of a ranking whose places in it pass a test. */
export function subRanking(whole: Ranking, test: (place: number) => boolean): Ranking {
  const places = indicesWhere(whole.order.length, test);
  const order = Uint32Array.from(places, (place) => whole.order[place]);
  const xy = new Float64Array(2 * order.length).map(
    (_, slot) => whole.xy[2 * places[slot >> 1] + (slot & 1)],
  );
  return { order, xy, label: whole.label, worded: new Uint8Array(order.length) };
}
