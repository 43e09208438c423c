import { CHOICES, type PatternName } from '../../mappings/choices.js';
import { clip, closed, placed, polar, regular, turned, type Line } from './geometry.js';
import type { Shape } from './shapes.js';

/** A motif that repeats on a square grid. Lengths are in pitches: the gap between plain lines. */
interface Hatch {
  readonly motif: Line;
  /** The side of a cell of the grid. */
  readonly cell: number;
  readonly turns: number;
  /** Every other row is shifted by half a cell. */
  readonly staggered?: boolean;
}

/** The width of a pattern's lines, in pitches. */
export const HATCH_WIDTH = 0.22;

const BAR: Line = [
  [-0.5, 0],
  [0.5, 0],
];
const ZIGZAG: Line = [
  [-0.65, -0.28],
  [0, 0.28],
  [0.65, -0.28],
];
const SPIRAL = Array.from({ length: 25 }, (_, step) => polar(0.08 + 0.03 * step, step / 14));

const lines = (turns: number, cell = 1): Hatch => ({ motif: placed(BAR, cell), cell, turns });
const dashes = (turns: number): Hatch => ({
  motif: placed(BAR, 0.65),
  cell: 1.15,
  turns,
  staggered: true,
});
const rings = (radius: number, cell: number): Hatch => ({
  motif: closed(regular(12, radius)),
  cell,
  turns: 0,
  staggered: true,
});

const PATTERNS: Readonly<Record<PatternName, readonly Hatch[]>> = {
  blank: [],
  // The line is wide enough to fill so small a ring.
  dot: [rings(HATCH_WIDTH / 2, 1)],
  ring: [rings(0.42, 1.45)],
  horizontal_line: [lines(0)],
  vertical_line: [lines(1 / 4)],
  cross: [lines(0), lines(1 / 4)],
  horizontal_dash: [dashes(0)],
  vertical_dash: [dashes(1 / 4)],
  spiral: [{ motif: SPIRAL, cell: 1.8, turns: 0 }],
  right_diagonal_line: [lines(-1 / 8)],
  left_diagonal_line: [lines(1 / 8)],
  diagonal_cross: [lines(-1 / 8), lines(1 / 8)],
  right_diagonal_dash: [dashes(-1 / 8)],
  left_diagonal_dash: [dashes(1 / 8)],
  horizontal_wave: [{ motif: ZIGZAG, cell: 1.3, turns: 0 }],
  vertical_wave: [{ motif: ZIGZAG, cell: 1.3, turns: -1 / 4 }],
  criss_cross: [
    lines(0, 1.7),
    lines(1 / 4, 1.7),
    lines(1 / 8, 1.7 / Math.SQRT2),
    lines(-1 / 8, 1.7 / Math.SQRT2),
  ],
};

/** A motif as wide as its cell joins up with the next, so that no seam shows. */
function row({ motif, cell }: Hatch, count: number, shift: number, y: number): Line[] {
  const copies = Array.from({ length: 2 * count + 1 }, (_, column) =>
    placed(motif, 1, [(column - count + shift) * cell, y]),
  );
  const joins = motif[0][0] === -cell / 2;
  if (!joins) return copies;
  if (motif.length === 2) return [[copies[0][0], copies[2 * count][1]]];
  return [copies.flatMap((copy) => copy.slice(1))];
}

/** The pattern's lines, cut to the shape and in its units. Painters need no clip and no id. */
export function hatchLines(pattern: string, { outline, reach }: Shape, pitch: number): Line[] {
  return PATTERNS[CHOICES.pattern.nameOf(pattern)].flatMap((hatch) => {
    const count = Math.ceil(reach / (pitch * hatch.cell)) + 1;
    const rows = Array.from({ length: 2 * count + 1 }, (_, index) => index - count);
    return rows
      .flatMap((at) => row(hatch, count, hatch.staggered ? (at % 2) / 2 : 0, at * hatch.cell))
      .flatMap((line) => clip(placed(turned(line, hatch.turns), pitch), outline));
  });
}
