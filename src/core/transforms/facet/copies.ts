/** From the rows of one panel to those of all. Each has a copy of every node, in the same order. */
import type { Target } from '../../data/graph.js';
import { pointOf, type Point } from '../../layouts/points.js';
import { at } from '../../mappings/series.js';
import type { Memo } from '../../memo.js';
import type { PixelPoint } from '../../primitives/camera.js';
import type { Network, Symbols } from '../../primitives/table.js';
import type { Box, Resolved } from '../../scene/scene.js';
import type { Theme } from '../../style/theme.js';
import { originOf } from '../origin.js';
import { select } from '../select.js';
import { masked } from '../subset.js';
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

/** Calls `visit` for each edge of a panel: those that only touch it, and then its own on top. */
function eachEdge(
  one: Network,
  { target, panelOf, headings }: Partition,
  visit: (panel: number, edge: number, belongs: number) => void,
): void {
  const [from, to] = [one.edges.source, one.edges.target].map((ends) =>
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

function copiesOf(one: Network, partition: Partition) {
  const { nodeCount: perPanel, source: from, target: to } = one.edges;
  const [source, target, edges] = [0, 1, 2].map(() => new Uint32Array(2 * from.length));
  const ownEdges = new Uint8Array(edges.length);
  const ends = partition.headings.map(() => 0);
  let count = 0;
  eachEdge(one, partition, (panel, edge, isOwn) => {
    source[count] = from[edge] + panel * perPanel;
    target[count] = to[edge] + panel * perPanel;
    ownEdges[count] = isOwn;
    edges[count++] = edge;
    ends[panel] = count;
  });
  const nodes = new Uint32Array(perPanel * ends.length).map((_, row) => row % perPanel);
  const ownNodes = new Uint8Array(nodes.length);
  if (partition.target === 'nodes') {
    nodes.forEach((node, row) => {
      const panel = partition.panelOf[originOf(one, 'nodes', node)];
      ownNodes[row] = Number(panel === Math.floor(row / perPanel));
    });
  } else {
    for (let edge = 0; edge < count; edge++) ownNodes[source[edge]] = ownNodes[target[edge]] = 1;
  }
  const used = <T extends Uint8Array | Uint32Array>(list: T) => list.slice(0, count) as T;
  return {
    selection: { nodes, edges: used(edges), source: used(source), target: used(target) },
    belongs: { nodes: ownNodes, edges: used(ownEdges) },
    starts: [0, ...ends].map((_, panel) => Math.max(0, ...ends.slice(0, panel))),
  };
}

/** Greys the rows that are only context. Nodes keep their labels, by which tooltips name them. */
function withFaintContext(
  memo: Memo,
  { nodes, edges }: Network,
  belongs: Record<Target, Uint8Array>,
  { muted }: Theme,
): Network {
  const fade = (target: Target, name: string, series: Resolved, faint: (own: number) => number) =>
    memo.get(`context ${target}.${name}`, [series, belongs, muted], () => {
      const flags = belongs[target];
      if (!flags.includes(0)) return series;
      const valueAt = (row: number) => (flags[row] ? at(series, row) : faint(at(series, row)));
      return { ...series, values: new Float64Array(flags.length).map((_, row) => valueAt(row)) };
    });
  const grey = (target: Target, { color, alpha }: Network[Target]) => ({
    color: fade(target, 'color', color, () => muted),
    alpha: fade(target, 'alpha', alpha, (own) => Math.min(own, FAINT[target])),
  });
  const { label } = edges;
  return {
    nodes: {
      ...nodes,
      ...grey('nodes', nodes),
      size: fade('nodes', 'size', nodes.size, (own) => own * CONTEXT_SIZE),
      contourSize: fade('nodes', 'contourSize', nodes.contourSize, () => 0),
    },
    edges: {
      ...edges,
      ...grey('edges', edges),
      label: memo.get('context labels', [label, belongs], () => masked(label, belongs.edges)),
    },
  };
}

/** `one` was fitted to the first of the `boxes`. */
export function inPanels(
  memo: Memo,
  one: Network,
  { partition, boxes, theme }: { partition: Partition; boxes: readonly Box[]; theme: Theme },
): Network & { panels: Panel[] } {
  const copies = memo.get('panel rows', [one.edges.source, partition], () =>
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
  const { nodes, edges } = withFaintContext(
    memo,
    select(one, copies.selection),
    copies.belongs,
    theme,
  );
  const slots = 2 * one.nodes.count;
  const shift = memo.get('panel shifts', [panels], () =>
    nodes.xy.map((_, slot) => panels[Math.floor(slot / slots)].shift[slot & 1]),
  );
  const xy = memo.get('panel xy', [nodes.xy, shift], () =>
    nodes.xy.map((value, slot) => value + shift[slot]),
  );
  const belongs = copies.belongs.nodes;
  return {
    panels,
    edges,
    nodes: { ...nodes, xy, shift, belongs, raised: nodes.raised ?? belongs },
  };
}

/** A point of a row's panel, as it is in the first panel. */
export function inFirstPanel({ shift }: Symbols, row: number, { x, y }: PixelPoint): PixelPoint {
  const [right, down] = shift ? pointOf(shift, row) : [0, 0];
  return { x: x - right, y: y - down };
}
