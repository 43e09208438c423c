/** Reads positions from the nodes' data. */
import { GraphinkError, quote } from '../../errors.js';
import type { Level } from '../../data/column.js';
import type { Graph } from '../../data/graph.js';
import { nodeAttributeAmong, readField } from '../../mappings/field.js';
import type { LayoutContext, Placement } from '../layout.js';
import { boundsOf } from '../points.js';
import { isMapped, readAxis, type AxisSource } from './mapped-axis.js';

interface Coordinates {
  readonly x?: AxisSource;
  readonly y?: AxisSource;
  readonly yDown?: boolean;
}

/** Where the graph keeps its positions, if it seems to have any. */
export function ownCoordinates(graph: Graph): Coordinates | undefined {
  const { styling } = graph;
  const named = (wanted: string) => {
    const attribute = nodeAttributeAmong(graph, [wanted]);
    return attribute ? { attribute } : undefined;
  };
  if (styling?.position) {
    const { x, y, yDown } = styling.position;
    return { x: { attribute: x }, y: { attribute: y }, yDown };
  }
  const [x, y, pairs] = ['x', 'y', 'pos'].map(named);
  return x && y ? { x, y } : pairs && { x: pairs };
}

/** A tuple, or Graphviz's "x,y". A third coordinate is ignored. */
function toPair(level: Level): [number, number] {
  const parts = typeof level === 'string' ? level.replace('!', '').split(',') : level;
  if (typeof parts === 'object' && (parts.length === 2 || parts.length === 3)) {
    const pair: [number, number] = [Number(parts[0] ?? NaN), Number(parts[1] ?? NaN)];
    if (pair.every((value, axis) => !Number.isNaN(value) || typeof parts[axis] !== 'string')) {
      return pair;
    }
  }
  throw new GraphinkError(`a position is a pair of numbers, not ${quote(level)}.`);
}

function readAxes(sources: AxisSource[], ySign: number, context: LayoutContext): Placement {
  const [x, y] = sources.map((source) => readAxis(source, context));
  const xy = new Float64Array(2 * context.graph.nodeCount);
  for (let node = 0; 2 * node < xy.length; node++) {
    xy[2 * node] = x.values[node];
    xy[2 * node + 1] = ySign * y.values[node];
  }
  if (!x.screen && !y.screen) return { xy };
  const { left, right, bottom, top } = boundsOf(xy);
  const [across, up] = [x.screen ?? [left, right], y.screen ?? [bottom, top]];
  return { xy, inView: [across[0], up[0], across[1], up[1]] };
}

/** NaN where a node has no position. */
export function readCoordinates({ x, y, yDown }: Coordinates, context: LayoutContext): Placement {
  if (x === undefined) throw new GraphinkError('given needs `x` as well as `y`.');
  if (y !== undefined) return readAxes([x, y], yDown ? -1 : 1, context);
  if (isMapped(x)) throw new GraphinkError('given needs `y` as well as a mapped `x`.');
  const xy = new Float64Array(2 * context.graph.nodeCount);
  const { column } = readField(context, 'nodes', x);
  if (column.type === 'category') {
    const pairs = column.levels.map(toPair);
    return { xy: xy.map((_, at) => pairs[column.codes[at >> 1]]?.[at % 2] ?? NaN) };
  }
  if (column.values.every(Number.isNaN)) return { xy: xy.fill(NaN) };
  throw new GraphinkError('given needs `y` as well as `x`, unless `x` holds pairs.');
}
