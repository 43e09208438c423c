import type { Rgba } from '../../color/rgba.js';
import { opacityOf } from '../../primitives/paints.js';
import type { Frame } from '../../scene/scene.js';
import { Density } from './density.js';
import type { Sprite } from './sprite.js';
import { unit } from './surface.js';

/** Up to FEW nodes deep a pixel shows the topmost; from MANY on, the mean of them all. */
const FEW = 2;
const MANY = 6;

/** Gathers nodes from the top down, both stacked and summed. */
export class SpriteBuffer {
  /** The colours and the opacity of the next node. */
  fill: Rgba = 0;
  ink: Rgba = 0;
  contour: Rgba = 0;
  alpha = 0.5;
  /** For each pixel, how many nodes deep it is and, if fills differ, the sum of their colours. */
  private readonly sums: Float32Array;
  private readonly stride: number;
  /**
   * Premultiplied RGBA of the inked pixels alone, in the order that they were first inked. Touching
   * fresh memory all over a sparse picture would take longer than painting it.
   */
  private readonly stacked: Float32Array;
  /** For each pixel, its place in `stacked`, from 1. */
  private readonly places: Uint32Array;
  private inked = 0;

  constructor(
    private readonly frame: Frame,
    private readonly isColored: boolean,
  ) {
    this.stride = isColored ? 4 : 1;
    this.sums = new Float32Array(this.stride * frame.width * frame.height);
    this.places = new Uint32Array(frame.width * frame.height);
    this.stacked = new Float32Array(4 * (this.places.length + 1));
  }

  /** Puts a node beneath those so far, its sprite moved by whole pixels. */
  stamp(sprite: Sprite, moveX: number, moveY: number): void {
    const { sums, stride, isColored } = this;
    const { width, height } = this.frame;
    const { spans, fill } = sprite;
    const left = (sprite.x + moveX) | 0;
    const top = (sprite.y + moveY) | 0;
    const opacity = opacityOf(this.fill, this.alpha);
    const red = this.fill >>> 24;
    const green = (this.fill >>> 16) & 255;
    const blue = (this.fill >>> 8) & 255;
    const rows = Math.min(sprite.height, height - top);
    for (let row = Math.max(0, -top); row < rows; row++) {
      const first = Math.max(spans[2 * row], -left);
      const end = row * sprite.width + Math.min(spans[2 * row + 1], width - left);
      let pixel = (top + row) * width + left + first;
      for (let spot = row * sprite.width + first; spot < end; spot++, pixel++) {
        const cell = pixel * stride;
        const weight = fill[spot] * opacity;
        if (sums[cell] < MANY) this.stack(pixel, sprite, spot);
        sums[cell] += weight;
        if (!isColored) continue;
        sums[cell + 1] += weight * red;
        sums[cell + 2] += weight * green;
        sums[cell + 3] += weight * blue;
      }
    }
  }

  private stack(pixel: number, { contour, detail, fill }: Sprite, spot: number): void {
    const cell = 4 * (this.places[pixel] ||= ++this.inked);
    if (this.stacked[cell + 3] > 0.998) return;
    if (contour[spot] > 0) this.underlay(cell, this.contour, contour[spot]);
    if (detail[spot] > 0) this.underlay(cell, this.ink, detail[spot]);
    this.underlay(cell, this.fill, fill[spot]);
  }

  private underlay(cell: number, color: Rgba, cover: number): void {
    const { stacked } = this;
    const share = (1 - stacked[cell + 3]) * cover * opacityOf(color, this.alpha);
    stacked[cell] += share * (color >>> 24);
    stacked[cell + 1] += share * ((color >>> 16) & 255);
    stacked[cell + 2] += share * ((color >>> 8) & 255);
    stacked[cell + 3] += share;
  }

  toPixels(isDark: boolean, equalise: boolean): Uint8ClampedArray<ArrayBuffer> {
    const { sums, stacked, places, stride, isColored, fill } = this;
    const density = new Density(sums, stride, equalise ? FEW : Infinity);
    const shades = density.shades(1);
    const extreme = isDark ? 255 : 0;
    const data = new Uint8ClampedArray(4 * places.length);
    for (let out = 0, cell = 0; out < data.length; out += 4, cell += stride) {
      const place = 4 * places[out >> 2];
      const opacity = stacked[place + 3];
      if (opacity === 0) continue;
      const crowding = equalise ? unit((sums[cell] - FEW) / (MANY - FEW)) : 0;
      const shade = shades[density.levelAt(cell)];
      for (let part = 0; part < 3; part++) {
        let value = stacked[place + part] / opacity;
        if (crowding > 0) {
          const mean = isColored
            ? sums[cell + 1 + part] / sums[cell]
            : (fill >>> (24 - 8 * part)) & 255;
          value += crowding * (mean - value);
        }
        data[out + part] = value + shade * (extreme - value);
      }
      data[out + 3] = 255 * opacity;
    }
    return data;
  }
}
