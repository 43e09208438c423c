import {
  colormapInfo,
  colormapNamed,
  type Colormap,
  type ColormapInfo,
} from '../../core/color/colormap.js';
import { channels, linearLight, type Rgba } from '../../core/color/rgba.js';

/** From linear light to CIECAM02's adapted cone responses, as sRGB is meant to be viewed. */
const CONES = [
  [0.08686, 0.173302, 0.011751],
  [0.044043, 0.207251, 0.022538],
  [0.004801, 0.030163, 0.242289],
];
const FEWEST_CONTINUOUS = 40;
/** Rounding to 8 bits makes a steady rise in lightness step back by up to this much. */
const BACKTRACK = 0.5;
const WIDEST_JOIN = 4;

function lightnessOf(color: Rgba): number {
  const [r, g, b] = linearLight(color);
  const [long, medium, short] = CONES.map((weights) => {
    const response = (weights[0] * r + weights[1] * g + weights[2] * b) ** 0.42;
    return (400 * response) / (response + 27.13);
  });
  const j = 100 * ((2 * long + medium + short / 20) / 25.5082) ** 1.32978;
  return (1.7 * j) / (1 + 0.007 * j);
}

/** Each colour's perceived lightness (J′ of CAM02-UCS), from 0 to 100. */
export function lightness(colors: Uint32Array): Float64Array {
  return Float64Array.from(colors, lightnessOf);
}

function isWithin(bytes: number, a: Rgba, b: Rgba): boolean {
  const others = channels(b);
  return channels(a).every((byte, index) => Math.abs(byte - others[index]) <= bytes);
}

function rises(values: Float64Array): boolean {
  let highest = -Infinity;
  return values.every((value) => (highest = Math.max(highest, value)) - value <= BACKTRACK);
}

function isMonotonic(values: Float64Array): boolean {
  return rises(values) || rises(values.toReversed());
}

/** A name alone proves nothing. matplotlib's own reversed tables are off by 1 in places. */
function builtinType({ name, colors }: Colormap): ColormapInfo['type'] | null {
  const info = colormapInfo(name);
  if (!info) return null;
  const known = colormapNamed(name).colors;
  const isSame =
    known.length === colors.length && known.every((color, at) => isWithin(1, color, colors[at]));
  return isSame ? info.type : null;
}

function measuredType(colors: Uint32Array): ColormapInfo['type'] {
  if (colors.length < FEWEST_CONTINUOUS) return 'qualitative';
  const values = lightness(colors);
  if (values.every((value) => Math.abs(value - values[0]) <= BACKTRACK)) return 'misc';
  if (isMonotonic(values)) return 'sequential';
  const middle = values.length / 2;
  const halves = [values.subarray(0, Math.floor(middle)), values.subarray(Math.ceil(middle))];
  if (!halves.every(isMonotonic)) return 'misc';
  return isWithin(WIDEST_JOIN, colors[0], colors[colors.length - 1]) ? 'cyclic' : 'diverging';
}

/** How lightness runs along a colormap. Built-in ones were classified before rounding to 8 bits. */
export function colormapType(colormap: Colormap): ColormapInfo['type'] {
  return builtinType(colormap) ?? measuredType(colormap.colors);
}
