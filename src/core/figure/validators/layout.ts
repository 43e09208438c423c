/** The validators of layouts. As with mappings, each layout checks what its own options mean. */
import type { Layout } from '../../layouts/index.js';
import type { Note } from '../../layouts/layout.js';
import { floats } from './graph.js';
import { field, mapping, nodeRef, sequential } from './mapping.js';
import {
  allOptional,
  choice,
  finite,
  flag,
  keyed,
  list,
  nullable,
  number,
  optional,
  pair,
  record,
  such,
  tagged,
  text,
  type Shapes,
} from './parts.js';

type Of<Kind extends Layout['kind']> = Extract<Layout, { kind: Kind }>;

/** A null `sizes` is not one left out: it asks for the default size. */
const sizes = (value: unknown, path: string) =>
  value === undefined ? value : nullable(mapping)(value, path);
const arranged = { kind: text, sizes, edgeStyle: optional(text), kept: optional(floats) };

/** A layout whose own options may all be left out. */
function layoutWith<Kind extends Layout['kind']>(
  options: Shapes<Omit<Of<Kind>, keyof typeof arranged>>,
) {
  return record({ ...arranged, ...allOptional(options) });
}

const positions = keyed({ x: record({ x: field, y: field }) }, field);
const axis = keyed({ kind: sequential }, field);
const byData = { groupBy: field, sortBy: field, groupLabels: flag };
const gapped = { ...byData, gap: number };
const bundle = such('a number, true or false', (value) =>
  ['number', 'boolean'].includes(typeof value),
);

const note = record<Note>({
  text,
  at: pair(finite),
  ha: choice('left', 'center', 'right'),
  va: choice('top', 'center', 'bottom'),
  rotation: finite,
});

export const layout = tagged<Layout['kind']>('kind', {
  auto: layoutWith<'auto'>({}),
  force: layoutWith<'force'>({
    weight: field,
    groupBy: field,
    start: positions,
    pinned: positions,
    seed: number,
  }),
  given: layoutWith<'given'>({ x: axis, y: axis, xScale: text, yScale: text, axes: flag }),
  drawn: record<Of<'drawn'>>({
    ...arranged,
    x: field,
    y: field,
    ...allOptional({
      cloneX: field,
      cloneY: field,
      curves: flag,
      radii: field,
      areas: field,
      notes: list(note, Infinity),
      labels: choice('circos', 'arc', 'parallel', 'hive', 'matrix'),
    }),
  }),
  layered: layoutWith<'layered'>({ direction: text, root: nodeRef }),
  forceatlas2: layoutWith<'forceatlas2'>({
    seed: number,
    iterations: number,
    weight: text,
    gravity: number,
    scalingRatio: number,
    strongGravityMode: flag,
    linLogMode: flag,
    outboundAttractionDistribution: flag,
    adjustSizes: flag,
    edgeWeightInfluence: number,
    slowDown: number,
    barnesHutOptimize: flag,
    barnesHutTheta: number,
  }),
  concentric: layoutWith<'concentric'>({ ego: nodeRef }),
  arc: layoutWith<'arc'>(gapped),
  circos: layoutWith<'circos'>({ ...gapped, radius: number, bundle }),
  geo: layoutWith<'geo'>({ longitude: field, latitude: field }),
  hive: layoutWith<'hive'>({
    ...byData,
    innerRadius: number,
    rotation: number,
    clone: flag,
    curves: flag,
  }),
  matrix: layoutWith<'matrix'>({ ...gapped, axis: text, clone: flag }),
  parallel: layoutWith<'parallel'>(byData),
});
