import { GraphinkError, oneOf, quote } from '../errors.js';
import type { ChannelType } from '../figure/channels.js';

/** Each name with its other spellings, in the order in which categories are given them. */
const SHAPES = {
  circle: ['o', 'ellipse'],
  square: ['s', ',', 'rectangle', 'box'],
  triangle: ['^', 'triangle_up'],
  diamond: ['d', 'D', 'thin_diamond'],
  star: ['*'],
  plus: ['P', 'plus_filled'],
  inverted_triangle: ['v', 'triangle_down'],
  hex: ['H', 'h', 'hexagon'],
  square_pin: [],
  triangle_pin: [],
  x_filled: ['X'],
  triangle_left: ['<'],
  triangle_right: ['>'],
  pentagon: ['p'],
  circle_dot: ['o.'],
  square_x: [],
  triangle_dot: ['^.'],
  diamond_cross: [],
  circle_cross: ['o+'],
  square_dot: [],
  star_dot: [],
  hex_dot: [],
  circle_x: ['ox'],
  square_cross: [],
  diamond_dot: [],
  circle_y: ['oy'],
  asterisk: [],
  cross: ['+'],
  x: [],
  y: ['1', 'tri_down'],
  dash: ['_', '-', 'hline'],
  dot: ['.', 'point'],
  tri_up: ['2'],
  tri_left: ['3'],
  tri_right: ['4'],
  vline: ['|'],
  round_rectangle: ['roundrectangle'],
  heptagon: [],
  octagon: ['8'],
  rhomboid: [],
  vee: [],
  tag: [],
} as const;

const PATTERNS = {
  blank: [' ', '', 'none', 'solid'],
  right_diagonal_line: ['/'],
  dot: ['.'],
  cross: ['+'],
  horizontal_line: ['-'],
  vertical_line: ['|'],
  left_diagonal_line: ['\\'],
  diagonal_cross: ['x'],
  ring: ['o'],
  horizontal_wave: ['v'],
  vertical_dash: [':'],
  criss_cross: ['*'],
  vertical_wave: ['>'],
  horizontal_dash: ['"'],
  spiral: ['@'],
  right_diagonal_dash: [','],
  left_diagonal_dash: ['`'],
} as const;

const DASHES = {
  solid: ['-', ''],
  dashed: ['--'],
  dotted: [':'],
  dashdot: ['-.'],
  dotdash: [],
} as const;

const STYLES = { normal: [], italic: [], bold: [] } as const;

export type StyleName = keyof typeof STYLES;
export type ShapeName = keyof typeof SHAPES;
export type PatternName = keyof typeof PATTERNS;
export type DashName = keyof typeof DASHES;

/** So few distinct numbers or dates, such as three years, can each have a shape. */
export const FEW_NUMBERS = 8;

/** The words that a channel takes. */
export interface Choices<Name extends string = string> {
  /** The order in which automatic mapping hands them to categories. The first is the default. */
  readonly cycle: Name[];
  /** Whether a value in the data is a choice, rather than a category. Digits are categories. */
  isName(text: string): boolean;
  /** The name that a spelling stands for. It throws if there is none. */
  nameOf(spelling: unknown): Name;
}

function choices<Name extends string>(
  what: string,
  table: Readonly<Record<Name, readonly string[]>>,
): Choices<Name> {
  const cycle = Object.keys(table) as Name[];
  const spellings = (name: Name) => [name, name.replaceAll('_', '-'), ...table[name]];
  const names = new Map<unknown, Name>(
    cycle.flatMap((name) => spellings(name).map((spelling) => [spelling, name] as const)),
  );
  return {
    cycle,
    isName: (text) => names.has(text) && !/^\d$/.test(text),
    nameOf: (spelling) => names.get(spelling) ?? oneOf(what, spelling, cycle),
  };
}

export const CHOICES = {
  shape: choices('shape', SHAPES),
  pattern: choices('pattern', PATTERNS),
  dash: choices('dash', DASHES),
  style: choices('label style', STYLES),
};

export function choicesOf(type: ChannelType): Choices | undefined {
  return (CHOICES as Partial<Record<ChannelType, Choices>>)[type];
}

/** Whether a dash is written as lengths, such as "4 2", rather than by name. */
export function isDashLengths(word: string): boolean {
  return /^\d/.test(word);
}

function numbersIn(text: string): number[] {
  return text
    .split(/[\s,()[\]]+/)
    .filter(Boolean)
    .map(Number);
}

/** A dash as one word. Lengths come as "4 2", (4, 2), or matplotlib's (0, (4, 2)). */
export function dashWord(value: unknown): string {
  if (!Array.isArray(value) && !(typeof value === 'string' && isDashLengths(value))) {
    CHOICES.dash.nameOf(value);
    return String(value);
  }
  const given: unknown[] = Array.isArray(value) ? value : numbersIn(value);
  const hasOffset = given.length === 2 && given[0] === 0 && typeof given[1] !== 'number';
  // A tuple within a tuple may have been turned into text on its way here.
  const lengths = hasOffset ? numbersIn(String(given[1])) : given;
  if (lengths.every((length) => typeof length === 'number' && length >= 0.1 && length <= 1000)) {
    return lengths.join(' ') || 'solid';
  }
  throw new GraphinkError(
    `${quote(value)} is not a dash. Give the lengths of its strokes and gaps in line widths, ` +
      'each from 0.1 to 1000 and with no offset, such as "4 2".',
  );
}
