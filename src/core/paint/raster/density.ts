import { equalisedDomain } from '../../mappings/eqhist.js';

/** A positive float's leading bits rise with its logarithm: these many give 128 levels an octave. */
const DROPPED_BITS = 16;
const LEVELS = 2 ** (31 - DROPPED_BITS);

/** Amounts of ink on a logarithmic scale, so that tables can stand in for functions of them. */
export class Density {
  private readonly bits: Uint32Array;

  /** `amounts` has `stride` numbers to a pixel, of which the first is read. */
  constructor(
    private readonly amounts: Float32Array,
    private readonly stride: number,
  ) {
    this.bits = new Uint32Array(amounts.buffer);
  }

  levelAt(index: number): number {
    return this.bits[index] >>> DROPPED_BITS;
  }

  /**
   * Tables, by level, of functions of an amount and its rank: its equalised place, from 0 to 1,
   * among the pixels that hold more than `knee`.
   */
  tabulate(knee: number, ...tones: ((amount: number, rank: number) => number)[]): Float32Array[] {
    const { amounts, stride } = this;
    const piled = new Float64Array(amounts.length / stride);
    let count = 0;
    let highest = 0;
    for (let index = 0; index < amounts.length; index += stride) {
      const level = this.levelAt(index);
      if (level > highest) highest = level;
      if (amounts[index] > knee) piled[count++] = level;
    }
    const { place } = equalisedDomain(piled.subarray(0, count), undefined, {
      colors: 256,
      bins: 2048,
    });
    const middles = Uint32Array.from({ length: Math.min(LEVELS, highest + 1) }).map(
      (_, level) => (level + 0.5) * 2 ** DROPPED_BITS,
    );
    const levels = new Float32Array(middles.buffer);
    return tones.map((tone) =>
      levels.map((amount, level) => tone(amount, amount > knee ? place(level) : 0)),
    );
  }
}

/** How far the densest pixels move towards black on a light page, or white on a dark one. */
const DEEPEST_SHADE = 0.36;

/** Opacity runs out where ink piles up, so shade carries on. Shallow piles get none. */
export function shadeOf(timesKnee: number, rank: number): number {
  return timesKnee > 1 ? DEEPEST_SHADE * rank ** 3 * Math.min(1, Math.log2(timesKnee) / 3) : 0;
}
