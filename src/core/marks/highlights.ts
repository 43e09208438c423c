/** Rings round highlighted nodes, and casings under highlighted edges, which leave their colours true. */
import { toColor, type Rgba } from '../color/color.js';
import type { Target } from '../data/graph.js';
import { pointOf } from '../layouts/points.js';
import { at } from '../mappings/series.js';
import { toHundredths } from '../numbers.js';
import { distanceTo } from '../primitives/box.js';
import { growth, pointOnScreen, type Camera } from '../primitives/camera.js';
import { graphic, type Graphic } from '../primitives/graphic.js';
import { paint } from '../primitives/paints.js';
import { edgeRouter } from '../primitives/path/route.js';
import { radiusOf } from '../primitives/path/sizes.js';
import { arrowCorners, pieceCount, pieceOf, type Route } from '../primitives/path/spline.js';
import type { Box, Scene } from '../scene/scene.js';
import { CASING, MOST_OUTLINES, RING, topHighlights } from '../style/highlights.js';
import { originOf } from '../transforms/origin.js';
import type { Mark } from './index.js';

/** Gives what draws the outline of a row, or undefined for a row that is out of view. */
type Outliner = (row: number) => ((color: Rgba) => Outline) | undefined;

/** All the strokes lie under all the gaps, so that casings which meet join up. */
interface Outline {
  readonly stroke: Graphic;
  readonly gap?: Graphic;
}

function ringGraphic([cx, cy]: readonly number[], radius: number, color: Rgba): Graphic {
  const pen = { fill: 'none', ...paint('stroke', color), 'stroke-width': RING.width };
  return graphic('circle', { cx, cy, r: radius + RING.gap + RING.width / 2, ...pen });
}

function nodeOutliner(scene: Scene, camera: Camera): Outliner {
  const { xy, belongs } = scene.nodes;
  return (row) => {
    const centre = pointOnScreen(camera, pointOf(xy, row));
    const radius = radiusOf(scene, row) * growth(camera.zoom);
    if (belongs?.[row] === 0 || distanceTo(scene.plot, ...centre) > radius) return undefined;
    return (color) => ({ stroke: ringGraphic(centre, radius, color) });
  };
}

/** Whether a route's control points, which enclose it, all lie beyond one side of the plot. */
function isOutside({ points, disc = 0 }: Route, plot: Box, camera: Camera): boolean {
  const beyond = [true, true, true, true];
  const reach = disc * camera.zoom;
  for (let index = 0; index < points.length; index += 2) {
    const [x, y] = pointOnScreen(camera, [points[index], points[index + 1]]);
    beyond[0] &&= x + reach < plot.x;
    beyond[1] &&= x - reach > plot.x + plot.width;
    beyond[2] &&= y + reach < plot.y;
    beyond[3] &&= y - reach > plot.y + plot.height;
  }
  return beyond.includes(true);
}

/** The line of a route, and the outline of its arrow. */
function pathData(route: Route, camera: Camera): string {
  const list = (...points: (readonly number[])[]) =>
    points.map((point) => pointOnScreen(camera, point).map(toHundredths).join(' ')).join(' ');
  const pieces = Array.from({ length: pieceCount(route) }, (_, piece) => {
    const [, control, end] = pieceOf(route, piece);
    return `Q${list(control, end)}`;
  });
  const line = pieces.join('') || `L${list(route.points.slice(2))}`;
  return `M${list(route.points)}${line}${route.arrow ? `M${list(...arrowCorners(route))}Z` : ''}`;
}

function edgeOutliner(scene: Scene, camera: Camera): Outliner {
  const { nodes, edges, theme } = scene;
  const routeOf = edgeRouter(scene, camera.zoom);
  const isContext = (node: number) => nodes.belongs?.[node] === 0;
  return (row) => {
    if (isContext(edges.source[row]) || isContext(edges.target[row])) return undefined;
    const route = routeOf(row);
    if (isOutside(route, scene.plot, camera)) return undefined;
    return (color) => {
      if (route.cell !== undefined) {
        const [x, y] = pointOnScreen(camera, route.points);
        const side = route.cell * camera.zoom;
        // The cell covers the inner half of the stroke.
        const pen = { fill: 'none', ...paint('stroke', color), 'stroke-width': 2 * RING.width };
        return {
          stroke: graphic('rect', { x, y: y - side / 2, width: side, height: side, ...pen }),
        };
      }
      if (route.disc !== undefined) {
        const centre = pointOnScreen(camera, route.points);
        return { stroke: ringGraphic(centre, route.disc * camera.zoom, color) };
      }
      const d = pathData(route, camera);
      const line = (ink: Rgba, margin: number) =>
        graphic('path', {
          d,
          fill: 'none',
          ...paint('stroke', ink),
          'stroke-width': at(edges.size, row) * growth(camera.zoom) + 2 * margin,
          'stroke-linejoin': 'round',
        });
      return {
        stroke: line(color, CASING.gap + CASING.width),
        gap: line(theme.background, CASING.gap),
      };
    };
  };
}

/** A colour with too many rows in view gets no outlines, which would hide the data. */
function outlines(
  count: number,
  colorOf: (row: number) => Rgba | undefined,
  outliner: Outliner,
): Graphic[] {
  const byColor = new Map<Rgba, ((color: Rgba) => Outline)[]>();
  for (let row = 0; row < count; row++) {
    const color = colorOf(row);
    if (color === undefined) continue;
    const found = byColor.get(color) ?? [];
    byColor.set(color, found);
    const draw = found.length <= MOST_OUTLINES && outliner(row);
    if (draw) found.push(draw);
  }
  const drawn = [...byColor].flatMap(([color, found]) =>
    found.length > MOST_OUTLINES ? [] : found.map((draw) => draw(color)),
  );
  return [...drawn.map(({ stroke }) => stroke), ...drawn.flatMap(({ gap }) => gap ?? [])];
}

function outlineMark(name: string, target: Target, outlinerOf: typeof nodeOutliner): Mark {
  return ({ figure: { graph, options }, memo }) =>
    memo.get(name, [options.highlights], () => {
      const { highlights = [] } = options;
      const colors = highlights.map(({ style, color }) =>
        style === 'ring' && color !== undefined ? toColor(color) : undefined,
      );
      const hasRings = colors.some((color) => color !== undefined);
      const top = hasRings && topHighlights(graph, target, highlights);
      if (!top) return undefined;
      return {
        name,
        primitive: 'graphic',
        space: 'layout',
        rows(scene, camera) {
          const colorOf = (row: number) => {
            const number = top[originOf(scene, target, row)];
            return number > 0 ? colors[number - 1] : undefined;
          };
          return outlines(scene[target].count, colorOf, outlinerOf(scene, camera));
        },
      };
    });
}

export const casingsMark = outlineMark('casings', 'edges', edgeOutliner);
export const ringsMark = outlineMark('rings', 'nodes', nodeOutliner);
