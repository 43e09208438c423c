import type { Rgba } from '../../color/rgba.js';
import type { Frame } from '../../scene/scene.js';
import { Density } from './density.js';
import { unit } from './surface.js';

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
const KNEE_OPACITY = 0.15;
/** The deepest pile of faint edges stops short of opaque, so that nodes stand out from it. */
const LOWEST_CEILING = { light: 0.5, dark: 0.4 };
/** Below this opacity, which of two inks lies on top makes no visible difference. */
const ORDER_SHOWS = 0.3;

/** Gathers the ink of edges: for each pixel its depth and, if inks differ, colour × depth. */
export class AccumulationBuffer {
  readonly cells: Float32Array;
  /** The distances in `cells` to the next pixel and to the next row. */
  readonly across: number;
  readonly down: number;
  /** The ink in use. */
  red = 0;
  green = 0;
  blue = 0;
  opacity = 0.5;
  /** Whether the ink is so much stronger than most that one edge of it would pass for a pile. */
  isBold = false;
  private readonly knee: number;
  private readonly kneeOpacity: number;
  /** For each pixel, the opacity of its boldest edge. */
  private readonly boldest: Uint8ClampedArray;

  /** `typical` is the opacity of an average edge. */
  constructor(
    readonly frame: Frame,
    readonly isColored: boolean,
    private readonly typical: number,
  ) {
    this.across = isColored ? 4 : 1;
    this.down = this.across * (frame.width + 2 * BORDER);
    this.cells = new Float32Array(this.down * (frame.height + 2 * BORDER));
    this.knee = Math.max(depthOf(KNEE_OPACITY), 2 * depthOf(typical));
    this.kneeOpacity = 1 - Math.exp(-this.knee);
    this.boldest = new Uint8ClampedArray(this.cells.length / this.across);
  }

  setColor(color: Rgba, opacity: number): void {
    this.red = color >>> 24;
    this.green = (color >>> 16) & 255;
    this.blue = (color >>> 8) & 255;
    this.opacity = opacity;
    this.isBold = opacity > this.kneeOpacity && opacity > this.typical;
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
    if (this.isBold) {
      const pixel = cell / this.across;
      this.boldest[pixel] = Math.max(this.boldest[pixel], 255 * opacity);
    }
    if (!this.isColored) return;
    if (opacity > ORDER_SHOWS && below > 0 && (this.isBold || below < this.knee)) {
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

  /** Past the knee, the opacity that is left is shared out by equalised density. */
  private opacities(density: Density, isDark: boolean): Float32Array {
    const { knee, kneeOpacity, typical } = this;
    const ceiling = unit(LOWEST_CEILING[isDark ? 'dark' : 'light'] + 1.6 * typical);
    return density.tabulate((depth, rank) => {
      const ordinary = 1 - Math.exp(-depth);
      if (depth <= knee) return ordinary;
      const equalised = kneeOpacity + (ceiling - kneeOpacity) * rank;
      return ordinary - density.crowding * Math.max(0, ordinary - equalised);
    });
  }

  toPixels(isDark: boolean, equalise: boolean): Uint8ClampedArray<ArrayBuffer> {
    const { cells, across, boldest, isColored } = this;
    const { width, height } = this.frame;
    const density = new Density(cells, across, equalise ? this.knee : Infinity);
    const opacities = this.opacities(density, isDark);
    // The stronger the edges, the less opacity is left to show their density.
    const shades = density.shades(unit(3 * (this.typical - 0.15)));
    const extreme = isDark ? 255 : 0;
    const data = new Uint8ClampedArray(4 * width * height);
    for (let y = 0, out = 0; y < height; y++) {
      for (let x = 0, cell = this.cellAt(0, y); x < width; x++, cell += across, out += 4) {
        if (cells[cell] === 0) continue;
        const level = density.reliefAt(cell, across, this.down);
        const lift = shades[level] * extreme;
        const kept = (1 - shades[level]) / (isColored ? cells[cell] : 1);
        data[out] = lift + kept * (isColored ? cells[cell + 1] : this.red);
        data[out + 1] = lift + kept * (isColored ? cells[cell + 2] : this.green);
        data[out + 2] = lift + kept * (isColored ? cells[cell + 3] : this.blue);
        data[out + 3] = Math.max(255 * opacities[level], boldest[isColored ? cell >> 2 : cell]);
      }
    }
    return data;
  }
}
