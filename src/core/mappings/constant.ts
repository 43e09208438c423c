import { toColor, toColors } from '../color/color.js';
import { colormapNamed, type Colormap } from '../color/colormap.js';
import { GraphinkError, quote } from '../errors.js';
import { formatLevel } from '../data/describe.js';
import type { ChannelType } from '../figure/channels.js';
import { CHOICES, dashWord, type Choices } from './choices.js';
import type { Context } from './context.js';
import type { ColormapSpec, Constant } from './descriptors.js';

export const LARGEST_SIZE = 10_000;
const PLEASANT_CURVE = 0.12;
const DEEPEST_CURVE = 1;

function numberUpTo(most: number, what: string) {
  return (value: Constant): number => {
    if (typeof value === 'number' && value >= 0 && value <= most) return value;
    throw new GraphinkError(`${quote(value)} is not ${what} from 0 to ${most}.`);
  };
}

function encodeNumber(value: Constant): number {
  if (typeof value === 'number') return value;
  throw new GraphinkError(`${quote(value)} is not a number.`);
}

function encodeColor(value: Constant): number {
  if (typeof value !== 'number') return toColor(value);
  throw new GraphinkError(
    `the number ${value} is not a colour. Use a name, a hex code or a tuple.`,
  );
}

/** The word stays as the user spelled it. */
function wordAmong(choices: Choices) {
  return (value: Constant, { words }: Context): number => {
    choices.nameOf(value);
    return words.add(String(value));
  };
}

function encodeCurve(value: Constant): number {
  if (typeof value === 'boolean') return value ? PLEASANT_CURVE : 0;
  if (typeof value === 'number' && Math.abs(value) <= DEEPEST_CURVE) return value;
  throw new GraphinkError(
    `${quote(value)} is not a bend from -${DEEPEST_CURVE} to ${DEEPEST_CURVE}, ` +
      "as a share of the edge's length.",
  );
}

const ENCODERS: Record<ChannelType, (value: Constant, context: Context) => number> = {
  color: encodeColor,
  size: numberUpTo(LARGEST_SIZE, 'a size in pixels'),
  alpha: numberUpTo(1, 'an opacity'),
  text: (value, { words }) => words.add(value === false ? '' : formatLevel(value)),
  font: (value, { words }) => words.add([value].flat().join(', ')),
  style: wordAmong(CHOICES.style),
  shape: wordAmong(CHOICES.shape),
  pattern: wordAmong(CHOICES.pattern),
  dash: (value, { words }) => words.add(dashWord(value)),
  curve: encodeCurve,
  number: encodeNumber,
};

/** A constant as the number that stands for it in the channel's `Series`. */
export function encode(value: Constant, context: Context): number {
  return ENCODERS[context.type](value, context);
}

export function toColormap(spec: ColormapSpec): Colormap {
  if (typeof spec === 'string') return colormapNamed(spec);
  if (!spec?.colors?.length) throw new GraphinkError('a colormap needs a name or some colours.');
  return { name: spec.name ?? 'custom', colors: toColors(spec.colors) };
}

/** The colormap of a mapping, which only a colour channel can have. */
export function colormapFor(spec: ColormapSpec, { type }: Context): Colormap {
  if (type === 'color') return toColormap(spec);
  throw new GraphinkError('`cmap` gives colours, which this channel does not take.');
}
