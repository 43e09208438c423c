/** The state of a ColorMapper, and the band of its colormap that each datum falls in. */
import { countUpTo } from '../../core/checks.js';
import { pack, toHex } from '../../core/color/rgba.js';
import { oneOf } from '../../core/errors.js';
import { applyCurve, type Curve } from '../../core/mappings/curve.js';
import type { Sequential } from '../../core/mappings/descriptors.js';
import { bandAt, linearDomain } from '../../core/mappings/domain.js';
import { centred, placeAll } from '../../core/mappings/scale.js';
import { withoutUnset } from './axis.js';
import { toInRange, type Limits } from '../../core/mappings/limits.js';
import { checkLimits } from './checks.js';
import { checkSegments, sampleSegments, type SegmentMap } from './segments.js';

export interface Bands extends Limits {
  readonly segmentMap: SegmentMap;
  readonly steps: number;
  readonly colorDepth: 'rgb' | 'rgba';
  readonly name: string;
}

/** What a TransformColorMapper adds. */
export interface Transforms {
  readonly dataFunc?: Curve | null;
  readonly unitFunc?: Curve | null;
}

export const DEFAULT_STEPS = 256;
const MOST_STEPS = 65536;
const DEFAULTS = { low: 'auto', high: 'auto', steps: DEFAULT_STEPS, colorDepth: 'rgba', name: '' };

export function changeBands(before: Partial<Bands>, changes: Partial<Bands>): Bands {
  const bands = { ...DEFAULTS, ...before, ...withoutUnset(changes) } as Bands;
  checkLimits(bands);
  oneOf('`colorDepth`', bands.colorDepth, ['rgb', 'rgba']);
  countUpTo(MOST_STEPS)('steps', bands.steps);
  return { ...bands, segmentMap: checkSegments(bands.segmentMap) };
}

export function depthOf({ colorDepth }: Bands): number {
  return colorDepth === 'rgb' ? 3 : 4;
}

export function colorBands(bands: Bands): number[][] {
  return sampleSegments(bands.segmentMap, bands.steps).map((row) => row.slice(0, depthOf(bands)));
}

/** Where each datum lies, from 0 to 1, or NaN. */
function sharesOf(bands: Bands, data: Float64Array, transforms: Transforms = {}): Float64Array {
  const { dataFunc, unitFunc } = transforms;
  const domain = linearDomain(data, toInRange(bands));
  const { known, shares } = placeAll({ transform: dataFunc ?? undefined }, domain, data);
  const placed = centred(known, shares);
  return unitFunc ? applyCurve(unitFunc, placed) : placed;
}

function bandsOf(bands: Bands, data: Float64Array, transforms?: Transforms): Float64Array {
  return sharesOf(bands, data, transforms).map((share) => bandAt(share, bands.steps));
}

/** NaN for NaN. Without transforms it can be one above the band drawn, as in Chaco. */
export function mapIndex(bands: Bands, data: Float64Array, transforms?: Transforms): Float64Array {
  if (transforms) return bandsOf(bands, data, transforms);
  const { steps } = bands;
  return sharesOf(bands, data).map((share) => Math.min(steps - 1, Math.floor(share * steps)));
}

/** Each datum's channels in turn, from 0 to 1. NaN is transparent black. */
export function mapColors(bands: Bands, data: Float64Array, transforms?: Transforms): Float64Array {
  const [table, depth] = [colorBands(bands), depthOf(bands)];
  const colors = new Float64Array(depth * data.length);
  bandsOf(bands, data, transforms).forEach((band, index) => {
    if (!Number.isNaN(band)) colors.set(table[band], depth * index);
  });
  return colors;
}

function toByte(channel: number): number {
  return Math.trunc(255 * channel);
}

export function mapBytes(bands: Bands, data: Float64Array, transforms?: Transforms): Uint8Array {
  return new Uint8Array(mapColors(bands, data, transforms).map(toByte));
}

/** The mapper as a colour mapping. The caller adds the field and the transforms. */
export function describeBands(bands: Bands): Omit<Sequential, 'field'> {
  const colors = colorBands(bands).map((color) => {
    const [red, green, blue, alpha] = color.map(toByte);
    return toHex(pack(red, green, blue, alpha));
  });
  return {
    kind: 'sequential',
    inRange: toInRange(bands),
    cmap: { colors },
    banded: true,
    fallback: bands.colorDepth === 'rgb' ? '#000000' : '#00000000',
  };
}
