/** Colormaps as Chaco keeps them: each channel has its own stops. */
import { GraphinkError, oneOf, quote, within } from '../../core/errors.js';
import { clamp } from '../../core/numbers.js';

/** An offset from 0 to 1, the channel's value on arriving there, and its value on leaving. */
type Stop = readonly [x: number, y0: number, y1: number];

export interface SegmentMap {
  readonly red: readonly Stop[];
  readonly green: readonly Stop[];
  readonly blue: readonly Stop[];
  readonly alpha?: readonly Stop[];
}

const CHANNELS = ['red', 'green', 'blue', 'alpha'] as const;
const OPAQUE: readonly Stop[] = [
  [0, 1, 1],
  [1, 1, 1],
];

function isNumbers(row: unknown, ...lengths: number[]): row is number[] {
  return Array.isArray(row) && lengths.includes(row.length) && row.every(Number.isFinite);
}

function checkOffset(offset: number, previous: number | undefined, isLast: boolean): void {
  if (previous === undefined && offset !== 0) {
    throw new GraphinkError(`the first offset must be 0, not ${offset}.`);
  }
  if (offset < (previous ?? 0) || offset > 1) {
    throw new GraphinkError(`offsets ascend from 0 to 1, but ${offset} follows ${previous}.`);
  }
  if (isLast && offset !== 1) throw new GraphinkError(`the last offset must be 1, not ${offset}.`);
}

function checkStops(stops: unknown): Stop[] {
  if (!Array.isArray(stops) || stops.length < 2) {
    throw new GraphinkError(`expected at least two (x, y0, y1) stops, not ${quote(stops)}.`);
  }
  return stops.map((stop, index) => {
    if (!isNumbers(stop, 3)) {
      throw new GraphinkError(`a stop is three numbers, (x, y0, y1), not ${quote(stop)}.`);
    }
    checkOffset(stop[0], stops[index - 1]?.[0], index === stops.length - 1);
    return [stop[0], stop[1], stop[2]];
  });
}

function byChannel(make: (name: keyof SegmentMap, index: number) => readonly Stop[]) {
  const [red, green, blue, alpha] = CHANNELS.map(make);
  return { red, green, blue, alpha };
}

/** A checked copy, with all four channels. */
export function checkSegments(map: SegmentMap): Required<SegmentMap> {
  return within('`segmentMap`', () => {
    if (typeof map !== 'object' || map === null) {
      throw new GraphinkError(`expected stops for "red", "green" and "blue", not ${quote(map)}.`);
    }
    for (const name of Object.keys(map)) oneOf('channel', name, CHANNELS);
    const whole = { ...map, alpha: map.alpha ?? OPAQUE };
    return byChannel((name) => within(name, () => checkStops(whole[name])));
  });
}

/** Rows of `offset r g b [a]`. */
function fromRows(rows: readonly number[][]): SegmentMap {
  return byChannel((_, at) => rows.map(([x, ...color]) => [x, color[at] ?? 1, color[at] ?? 1]));
}

export function segmentsFromPalette(palette: readonly (readonly number[])[]): SegmentMap {
  if (!Array.isArray(palette) || palette.length < 2) {
    throw new GraphinkError(`\`palette\` needs at least two colours, unlike ${quote(palette)}.`);
  }
  const rows = palette.map((color, index) => {
    if (isNumbers(color, 3, 4)) return [index / (palette.length - 1), ...color];
    throw new GraphinkError(`a colour of \`palette\` is 3 or 4 numbers, not ${quote(color)}.`);
  });
  return fromRows(rows);
}

/** A line with the colormap's name, then lines of `offset r g b [a]`. */
export function parseColormapFile(text: string, fileName = 'colormap file') {
  const [title, ...lines] = text
    .split(/\r\n|\r|\n/)
    .map((line, index) => ({ line: line.trim(), where: `${fileName}, line ${index + 1}` }))
    .filter(({ line }) => line !== '');
  if (lines.length === 0) {
    const where = title?.where ?? `${fileName}, line 1`;
    throw new GraphinkError(`${where}: expected a name, and then lines of "offset r g b [a]".`);
  }
  const rows: number[][] = [];
  for (const { line, where } of lines) {
    within(where, () => {
      const row = line.split(/\s+/).map(Number);
      if (!isNumbers(row, 4, 5)) {
        throw new GraphinkError(`expected the numbers "offset r g b [a]", not ${quote(line)}.`);
      }
      checkOffset(row[0], rows.at(-1)?.[0], rows.length === lines.length - 1);
      rows.push(row);
    });
  }
  return { name: title.line, segmentMap: fromRows(rows) };
}

export function reverseSegments(map: SegmentMap): SegmentMap {
  return byChannel((name) =>
    (map[name] ?? OPAQUE).map(([x, y0, y1]): Stop => [1 - x, y1, y0]).reverse(),
  );
}

function sample(stops: readonly Stop[], x: number): number {
  if (x === 0) return stops[0][2];
  const next = stops.findIndex(([offset]) => offset >= x);
  const [[left, , from], [right, to]] = [stops[next - 1], stops[next]];
  return x === right ? to : from + ((x - left) / (right - left)) * (to - from);
}

/** `steps` evenly spaced colours, each `[r, g, b, a]` from 0 to 1. */
export function sampleSegments(map: SegmentMap, steps: number): number[][] {
  return Array.from({ length: steps }, (_, band) => {
    const x = band / Math.max(1, steps - 1);
    return CHANNELS.map((name) => clamp(sample(map[name] ?? OPAQUE, x), 0, 1));
  });
}
