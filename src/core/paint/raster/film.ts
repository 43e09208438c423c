import type { Rgba } from '../../color/rgba.js';
import type { Frame } from '../../scene/scene.js';
import { Density, shadeOf } from './density.js';

/** Spare pixels on every side, so that thin lines need no bounds checks. */
export const BORDER = 6;
export const OPACITY_STEPS = 4096;

/** Optical depth, which adds up just as opacities composite. Opaque is as near as a byte can tell. */
function depthOf(opacity: number): number {
  return -Math.log(1 - Math.min(opacity, 0.9985));
}

export const DEPTHS = new Float32Array(OPACITY_STEPS + 1).map((_, step) =>
  depthOf(step / OPACITY_STEPS),
);

/** Compositing is ordinary up to this opacity, or that of two edges if it is more. */
const KNEE_OPACITY = 0.3;
/** Below this opacity, which of two inks lies on top makes no visible difference. */
const ORDER_SHOWS = 0.3;

/** Gathers the ink of edges: for each pixel its depth and, if inks differ, colour × depth. */
export class Film {
  readonly cells: Float32Array;
  /** The distances in `cells` to the next pixel and to the next row. */
  readonly across: number;
  readonly down: number;
  /** The ink in use. */
  red = 0;
  green = 0;
  blue = 0;
  opacity = 0.5;
  private readonly knee: number;

  /** `typical` is the opacity of an average edge. */
  constructor(
    readonly frame: Frame,
    readonly isColored: boolean,
    typical: number,
  ) {
    this.across = isColored ? 4 : 1;
    this.down = this.across * (frame.width + 2 * BORDER);
    this.cells = new Float32Array(this.down * (frame.height + 2 * BORDER));
    this.knee = Math.max(depthOf(KNEE_OPACITY), 2 * depthOf(typical));
  }

  dip(color: Rgba, opacity: number): void {
    this.red = color >>> 24;
    this.green = (color >>> 16) & 255;
    this.blue = (color >>> 8) & 255;
    this.opacity = opacity;
  }

  cellAt(x: number, y: number): number {
    return (x + BORDER) * this.across + (y + BORDER) * this.down;
  }

  /** Inks the share `cover` of a pixel. */
  add(cell: number, cover: number): void {
    const { cells } = this;
    const opacity = cover * this.opacity;
    const depth = DEPTHS[(opacity * OPACITY_STEPS + 0.5) | 0];
    const below = cells[cell];
    cells[cell] = below + depth;
    if (!this.isColored) return;
    if (opacity > ORDER_SHOWS && below > 0 && below < this.knee) {
      this.cover(cell, below, opacity);
      return;
    }
    cells[cell + 1] += depth * this.red;
    cells[cell + 2] += depth * this.green;
    cells[cell + 3] += depth * this.blue;
  }

  /** Where few edges cross, the later lies on top. */
  private cover(cell: number, below: number, opacity: number): void {
    const { cells } = this;
    const share = opacity / (1 - (1 - opacity) * Math.exp(-below));
    const added = cells[cell] * share;
    const kept = (cells[cell] - added) / below;
    cells[cell + 1] = kept * cells[cell + 1] + added * this.red;
    cells[cell + 2] = kept * cells[cell + 2] + added * this.green;
    cells[cell + 3] = kept * cells[cell + 3] + added * this.blue;
  }

  /** The pixels. Past the knee, the opacity that is left is shared out by equalised density. */
  develop(isDark: boolean): Uint8ClampedArray<ArrayBuffer> {
    const { cells, across, knee, isColored } = this;
    const { width, height } = this.frame;
    const density = new Density(cells, across);
    const [opacities, shades] = density.tabulate(
      knee,
      (depth, rank) =>
        1 - Math.max(Math.exp(-depth), depth > knee ? Math.exp(-knee) * (1 - rank) : 0),
      (depth, rank) => shadeOf(depth / knee, rank),
    );
    const extreme = isDark ? 255 : 0;
    const data = new Uint8ClampedArray(4 * width * height);
    for (let y = 0, out = 0; y < height; y++) {
      for (let x = 0, cell = this.cellAt(0, y); x < width; x++, cell += across, out += 4) {
        if (cells[cell] === 0) continue;
        const level = density.levelAt(cell);
        const lift = shades[level] * extreme;
        const kept = (1 - shades[level]) / (isColored ? cells[cell] : 1);
        data[out] = lift + kept * (isColored ? cells[cell + 1] : this.red);
        data[out + 1] = lift + kept * (isColored ? cells[cell + 2] : this.green);
        data[out + 2] = lift + kept * (isColored ? cells[cell + 3] : this.blue);
        data[out + 3] = 255 * opacities[level];
      }
    }
    return data;
  }
}
