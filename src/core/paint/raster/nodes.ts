import { at } from '../../mappings/series.js';
import type { Drawing } from '../../primitives/drawing.js';
import { glyphsOf, inkFor, showsContour } from '../../primitives/symbol/glyph.js';
import { paintOrder } from '../../primitives/symbol/paint-order.js';
import type { Box } from '../../scene/scene.js';
import { SpriteBuffer } from './sprite-buffer.js';
import { makeSprite, type Look, type Sprite } from './sprite.js';
import { misses, unit, type Surface } from './surface.js';

/** Nodes are placed to this fraction of a pixel, and sized to a finer one, to share sprites. */
const PHASES = 4;
const SIZE_STEPS = 16;
/** A node that reaches further, in device pixels, gets a sprite of its own, cut to the surface. */
const LARGEST_SHARED = 48;
/** No shape reaches further from its centre, in radii. */
const FARTHEST_REACH = 2;

/** Nodes that differ only in place and colour. */
interface Kind extends Look {
  readonly reach: number;
  readonly sprites: (Sprite | undefined)[];
}

function rounded(length: number): number {
  return length > 0 ? Math.max(1, Math.round(length * SIZE_STEPS)) / SIZE_STEPS : 0;
}

function kindsOf({ nodes, theme }: Drawing, magnify: number): (node: number) => Kind {
  const glyphOf = glyphsOf(nodes);
  const known = new Map<number, Kind>();
  let knownRadius = 0;
  return (node) => {
    const radius = rounded((at(nodes.size, node) * magnify) / 2);
    // Nodes come in order of size, so the sprites of another size are not needed again.
    if (radius !== knownRadius) known.clear();
    knownRadius = radius;
    const color = at(nodes.contourColor, node);
    const width = rounded(at(nodes.contourSize, node) * magnify);
    const look =
      (width * SIZE_STEPS * 1024 + at(nodes.shape, node)) * 1024 + at(nodes.pattern, node);
    const key = 2 * look + (color === theme.background ? 1 : 0);
    let kind = known.get(key);
    if (!kind) {
      const glyph = glyphOf(node);
      const contourWidth = showsContour(glyph.shape, color, theme) ? width : 0;
      const reach = Math.ceil(radius * glyph.shape.reach + contourWidth / 2 + 1);
      kind = { glyph, radius, contourWidth, reach, sprites: new Array<undefined>(PHASES ** 2) };
      known.set(key, kind);
    }
    return kind;
  };
}

function sharedSprite(kind: Kind, phaseX: number, phaseY: number): Sprite {
  const { reach, sprites } = kind;
  return (sprites[phaseY * PHASES + phaseX] ??= makeSprite(kind, phaseX / PHASES, phaseY / PHASES, {
    x: -reach,
    y: -reach,
    width: 2 * reach + 1,
    height: 2 * reach + 1,
  }));
}

function shownPart(
  { width, height }: Surface,
  centreX: number,
  centreY: number,
  reach: number,
): Box {
  const x = Math.max(0, Math.floor(centreX - reach));
  const y = Math.max(0, Math.floor(centreY - reach));
  return {
    x,
    y,
    width: Math.max(0, Math.min(width, Math.ceil(centreX + reach)) - x),
    height: Math.max(0, Math.min(height, Math.ceil(centreY + reach)) - y),
  };
}

function stamp(buffer: SpriteBuffer, surface: Surface, kind: Kind, x: number, y: number): void {
  if (kind.reach > LARGEST_SHARED) {
    buffer.stamp(makeSprite(kind, x, y, shownPart(surface, x, y, kind.reach)), 0, 0);
    return;
  }
  const fineX = Math.round(x * PHASES);
  const fineY = Math.round(y * PHASES);
  const sprite = sharedSprite(kind, fineX & (PHASES - 1), fineY & (PHASES - 1));
  buffer.stamp(sprite, Math.floor(fineX / PHASES), Math.floor(fineY / PHASES));
}

export function paintNodes(
  drawing: Drawing,
  surface: Surface,
  omitted: Uint8Array,
  equalise: boolean,
) {
  const { nodes, theme } = drawing;
  const { xy } = drawing.nodes;
  const { scale, left, top, magnify } = surface;
  const buffer = new SpriteBuffer(surface, nodes.color.values.length > 1);
  const kindOf = kindsOf(drawing, magnify);
  const order = paintOrder(drawing);
  for (let place = order.length - 1; place >= 0; place--) {
    const node = order[place];
    const x = xy[2 * node] * scale + left;
    const y = xy[2 * node + 1] * scale + top;
    const extent = at(nodes.size, node) * FARTHEST_REACH + at(nodes.contourSize, node);
    if (omitted[node] || misses(surface, x, y, x, y, (extent * magnify) / 2 + 1)) continue;
    const kind = kindOf(node);
    if (kind.radius === 0) continue;
    buffer.fill = at(nodes.color, node);
    buffer.contour = at(nodes.contourColor, node);
    buffer.alpha = unit(at(nodes.alpha, node));
    if (kind.glyph.detail.length > 0) buffer.ink = inkFor(buffer.fill, buffer.alpha, theme);
    stamp(buffer, surface, kind, x, y);
  }
  return buffer.toPixels(theme.dark, equalise);
}
