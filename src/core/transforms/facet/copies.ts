/** From the scene of one panel to that of all. Each has a copy of every mark, in the same order. */
import { gatherColumn } from '../../data/column.js';
import type { Target } from '../../data/graph.js';
import type { Point } from '../../layouts/points.js';
import { at } from '../../mappings/series.js';
import type { Memo } from '../../memo.js';
import { gather, gatherFlags, originOf, type Drawn } from '../origin.js';
import type { Box, Resolved, Scene } from '../../scene/scene.js';
import { mapChannels } from '../../style/series.js';
import { masked } from '../subset.js';
import type { Theme } from '../../style/theme.js';
import type { Partition } from './partition.js';

/** The opacity of what a panel shows only for context. */
const FAINT = { nodes: 0.2, edges: 0.12 };
/** Nodes shown for context are this much smaller, so that a grey one of the panel's own differs. */
const CONTEXT_SIZE = 0.6;

export interface Panel {
  readonly heading: string;
  readonly box: Box;
  /** From the first panel to this one, in pixels. */
  readonly shift: Point;
  /** Its first edge in the scene, and the one after its last. */
  readonly edges: readonly [number, number];
}

/** For each element of all the panels: which one of the single scene it is, and 1 if it belongs. */
type Copies = Record<Target, { readonly of: Uint32Array; readonly belongs: Uint8Array }>;

/** Calls `visit` for each edge of a panel: those that only touch it, and then its own on top. */
function eachEdge(
  one: Drawn,
  { target, panelOf, headings }: Partition,
  visit: (panel: number, edge: number, belongs: number) => void,
): void {
  const [from, to] = [one.graph.source, one.graph.target].map((ends) =>
    ends.map((end, edge) => panelOf[originOf(one, target, target === 'nodes' ? end : edge)]),
  );
  for (let panel = 0; panel < headings.length; panel++) {
    for (const belongs of [0, 1]) {
      for (let edge = 0; edge < from.length; edge++) {
        const ends = Number(from[edge] === panel) + Number(to[edge] === panel);
        if (ends === belongs + 1) visit(panel, edge, belongs);
      }
    }
  }
}

function copiesOf(one: Drawn, partition: Partition) {
  const { nodeCount: marks, source: from, target: to } = one.graph;
  const nodeCount = marks * partition.headings.length;
  const [source, target, of] = [0, 1, 2].map(() => new Uint32Array(2 * from.length));
  const belongs = new Uint8Array(of.length);
  const ends = partition.headings.map(() => 0);
  let count = 0;
  eachEdge(one, partition, (panel, edge, isOwn) => {
    source[count] = from[edge] + panel * marks;
    target[count] = to[edge] + panel * marks;
    belongs[count] = isOwn;
    of[count++] = edge;
    ends[panel] = count;
  });
  const nodes = {
    of: new Uint32Array(nodeCount).map((_, mark) => mark % marks),
    belongs: new Uint8Array(nodeCount),
  };
  const edges = { of: of.slice(0, count), belongs: belongs.slice(0, count) };
  const origin = {
    nodes: nodes.of.map((mark) => originOf(one, 'nodes', mark)),
    edges: edges.of.map((edge) => originOf(one, 'edges', edge)),
  };
  if (partition.target === 'nodes') {
    origin.nodes.forEach((node, mark) => {
      nodes.belongs[mark] = Number(partition.panelOf[node] === Math.floor(mark / marks));
    });
  } else {
    for (let edge = 0; edge < count; edge++) {
      nodes.belongs[source[edge]] = nodes.belongs[target[edge]] = 1;
    }
  }
  const graph = {
    nodeCount,
    directed: one.graph.directed,
    source: source.slice(0, count),
    target: target.slice(0, count),
    ids: gatherColumn(one.graph.ids, nodes.of),
    nodes: [],
    edges: [],
  };
  const starts = [0, ...ends].map((_, panel) => Math.max(0, ...ends.slice(0, panel)));
  return { graph, origin, nodes, edges, starts };
}

