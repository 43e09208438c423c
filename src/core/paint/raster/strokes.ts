/** Anti-aliased shapes on a buffer, in device pixels. */
import { BORDER, DEPTHS, OPACITY_STEPS, type AccumulationBuffer } from './accumulation-buffer.js';
import { OrderedBuffer } from './ordered-buffer.js';
import { bandCover, unit } from './surface.js';

/** The widest line for `thinLine`. Its ends are cut along the pixel grid. */
export const THIN = 2;

/** A straight piece of line. One object is refilled for every piece. */
export class Piece {
  x0 = 0.5;
  y0 = 0.5;
  x1 = 0.5;
  y1 = 0.5;
  width = 0.5;
  /** The curve's direction at either end, where another piece joins on; (0, 0) at a free end. */
  startX = 0.5;
  startY = 0.5;
  endX = 0.5;
  endY = 0.5;
}

const FIXED = 65_536;

/** The piece must lie within `THIN` pixels of the frame. */
export function thinLine(accumulator: AccumulationBuffer, { x0, y0, x1, y1, width }: Piece): void {
  // The line is walked along u, its longer axis.
  const isSteep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
  const along = isSteep ? accumulator.down : accumulator.across;
  const aside = isSteep ? accumulator.across : accumulator.down;
  const u0 = (isSteep ? y0 : x0) + BORDER;
  const u1 = (isSteep ? y1 : x1) + BORDER;
  if (u0 === u1) return;
  const slope = (isSteep ? x1 - x0 : y1 - y0) / (u1 - u0);
  const thickness = width * Math.sqrt(1 + slope * slope);
  // A hairline is drawn one pixel thick with the same ink, which a faint line has room for.
  const isHair = thickness <= 1 || (thickness < 1.5 && thickness * accumulator.opacity < 0.5);
  const drawn = isHair ? 1 : thickness;
  const strength = thickness / drawn;
  const from = u0 < u1 ? u0 : u1;
  const to = u0 < u1 ? u1 : u0;
  const first = from | 0;
  const last = to | 0;
  const top = (isSteep ? x0 : y0) + BORDER + slope * (first + 0.5 - u0) - drawn / 2;

  const firstShare = (first === last ? to : first + 1) - from;
  slice(accumulator, first * along, aside, top, drawn, strength * firstShare);
  if (first === last) return;
  slice(
    accumulator,
    last * along,
    aside,
    top + slope * (last - first),
    drawn,
    strength * (to - last),
  );
  if (!isHair || accumulator.isBold) {
    for (let u = first + 1; u < last; u++) {
      slice(accumulator, u * along, aside, top + slope * (u - first), drawn, strength);
    }
    return;
  }
  const start = ((top + slope) * FIXED) | 0;
  const step = Math.round(slope * FIXED) | 0;
  const ink = (strength * accumulator.opacity * OPACITY_STEPS + 0.5) | 0;
  const summed = accumulator.isColored ? coloredHairline : hairline;
  const walk = accumulator instanceof OrderedBuffer ? orderedHairline : summed;
  walk(accumulator, (first + 1) * along, last * along, along, aside, start, step, ink);
}

/** Inks one column across a line, from `top` to `top + thickness`. */
function slice(
  accumulator: AccumulationBuffer,
  column: number,
  aside: number,
  top: number,
  thickness: number,
  strength: number,
): void {
  const row = top | 0;
  let cell = column + row * aside;
  accumulator.add(cell, strength * (row + 1 - top));
  let rest = thickness - (row + 1 - top);
  for (; rest > 1; rest--) accumulator.add((cell += aside), strength);
  accumulator.add(cell + aside, strength * rest);
}

/** Wu's line, in fixed point. Nearly all the time of a big graph is spent here. */
function hairline(
  { cells }: AccumulationBuffer,
  from: number,
  to: number,
  along: number,
  aside: number,
  start: number,
  step: number,
  ink: number,
): void {
  const depths = DEPTHS;
  for (
    let column = from, v = start;
    column < to;
    column = (column + along) | 0, v = (v + step) | 0
  ) {
    const near = (column + Math.imul(v >> 16, aside)) | 0;
    const far = (near + aside) | 0;
    const spill = Math.imul(v & 0xffff, ink) >> 16;
    cells[near] += depths[(ink - spill) | 0];
    cells[far] += depths[spill];
  }
}

function coloredHairline(
  { cells, red, green, blue }: AccumulationBuffer,
  from: number,
  to: number,
  along: number,
  aside: number,
  start: number,
  step: number,
  ink: number,
): void {
  const depths = DEPTHS;
  const r = Math.fround(red);
  const g = Math.fround(green);
  const b = Math.fround(blue);
  for (
    let column = from, v = start;
    column < to;
    column = (column + along) | 0, v = (v + step) | 0
  ) {
    const near = (column + Math.imul(v >> 16, aside)) | 0;
    const far = (near + aside) | 0;
    const spill = Math.imul(v & 0xffff, ink) >> 16;
    const nearDepth = depths[(ink - spill) | 0];
    const farDepth = depths[spill];
    cells[near] += nearDepth;
    cells[near + 1] += Math.fround(nearDepth * r);
    cells[near + 2] += Math.fround(nearDepth * g);
    cells[near + 3] += Math.fround(nearDepth * b);
    cells[far] += farDepth;
    cells[far + 1] += Math.fround(farDepth * r);
    cells[far + 2] += Math.fround(farDepth * g);
    cells[far + 3] += Math.fround(farDepth * b);
  }
}

