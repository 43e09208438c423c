/** What nxviz draws with where no attribute is mapped, and its `encodings_kwargs`. */
import { nonNegative } from '../../core/checks.js';
import type { Constant } from '../../core/mappings/descriptors.js';

const PIXELS_PER_POINT = 4 / 3;

const RADII = { circos: 1, arc: 1, parallel: 0.5, hive: 0.5, matrix: 1, geo: 0.0015 };

interface Opacity {
  readonly alpha?: number;
  readonly alphaScale?: number;
}

interface NodeOptions extends Opacity {
  readonly layout: keyof typeof RADII;
  readonly facecolor?: Constant;
  readonly fc?: Constant;
  readonly radius?: number;
  readonly sizeScale?: number;
}

interface EdgeOptions extends Opacity {
  readonly edgecolor?: Constant;
  readonly ec?: Constant;
  /** In points. */
  readonly lw?: number;
  readonly lwScale?: number;
}

interface Look {
  readonly color: Constant;
  readonly alpha: number;
  /** The opacity of the highest value, where an attribute is mapped to it. */
  readonly topAlpha: number;
  /** A node's radius in the layout's units, or an edge's width in pixels. */
  readonly size: number;
}

function opacity(options: Opacity, usual: number): Pick<Look, 'alpha' | 'topAlpha'> {
  const scale = nonNegative('alphaScale', options.alphaScale) ?? 1;
  const alpha = nonNegative('alpha', options.alpha) ?? usual;
  return { alpha: Math.min(alpha * scale, 1), topAlpha: Math.min(scale, 1) };
}

export function nodeLook(options: NodeOptions): Look {
  const radius = nonNegative('radius', options.radius) ?? RADII[options.layout];
  return {
    color: options.facecolor ?? options.fc ?? 'blue',
    ...opacity(options, 1),
    size: radius * (nonNegative('sizeScale', options.sizeScale) ?? 1),
  };
}

export function edgeLook(options: EdgeOptions): Look {
  const points =
    (nonNegative('lw', options.lw) ?? 1) * (nonNegative('lwScale', options.lwScale) ?? 1);
  return {
    color: options.edgecolor ?? options.ec ?? 'black',
    ...opacity(options, 0.1),
    size: points * PIXELS_PER_POINT,
  };
}
