import { GraphinkError, quote } from '../../errors.js';
import type { Field } from '../../mappings/descriptors.js';
import { numbersOf, readField } from '../../mappings/field.js';
import { readCoordinates } from '../given/coordinates.js';
import { placeTheRest } from '../given/unplaced.js';
import { LABEL_ROWS } from '../label-rows.js';
import type { Arranged, Figuration, LayoutContext, Note, Placement } from '../layout.js';

/** As in nxviz, an edge's width in points is the radius of its disc in a matrix. */
const POINTS_PER_PIXEL = 3 / 4;

/** Positions that the user holds, with what a layout would have put around them. */
export interface NxvizLayout extends Arranged<'drawn'> {
  readonly x: Field;
  readonly y: Field;
  /** A cloned axis. A node with no value here has its clone on top of itself. */
  readonly cloneX?: Field;
  readonly cloneY?: Field;
  /** False straightens the edges of a hive. */
  readonly curves?: boolean;
  /** In the units of `x` and `y`. */
  readonly radii?: Field;
  /** Multiplies each node's area. A node with no value keeps its radius. */
  readonly areas?: Field;
  readonly notes?: readonly Note[];
  readonly labels?: Figuration;
}

function readRadii(radii: Field, areas: Field | undefined, context: LayoutContext): Float64Array {
  const read = (field: Field) => {
    const data = readField(context, 'nodes', field);
    const numbers = numbersOf(data);
    const wrong = numbers.find((value) => value < 0 || value === Infinity);
    if (wrong === undefined) return numbers;
    throw new GraphinkError(
      `sizes must be finite and at least 0, but ${quote(data.name)} holds ${wrong}.`,
    );
  };
  const factors = areas === undefined ? undefined : read(areas);
  return read(radii).map((radius, node) => {
    const factor = factors?.[node] ?? NaN;
    return (radius || 0) * (Number.isNaN(factor) ? 1 : Math.sqrt(factor));
  });
}

export function placeAsDrawn(layout: NxvizLayout, context: LayoutContext): Placement {
  const { cloneX, cloneY, radii, areas, edgeStyle = 'line', curves, notes, labels } = layout;
  const { xy } = readCoordinates(layout, context);
  placeTheRest(context.graph, xy);
  const clones =
    cloneX === undefined ? undefined : readCoordinates({ x: cloneX, y: cloneY }, context).xy;
  return {
    xy,
    clones: clones?.map((value, at) => (Number.isNaN(value) ? xy[at] : value)),
    discUnit: POINTS_PER_PIXEL,
    edges: edgeStyle === 'hive' ? { style: edgeStyle, curves } : { style: edgeStyle },
    radii: radii === undefined ? undefined : readRadii(radii, areas, context),
    notes,
    labels: labels && LABEL_ROWS[labels],
  };
}
