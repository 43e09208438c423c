/** A mark turns a part of the Figure into a layer. */
import type { Figure } from '../figure/figure.js';
import { labelGraphics } from '../guides/labels/index.js';
import type { Source } from '../mappings/field.js';
import type { Memo } from '../memo.js';
import type { Graphic } from '../primitives/graphic.js';
import type { Layer } from '../scene/layer.js';
import { annotationsMark } from './annotations.js';
import { casingsMark, ringsMark } from './highlights.js';

export interface MarkContext {
  readonly figure: Figure;
  /** The graph's data and measures. */
  readonly source: Source;
  /** Keeps a layer the same object while its inputs are, so that it is not painted again. */
  readonly memo: Memo;
  /** The title and the legends, which were placed first since they bound the plot. */
  readonly furniture: readonly Graphic[];
}

/** Gives undefined where the Figure has nothing for it. */
export type Mark = (context: MarkContext) => Layer | undefined;

function always(layer: Layer): Mark {
  return () => layer;
}

const furnitureMark: Mark = ({ memo, furniture }) =>
  memo.get('furniture layer', [furniture], () => ({
    name: 'furniture',
    primitive: 'graphic',
    space: 'page',
    rows: () => furniture,
  }));

/** From the bottom up. */
const MARKS: readonly Mark[] = [
  casingsMark,
  always({ name: 'edges', primitive: 'path' }),
  always({ name: 'nodes', primitive: 'symbol' }),
  ringsMark,
  always({
    name: 'labels',
    primitive: 'graphic',
    space: 'layout',
    rows: (scene, camera) => labelGraphics(scene, camera),
  }),
  annotationsMark,
  furnitureMark,
];

export function layersOf(context: MarkContext): readonly Layer[] {
  const layers = MARKS.flatMap((mark) => mark(context) ?? []);
  return context.memo.get('layers', layers, () => layers);
}
