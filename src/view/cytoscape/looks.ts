import { at, wordAt } from '../../core/mappings/series.js';
import type { PixelPoint } from '../../core/primitives/camera.js';
import type { Route } from '../../core/primitives/path/spline.js';
import { dashLengths } from '../../core/primitives/path/dashes.js';
import { inkFor, showsContour, type Glyph } from '../../core/primitives/symbol/glyph.js';
import { opacityOf, solidHex } from '../../core/primitives/paints.js';
import type { Scene } from '../../core/scene/scene.js';
import type { GlyphCache } from './glyphs.js';

export const NODE_PROPERTIES = [
  'width',
  'height',
  'background-color',
  'background-opacity',
  'border-width',
  'border-color',
  'border-opacity',
  'z-index',
] as const;

export const EDGE_PROPERTIES = [
  'width',
  'line-color',
  'line-opacity',
  'line-cap',
  'curve-style',
  'source-endpoint',
  'target-endpoint',
  'control-point-weights',
  'control-point-distances',
  'target-arrow-shape',
  'arrow-scale',
] as const;

/** Cytoscape hides the edges of a node that has no width. */
const SPECK = 1e-4;

/** An element's Cytoscape style, which is all the data that Cytoscape gets. */
type Look<Properties extends readonly string[]> = Record<Properties[number], string | number>;

/** Style that few elements need, and plain ones should not pay for. Empty text means none. */
interface NodeExtras {
  readonly polygon: string;
  readonly image: string;
  readonly imageOpacity: number;
}

interface EdgeExtras {
  readonly dashes: string;
  /** From the end of the line to the tip of the arrow. */
  readonly arrowX: number;
  readonly arrowY: number;
}

/** `scale` takes sizes at the fitted zoom to scene pixels; `rank` counts from the bottom. */
export function nodeLook(
  { nodes, theme }: Scene,
  node: number,
  scale: number,
  rank: number,
  glyph: Glyph,
  cache: GlyphCache,
): Look<typeof NODE_PROPERTIES> & NodeExtras {
  const size = at(nodes.size, node) * glyph.shape.reach * scale;
  const alpha = at(nodes.alpha, node);
  const fill = at(nodes.color, node);
  const contour = at(nodes.contourColor, node);
  return {
    width: Math.max(size, SPECK),
    height: Math.max(size, SPECK),
    'background-color': solidHex(fill),
    'background-opacity': opacityOf(fill, alpha),
    'border-width':
      size > 0 && showsContour(glyph.shape, contour, theme)
        ? at(nodes.contourSize, node) * scale
        : 0,
    'border-color': solidHex(contour),
    'border-opacity': opacityOf(contour, alpha),
    'z-index': rank,
    polygon: cache.polygon(glyph),
    image: glyph.detail.length > 0 ? cache.image(glyph, inkFor(fill, alpha, theme)) : '',
    imageOpacity: alpha,
  };
}

/** The length of Cytoscape's triangle at an `arrow-scale` of 1. */
function naturalArrowLength(width: number): number {
  return Math.max((width * 13.37) ** 0.9, 29) * 0.3;
}

function offset(point: PixelPoint, origin: PixelPoint): string {
  return `${(point.x - origin.x).toFixed(5)}px ${(point.y - origin.y).toFixed(5)}px`;
}

/** Cytoscape places each control point along, and away from, the line between the edge's ends. */
function controlPoints(points: readonly number[], start: PixelPoint, end: PixelPoint) {
  const dx = end.x - start.x;
  const dy = end.y - start.y;
  const length = Math.hypot(dx, dy);
  const weights: string[] = [];
  const distances: string[] = [];
  for (let index = 2; length > 0 && index < points.length - 2; index += 2) {
    const x = points[index] - start.x;
    const y = points[index + 1] - start.y;
    weights.push(((x * dx + y * dy) / length ** 2).toFixed(6));
    distances.push(((y * dx - x * dy) / length).toFixed(5));
  }
  return {
    'curve-style': weights.length > 0 ? 'unbundled-bezier' : 'straight',
    'control-point-weights': weights.join(' ') || '0.5',
    'control-point-distances': distances.join(' ') || '0',
  };
}

/** `ends` are the centres of the two Cytoscape nodes that the edge is tied to. */
export function edgeLook(
  { edges }: Scene,
  edge: number,
  scale: number,
  { points, arrow, disc, cell }: Route,
  ends: readonly [PixelPoint, PixelPoint],
): Look<typeof EDGE_PROPERTIES> & EdgeExtras {
  const width = cell ?? (disc === undefined ? at(edges.size, edge) * scale : 2 * disc);
  const color = at(edges.color, edge);
  const start = { x: points[0], y: points[1] };
  // A disc is a line with round caps and next to no length.
  const stub = (disc ?? 0) / 100;
  const end = { x: points[points.length - 2] + stub, y: points[points.length - 1] };
  const hasArrow = arrow !== undefined && arrow.length > 0;
  return {
    width,
    'line-color': solidHex(color),
    // A canvas takes a width of zero to mean "as before".
    'line-opacity': width > 0 ? opacityOf(color, at(edges.alpha, edge)) : 0,
    'line-cap': disc === undefined ? 'butt' : 'round',
    'source-endpoint': offset(start, ends[0]),
    'target-endpoint': offset(end, ends[1]),
    ...controlPoints(points, start, end),
    'target-arrow-shape': hasArrow ? 'triangle' : 'none',
    // Cytoscape needs this only for the edge's bounds.
    'arrow-scale': hasArrow ? arrow.length / naturalArrowLength(width) : 1,
    arrowX: hasArrow ? arrow.x - end.x : 0,
    arrowY: hasArrow ? arrow.y - end.y : 0,
    dashes: (cell ? [] : dashLengths(wordAt(edges.dash, edge), at(edges.size, edge)))
      .map((length) => (length * scale).toFixed(5))
      .join(' '),
  };
}
