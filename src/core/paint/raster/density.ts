import { equalisedDomain } from '../../mappings/eqhist.js';
import { clamp } from '../../numbers.js';
import { unit } from './surface.js';

/** A positive float's leading bits rise with its logarithm: these many give 64 levels an octave. */
const DROPPED_BITS = 17;
/** How far the densest pixels move towards black on a light page, or white on a dark one. */
const DEEPEST_SHADE = 0.32;

/** How much a pile's difference from its surroundings is exaggerated, and by how many levels at most. */
const RELIEF = 2.5;
const MOST_RELIEF = 24;

/** How ink is spread over a picture, on a logarithmic scale of levels. */
export class Density {
  /** From 0 in a picture with only the odd pile, to 1 where piles are common. */
  readonly crowding: number;
  private readonly bits: Uint32Array;
  private readonly highest: number;
  private readonly lowestPile: number;
  private readonly rankOf: (level: number) => number;

  /** `amounts` has `stride` numbers to a pixel, the ink first. More than `knee` is a pile. */
  constructor(
    amounts: Float32Array,
    stride: number,
    private readonly knee: number,
  ) {
    this.bits = new Uint32Array(amounts.buffer);
    const { piles, inked, highest } = survey(amounts, this.bits, stride, knee);
    this.highest = highest;
    this.lowestPile = (new Uint32Array(Float32Array.of(knee).buffer)[0] >>> DROPPED_BITS) + 1;
    this.crowding = unit((piles.length / inked - 0.05) / 0.15);
    const { place } = equalisedDomain(piles, undefined, { colors: 256, bins: 2048 });
    // Equalising alone would flatten the few densest pixels, which are the hubs and the cores.
    this.rankOf = (level) =>
      0.7 * place(level) + 0.3 * unit((level - this.lowestPile) / (highest - this.lowestPile));
  }

  levelAt(index: number): number {
    return this.bits[index] >>> DROPPED_BITS;
  }

  /** The level, set off from four neighbours so that single strands show within a pile. */
  reliefAt(index: number, across: number, down: number): number {
    const level = this.levelAt(index);
    if (level < this.lowestPile) return level;
    const around =
      this.levelAt(index - across) +
      this.levelAt(index + across) +
      this.levelAt(index - down) +
      this.levelAt(index + down);
    const relief = clamp(RELIEF * (level - around / 4), -MOST_RELIEF, MOST_RELIEF);
    const raised = (level + this.crowding * relief + 0.5) | 0;
    return clamp(raised, this.lowestPile, this.highest);
  }

  /** A table, by level, of a function of an amount and its equalised rank among the piles. */
  tabulate(tone: (amount: number, rank: number) => number): Float32Array {
    const middles = new Uint32Array(this.highest + 1).map(
      (_, level) => (level + 0.5) * 2 ** DROPPED_BITS,
    );
    return new Float32Array(middles.buffer).map((amount, level) =>
      tone(amount, amount > this.knee ? this.rankOf(level) : 0),
    );
  }

  /** Opacity runs out where ink piles up, so shade carries on. Shallow piles get little. */
  shades(strength: number): Float32Array {
    const deepest = DEEPEST_SHADE * strength * this.crowding;
    return this.tabulate((amount, rank) =>
      rank > 0 ? deepest * rank ** 2 * unit(Math.log2(amount / this.knee) / 3) : 0,
    );
  }
}

function survey(amounts: Float32Array, bits: Uint32Array, stride: number, knee: number) {
  const piles = new Float64Array(amounts.length / stride);
  let count = 0;
  let inked = 0;
  let highest = 0;
  for (let index = 0; index < amounts.length; index += stride) {
    if (bits[index] === 0) continue;
    const level = bits[index] >>> DROPPED_BITS;
    inked++;
    if (level > highest) highest = level;
    if (amounts[index] > knee) piles[count++] = level;
  }
  return { piles: piles.subarray(0, count), inked, highest };
}
