/** What nxviz draws with, given its `encodings_kwargs`. */
import { nonNegative } from '../../core/checks.js';
import type { Constant, Range } from '../../core/mappings/descriptors.js';
import { checkKwargs } from './kwargs.js';
import { checkLayoutKwargs, LAYOUTS, type LayoutCall } from './layouts.js';

const PIXELS_PER_POINT = 4 / 3;

const OPACITY_OPTIONS = ['alpha', 'alpha_scale', 'alpha_bounds'] as const;
const NODE_OPTIONS = ['size_scale', 'radius', 'facecolor', 'fc', ...OPACITY_OPTIONS] as const;
const EDGE_OPTIONS = ['lw_scale', 'lw', 'edgecolor', 'ec', ...OPACITY_OPTIONS] as const;

interface Opacity {
  readonly alpha?: number;
  readonly alpha_scale?: number;
  readonly alpha_bounds?: Range;
}

interface NodeKwargs extends Opacity {
  readonly facecolor?: Constant;
  readonly fc?: Constant;
  readonly radius?: number;
  readonly size_scale?: number;
}

interface EdgeKwargs extends Opacity {
  readonly edgecolor?: Constant;
  readonly ec?: Constant;
  /** In points. */
  readonly lw?: number;
  readonly lw_scale?: number;
}

interface ChannelLook {
  /** For every element, where no attribute is mapped. */
  readonly value: Constant;
  /** Where one is: the function of scales.ts that maps it, and that function's options. */
  readonly scale?: string;
  readonly options?: object;
}

/** `size` is a node's radius in the layout's units, or an edge's width in pixels. */
type Look = Record<'color' | 'alpha' | 'size', ChannelLook>;

function opacity(kwargs: Opacity, usual: number): ChannelLook {
  const factor = nonNegative('alphaScale', kwargs.alpha_scale) ?? 1;
  const alpha = nonNegative('alpha', kwargs.alpha) ?? usual;
  const options = { top: Math.min(factor, 1), bounds: kwargs.alpha_bounds ?? undefined };
  return { value: Math.min(alpha * factor, 1), scale: 'alphaScale', options };
}

export function nodeLook(call: LayoutCall & { encodingsKwargs: NodeKwargs | null }): Look {
  checkLayoutKwargs(call);
  const kwargs = checkKwargs('encodingsKwargs', call.encodingsKwargs, NODE_OPTIONS);
  const radius = nonNegative('radius', kwargs.radius) ?? LAYOUTS[call.layout].nodeRadius;
  return {
    color: { value: kwargs.facecolor ?? kwargs.fc ?? 'blue' },
    alpha: opacity(kwargs, 1),
    size: { value: radius * (nonNegative('sizeScale', kwargs.size_scale) ?? 1) },
  };
}

export function edgeLook(call: { encodingsKwargs: EdgeKwargs | null }): Look {
  const kwargs = checkKwargs('encodingsKwargs', call.encodingsKwargs, EDGE_OPTIONS);
  const points =
    (nonNegative('lw', kwargs.lw) ?? 1) * (nonNegative('lwScale', kwargs.lw_scale) ?? 1);
  const unit = points * PIXELS_PER_POINT;
  return {
    color: { value: kwargs.edgecolor ?? kwargs.ec ?? 'black' },
    alpha: opacity(kwargs, 0.1),
    size: { value: unit, scale: 'widthScale', options: { unit } },
  };
}
