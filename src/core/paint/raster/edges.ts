import { edgeTraits } from '../../layouts/edge-paths.js';
import { at, wordAt } from '../../mappings/series.js';
import type { Drawing } from '../../primitives/drawing.js';
import { ARROW_SHARE, segmentTest } from '../../primitives/path/lines.js';
import { edgeRouter } from '../../primitives/path/route.js';
import { arrowLength, radiusOf } from '../../primitives/path/sizes.js';
import { pieceCount, pieceOf, type Route } from '../../primitives/path/spline.js';
import { dashLengths } from '../../primitives/path/dashes.js';
import { shapeOf } from '../../primitives/symbol/glyph.js';
import { opacityOf } from '../../primitives/paints.js';
import { AccumulationBuffer } from './accumulation-buffer.js';
import { OrderedBuffer } from './ordered-buffer.js';
import { Pen, type Dashes } from './pen.js';
import { arrowhead, fillDisc } from './strokes.js';
import { unit, type Surface } from './surface.js';

/** Within this radius, in device pixels, an edge may end as if its node were round. */
const ROUND_ENOUGH = 3;

/** An edge that reaches less far sideways, in device pixels, can be culled by its nodes alone. */
const MARGIN = 32;

function meanOpacity({ edges: { color, alpha } }: Drawing): number {
  const count = Math.max(color.values.length, alpha.values.length);
  let sum = 0;
  for (let edge = 0; edge < count; edge++) sum += opacityOf(at(color, edge), at(alpha, edge));
  return sum / count || 0;
}

/** For each node x, y and the radius at which edges end, which is negative if it is not round. */
function projectNodes(drawing: Drawing, { scale, left, top, magnify }: Surface): Float64Array {
  const { edges, nodes } = drawing;
  const { xy } = drawing.nodes;
  const isAlike = [nodes.size, nodes.shape, nodes.contourSize].every(
    ({ values }) => values.length === 1,
  );
  const ends = new Float64Array(3 * edges.nodeCount);
  let nodeRadius = 0;
  for (let node = 0; node < edges.nodeCount; node++) {
    if (node === 0 || !isAlike) {
      nodeRadius = radiusOf(drawing, node) * magnify;
      if (nodeRadius > ROUND_ENOUGH && !shapeOf(nodes, node).round) nodeRadius = -nodeRadius;
    }
    ends[3 * node] = xy[2 * node] * scale + left;
    ends[3 * node + 1] = xy[2 * node + 1] * scale + top;
    ends[3 * node + 2] = nodeRadius;
  }
  return ends;
}

/** For each node, a bit for every side of the surface that it lies well beyond. */
function sidesOf(ends: Float64Array, { width, height }: Surface): Uint8Array {
  const sides = new Uint8Array(ends.length / 3);
  const beyond = (place: number, size: number) =>
    place < -MARGIN ? 1 : place > size + MARGIN ? 2 : 0;
  for (let node = 0; node < sides.length; node++) {
    sides[node] = beyond(ends[3 * node], width) | (beyond(ends[3 * node + 1], height) << 2);
  }
  return sides;
}

function dashesOf({ edges }: Drawing, magnify: number): (edge: number) => Dashes | undefined {
  const known = new Map<number, Dashes | undefined>();
  const make = (edge: number) => {
    const once = dashLengths(wordAt(edges.dash, edge), at(edges.size, edge));
    const lengths = [...once, ...once].map((length) => length * magnify);
    const period = lengths.reduce((sum, length) => sum + length, 0);
    // Dashes much finer than a pixel cannot be told from a line.
    return period > 1 ? { lengths, period } : undefined;
  };
  if (edges.dash.values.length === 1 && dashLengths(wordAt(edges.dash, 0), 1).length === 0) {
    return () => undefined;
  }
  return (edge) => {
    const key = at(edges.dash, edge) + 2 ** 24 * Math.round(256 * at(edges.size, edge));
    if (!known.has(key)) known.set(key, make(edge));
    return known.get(key);
  };
}

class EdgePainter {
  private readonly pen: Pen;
  private readonly ends: Float64Array;
  private readonly sides: Uint8Array;
  private readonly isSegment: (edge: number) => boolean;
  private readonly routeOf: (edge: number) => Route;
  private readonly dashesOf: (edge: number) => Dashes | undefined;

