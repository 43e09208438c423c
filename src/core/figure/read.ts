/** The one gate for a Figure that comes from a file, a notebook or a kernel. It evaluates nothing. */
import type { Target } from '../data/graph.js';
import { isRecord } from '../guards.js';
import { channelNames } from './channels.js';
import { checkBreadth } from './effort.js';
import {
  FIGURE_VERSION,
  type Annotation,
  type Facet,
  type Figure,
  type GraphFilter,
  type Highlight,
  type Moved,
  type Options,
  type Viewpoint,
} from './figure.js';
import { checkVersion, migrate } from './migrate.js';
import { checkOptions } from './options.js';
import { areWithin, floats, graph, indices, level, once } from './validators/graph.js';
import { layout } from './validators/layout.js';
import { field, mapping, predicate } from './validators/mapping.js';
import {
  allOptional,
  finite,
  flag,
  list,
  optional,
  record,
  refuse,
  such,
  text,
  whole,
  type Validator,
} from './validators/parts.js';

function descriptor(validate: Validator): Validator {
  return once((value, path) => {
    checkBreadth(value, path);
    return validate(value, path);
  });
}

function channels(target: Target): Validator {
  const validate = optional(descriptor(mapping));
  return once(record(Object.fromEntries(channelNames(target).map((name) => [name, validate]))));
}

/** `checkOptions` has the rules for these, since it needs the graph. */
const later: Validator = (value) => value;
const elements: Validator = (value, path) =>
  isRecord(value) && 'op' in value ? descriptor(predicate)(value, path) : value;
const picks = { nodes: elements, edges: elements, path: later, incoming: later, outgoing: later };
const highlight = record<Highlight>(
  allOptional({ ...picks, style: later, label: later, color: level, size: later, alpha: later }),
);
const annotation = record<Annotation>({
  text,
  ...allOptional({ nodes: later, edges: later, at: later, offset: later }),
});
const OPTIONS = {
  title: later,
  description: later,
  arrowSize: later,
  legend: later,
  tooltip: later,
  height: later,
  theme: text,
  highlights: list(highlight, Infinity),
  annotations: list(annotation, Infinity),
  facet: record<Facet>(allOptional({ nodes: field, edges: field, columns: later })),
};
export const OPTION_NAMES = Object.keys(OPTIONS);
const options = record<Options>(allOptional(OPTIONS));

const filter = record<GraphFilter>(
  allOptional({
    nodes: predicate,
    edges: predicate,
    where: predicate,
    refit: flag,
    isolates: flag,
    relayout: flag,
  }),
);

const positions: Validator = (value, path) => {
  const xy = floats(value, path) as Float64Array;
  return areWithin([xy, -Number.MAX_VALUE, Number.MAX_VALUE])
    ? xy
    : refuse(path, 'must hold finite numbers');
};

const zoom = such(
  'a finite number above 0',
  (value) => Number.isFinite(value) && Number(value) > 0,
);

const parts = record<Figure>({
  version: whole(1, FIGURE_VERSION),
  graph,
  ...allOptional({
    nodes: channels('nodes'),
    edges: channels('edges'),
    layout: descriptor(layout),
    options: once(options),
    filter: descriptor(filter),
    moved: once(record<Moved>({ nodes: indices, xy: positions })),
    settled: positions,
    camera: record<Viewpoint>({ x: finite, y: finite, zoom }),
  }),
});

function checkPositions({ moved, settled, filter, graph: { nodeCount } }: Figure): void {
  // A layout of what a filter shows may have fewer nodes.
  const fewest = filter?.relayout ? 0 : nodeCount;
  if (settled && (settled.length < 2 * fewest || settled.length > 2 * nodeCount))
    refuse('settled', 'must have an x and a y for each node');
  if (!moved) return;
  if (moved.xy.length !== 2 * moved.nodes.length)
    refuse('moved', 'must have an x and a y for each node');
  if (!areWithin([moved.nodes, 0, 2 * nodeCount - 1]))
    refuse('moved', 'names a node that is not there');
}

/** Checks decoded data, and makes typed arrays of plain lists. What it has seen costs nothing. */
export function readFigure(value: unknown): Figure {
  checkVersion(value);
  const defaults = { nodes: {}, edges: {}, layout: { kind: 'auto' }, options: {} };
  const figure = migrate({ ...defaults, ...(parts(value, '') as object) } as Figure);
  checkOptions(figure.options, figure.graph);
  checkPositions(figure);
  return figure;
}
