import { toColor, toColors } from '../color/color.js';
import { colormapNamed, type Colormap } from '../color/colormap.js';
import { GraphinkError, quote } from '../errors.js';
import { formatLevel } from '../graph/describe.js';
import type { ChannelType } from './channels.js';
import type { Context } from './context.js';
import type { ColormapSpec, Constant } from './descriptors.js';

const LARGEST_SIZE = 10_000;

function numberUpTo(most: number, what: string) {
  return (value: Constant): number => {
    if (typeof value === 'number' && value >= 0 && value <= most) return value;
    throw new GraphinkError(`${quote(value)} is not ${what} from 0 to ${most}.`);
  };
}

function encodeColor(value: Constant): number {
  if (typeof value !== 'number') return toColor(value);
  throw new GraphinkError(
    `the number ${value} is not a colour. Use a name, a hex code or a tuple.`,
  );
}

const ENCODERS: Record<ChannelType, (value: Constant, context: Context) => number> = {
  color: encodeColor,
  size: numberUpTo(LARGEST_SIZE, 'a size in pixels'),
  alpha: numberUpTo(1, 'an opacity'),
  text: (value, { words }) => words.add(value === false ? '' : formatLevel(value)),
  font: (value, { words }) => words.add([value].flat().join(', ')),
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