  constructor(
    private readonly drawing: Drawing,
    private readonly surface: Surface,
    private readonly accumulator: AccumulationBuffer,
  ) {
    this.pen = new Pen(accumulator);
    this.ends = projectNodes(drawing, surface);
    this.sides = sidesOf(this.ends, surface);
    this.isSegment = segmentTest(drawing);
    this.routeOf = edgeRouter(drawing, surface.zoom);
    this.dashesOf = dashesOf(drawing, surface.magnify);
  }

  paint(edge: number): void {
    const { color, alpha, size } = this.drawing.edges;
    const width = at(size, edge) * this.surface.magnify;
    const opacity = unit(opacityOf(at(color, edge), at(alpha, edge)));
    if (!(width > 0 && opacity > 0)) return;
    this.accumulator.setColor(at(color, edge), opacity);
    this.pen.begin(width, this.dashesOf(edge));
    if (this.isSegment(edge)) this.segment(edge, width);
    else this.route(edge);
  }

  /** Draws what the router would give for a segment, without making a route. */
  private segment(edge: number, width: number): void {
    const { drawing, ends, sides, surface } = this;
    const { source, target } = drawing.edges;
    const wanted = drawing.edges.directed ? arrowLength(drawing, edge) * surface.magnify : 0;
    if (sides[source[edge]] & sides[target[edge]] && width + wanted < MARGIN) return;
    const from = 3 * source[edge];
    const to = 3 * target[edge];
    const x = ends[from];
    const y = ends[from + 1];
    if (ends[from + 2] < 0 || ends[to + 2] < 0) {
      this.route(edge);
      return;
    }
    const span = Math.sqrt((ends[to] - x) ** 2 + (ends[to + 1] - y) ** 2);
    const dx = (ends[to] - x) / span;
    const dy = (ends[to + 1] - y) / span;
    const start = ends[from + 2];
    const tip = span - ends[to + 2];
    if (!(tip > start)) return;
    const base = tip - Math.min(wanted, ARROW_SHARE * (tip - start));
    this.pen.line(x + start * dx, y + start * dy, x + base * dx, y + base * dy);
    if (base < tip)
      arrowhead(this.accumulator, x + base * dx, y + base * dy, x + tip * dx, y + tip * dy);
  }

  private route(edge: number): void {
    const { scale, left, top } = this.surface;
    const { points: unscaled, arrow, disc, cell } = this.routeOf(edge);
    const points = unscaled.map((value, index) => value * scale + (index % 2 ? top : left));
    if (disc !== undefined) return fillDisc(this.accumulator, points[0], points[1], disc * scale);
    if (cell !== undefined) this.pen.begin(cell * scale, undefined);
    const route = { points };
    if (pieceCount(route) === 0) this.pen.line(points[0], points[1], points[2], points[3]);
    for (let piece = 0; piece < pieceCount(route); piece++) {
      const [start, control, end] = pieceOf(route, piece);
      this.pen.curve(start[0], start[1], control[0], control[1], end[0], end[1]);
    }
    if (!arrow) return;
    const [x, y] = points.slice(-2);
    arrowhead(this.accumulator, x, y, arrow.x * scale + left, arrow.y * scale + top);
  }
}

export function paintEdges(
  drawing: Drawing,
  surface: Surface,
  omitted: Uint8Array,
  mayEqualise: boolean,
) {
  // The shade of a cell is its value, and never a density.
  const equalise = mayEqualise && !edgeTraits(drawing.edges.shape).isCell;
  const isColored = drawing.edges.color.values.length > 1;
  // Among edges of one colour, the order makes no difference.
  const accumulator =
    isColored && (!equalise || drawing.edges.isOrdered)
      ? new OrderedBuffer(surface)
      : new AccumulationBuffer(surface, isColored, meanOpacity(drawing));
  const painter = new EdgePainter(drawing, surface, accumulator);
  for (let edge = 0; edge < omitted.length; edge++) if (!omitted[edge]) painter.paint(edge);
  return accumulator.toPixels(drawing.theme.dark, equalise);
}