function orderedHairline(
  accumulator: AccumulationBuffer,
  from: number,
  to: number,
  along: number,
  aside: number,
  start: number,
  step: number,
  ink: number,
): void {
  const strength = ink / (OPACITY_STEPS * accumulator.opacity);
  for (let column = from, v = start; column < to; column += along, v = (v + step) | 0) {
    const near = (column + Math.imul(v >> 16, aside)) | 0;
    const spill = (strength * (v & 0xffff)) / FIXED;
    accumulator.add(near, strength - spill);
    accumulator.add(near + aside, spill);
  }
}

/** Joints are cut hard and square to the curve, so that two pieces meet without a seam. */
export function wideLine(accumulator: AccumulationBuffer, piece: Piece): void {
  const { x0, y0, x1, y1, startX, startY, endX, endY } = piece;
  const length = Math.sqrt((x1 - x0) ** 2 + (y1 - y0) ** 2);
  if (length === 0) return;
  const dx = (x1 - x0) / length;
  const dy = (y1 - y0) / length;
  const half = piece.width / 2;
  const reach = half + 0.5;
  const isStartFree = startX === 0 && startY === 0;
  const isEndFree = endX === 0 && endY === 0;
  const leftmost = Math.max(0, Math.min(x0, x1) - reach);
  const rightmost = Math.min(accumulator.frame.width, Math.max(x0, x1) + reach);
  const bottom = Math.min(accumulator.frame.height, Math.max(y0, y1) + reach);
  const run = reach / Math.abs(dy);
  for (let y = Math.max(0, Math.min(y0, y1) - reach) | 0; y < bottom; y++) {
    const offsetY = y + 0.5 - y0;
    const middle = dy === 0 ? x0 : x0 + (offsetY * dx) / dy;
    const right = Math.min(rightmost, middle + run);
    for (let x = Math.floor(Math.max(leftmost, middle - run)); x < right; x++) {
      const offsetX = x + 0.5 - x0;
      if (offsetX * startX + offsetY * startY < 0) continue;
      if (!isEndFree && (x + 0.5 - x1) * endX + (y + 0.5 - y1) * endY >= 0) continue;
      const along = offsetX * dx + offsetY * dy;
      const begun = isStartFree ? unit(along + 0.5) : 1;
      const ended = isEndFree ? unit(along - length + 0.5) : 0;
      const cover = (begun - ended) * bandCover(Math.abs(offsetX * dy - offsetY * dx), half);
      if (cover > 0) accumulator.add(accumulator.cellAt(x, y), cover);
    }
  }
}

/** A triangle as wide as it is long, from the middle of its base to its tip. */
export function arrowhead(
  accumulator: AccumulationBuffer,
  x0: number,
  y0: number,
  x1: number,
  y1: number,
): void {
  const length = Math.sqrt((x1 - x0) ** 2 + (y1 - y0) ** 2);
  const dx = (x1 - x0) / length;
  const dy = (y1 - y0) / length;
  const reachX = (Math.abs(dy) * length) / 2;
  const reachY = (Math.abs(dx) * length) / 2;
  const left = Math.floor(Math.max(0, Math.min(x0 - reachX, x1)));
  const right = Math.min(accumulator.frame.width, Math.max(x0 + reachX, x1));
  const bottom = Math.min(accumulator.frame.height, Math.max(y0 + reachY, y1));
  for (let y = Math.floor(Math.max(0, Math.min(y0 - reachY, y1))); y < bottom; y++) {
    for (let x = left; x < right; x++) {
      const along = (x + 0.5 - x0) * dx + (y + 0.5 - y0) * dy;
      const aside = Math.abs((x + 0.5 - x0) * dy - (y + 0.5 - y0) * dx);
      const cover = unit(along + 0.5) * bandCover(aside, (length - along) / 2);
      if (cover > 0) accumulator.add(accumulator.cellAt(x, y), cover);
    }
  }
}

export function fillDisc(
  accumulator: AccumulationBuffer,
  centreX: number,
  centreY: number,
  radius: number,
): void {
  // One smaller than a pixel is drawn a pixel wide, with the same ink.
  const drawn = Math.max(0.5, radius);
  const strength = (radius / drawn) ** 2;
  const reach = drawn + 0.5;
  const left = Math.floor(Math.max(0, centreX - reach));
  const right = Math.min(accumulator.frame.width, centreX + reach);
  const bottom = Math.min(accumulator.frame.height, centreY + reach);
  for (let y = Math.floor(Math.max(0, centreY - reach)); y < bottom; y++) {
    for (let x = left; x < right; x++) {
      const cover = unit(reach - Math.sqrt((x + 0.5 - centreX) ** 2 + (y + 0.5 - centreY) ** 2));
      if (cover > 0) accumulator.add(accumulator.cellAt(x, y), strength * cover);
    }
  }
}