/** What a channel's value becomes for an element that is only context. */
function fading(target: Target, { muted }: Theme): Record<string, (own: number) => number> {
  const shared = {
    color: () => muted,
    alpha: (own: number) => Math.min(own, FAINT[target]),
  };
  if (target === 'edges') return shared;
  return { ...shared, size: (own) => own * CONTEXT_SIZE, contourSize: () => 0 };
}

function copiedStyle<T extends Target>(memo: Memo, one: Scene, copies: Copies, target: T) {
  const { of, belongs } = copies[target];
  const fades = belongs.includes(0) ? fading(target, one.theme) : {};
  const copied = (name: string, series: Resolved): Resolved => {
    // A node keeps its label, by which tooltips name it. `text.ts` leaves it out of the picture.
    if (name === 'label' && target === 'edges') return masked(gather(series, of), belongs);
    if (!(name in fades)) return gather(series, of);
    const values = new Float64Array(of.length).map((_, index) => {
      const own = at(series, of[index]);
      return belongs[index] ? own : fades[name](own);
    });
    return { ...series, values };
  };
  return memo.get(`panel ${target}`, [one[target], copies, one.theme], () =>
    mapChannels(one[target], (series, name) =>
      memo.get(`panel ${target}.${name}`, [series, copies, one.theme], () => copied(name, series)),
    ),
  );
}

function shifted(xy: Float64Array, panels: readonly Panel[]): Float64Array {
  return new Float64Array(xy.length * panels.length).map(
    (_, slot) => xy[slot % xy.length] + panels[Math.floor(slot / xy.length)].shift[slot & 1],
  );
}

/** `one` was fitted to the first of the `boxes`. Its `fit` and `placement` stay that panel's. */
export function inPanels(memo: Memo, one: Scene, partition: Partition, boxes: Box[]): Scene {
  const copies = memo.get('copies', [one.graph.source, one.origin, partition], () =>
    copiesOf(one, partition),
  );
  const panels = memo.get('panels', [copies, boxes], () =>
    boxes.map((box, panel): Panel => ({
      heading: partition.headings[panel],
      box,
      shift: [box.x - boxes[0].x, box.y - boxes[0].y],
      edges: [copies.starts[panel], copies.starts[panel + 1]],
    })),
  );
  const { paths, raised, arrowless, marks } = one;
  const flags = (name: string, own: Uint8Array | undefined, target: Target) =>
    memo.get(`panel ${name}`, [own, copies], () => own && gatherFlags(own, copies[target].of));
  return {
    ...one,
    panels,
    belongs: copies.nodes.belongs,
    graph: copies.graph,
    origin: copies.origin,
    marks: memo.get(
      'panel marks',
      [marks, copies],
      () => marks && copies.nodes.of.map((mark) => marks[mark]),
    ),
    nodes: copiedStyle(memo, one, copies, 'nodes'),
    edges: copiedStyle(memo, one, copies, 'edges'),
    xy: memo.get('panel xy', [one.xy, panels], () => shifted(one.xy, panels)),
    raised: flags('raised', raised, 'nodes') ?? copies.nodes.belongs,
    arrowless: flags('arrowless', arrowless, 'edges'),
    paths: memo.get(
      'panel courses',
      [paths, panels],
      () => paths && { ...paths, shifts: panels.map(({ shift }) => shift) },
    ),
  };
}

/** A mark and a point of its panel, as they are in the first panel. */
export function inFirstPanel({ panels, graph }: Scene, mark: number, at: { x: number; y: number }) {
  const marks = graph.nodeCount / (panels?.length ?? 1);
  const [right, down] = panels?.[Math.floor(mark / marks)].shift ?? [0, 0];
  return [mark % marks, { x: at.x - right, y: at.y - down }] as const;
}
