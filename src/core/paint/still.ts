/** A picture for a file: how large it is laid out, and how finely its pixels are painted. */
import { GraphinkError } from '../errors.js';
import { DEFAULT_HEIGHT, DEFAULT_WIDTH, type Figure } from '../figure/figure.js';
import type { Target } from '../data/graph.js';
import { withoutNotice } from '../guides/labels/notice.js';
import { FITTED } from '../primitives/camera.js';
import type { Resolver } from '../scene/resolver.js';
import type { Frame, Scene } from '../scene/scene.js';
import { fileTheme } from '../style/theme.js';
import { isQuickerAsImage } from './svg/cost.js';
import { isHuge } from './svg/image.js';
import { paintSvg } from './svg/index.js';

export interface StillSize extends Partial<Frame> {
  /** Dots to an inch, which is 96 of the frame's pixels. */
  readonly dpi?: number;
}

export interface Still {
  readonly svg: string;
  readonly dpi: number;
  readonly warnings: readonly string[];
}

const CSS_DPI = 96;
const DEFAULT_DPI = { svg: 192, png: 192, pdf: 300 } as const;
const SIDES = { least: 100, most: 16_000, unit: 'pixels, at 96 to an inch' };
const DPIS = { least: 10, most: 2400, unit: 'dots per inch' };
/** Painting a huge layer takes several times the memory that its pixels do. */
const MOST_MEGAPIXELS = { image: 250, layer: 40 };

export type StillFormat = keyof typeof DEFAULT_DPI;

function checkRange(name: string, value: number | undefined, range: typeof SIDES): void {
  const { least, most, unit } = range;
  if (value === undefined || (value >= least && value <= most)) return;
  throw new GraphinkError(`\`${name}\`: expected from ${least} to ${most} ${unit}, not ${value}.`);
}

function mostDpi({ width, height }: Frame, megapixels: number): number {
  return Math.floor(CSS_DPI * Math.sqrt((megapixels * 1e6) / (width * height)));
}

function checkPixels(frame: Frame, dpi: number, megapixels: number): void {
  const { width, height } = frame;
  const most = mostDpi(frame, megapixels);
  if (dpi <= most) return;
  throw new GraphinkError(
    `\`dpi\`: at ${dpi}, this ${width} × ${height} picture would have more than ${megapixels} ` +
      `million pixels. Use at most ${most}, or a smaller \`width\` and \`height\`.`,
  );
}

/** A PNG ends as pixels either way, so each layer takes the quicker way to them. */
function isImageInPng(scene: Scene, layer: Target, dpi: number): boolean {
  if (dpi > mostDpi(scene, MOST_MEGAPIXELS.layer)) return false;
  return isHuge(scene, layer) || isQuickerAsImage(scene, layer, dpi / CSS_DPI);
}

/** The SVG from which a file of this format is made. */
export function paintStill(
  resolver: Resolver,
  figure: Figure,
  format: StillFormat,
  size: StillSize,
): Still {
  checkRange('width', size.width, SIDES);
  checkRange('height', size.height, SIDES);
  checkRange('dpi', size.dpi, DPIS);
  const frame = {
    width: Math.round(size.width ?? DEFAULT_WIDTH),
    height: Math.round(size.height ?? figure.options.height ?? DEFAULT_HEIGHT),
  };
  const { dpi = DEFAULT_DPI[format] } = size;
  const scene = resolver.scene(figure, frame, fileTheme(figure.options));
  if (isHuge(scene, 'edges') || isHuge(scene, 'nodes')) {
    checkPixels(scene, dpi, MOST_MEGAPIXELS.layer);
  }
  if (format === 'png') checkPixels(scene, dpi, MOST_MEGAPIXELS.image);
  const isImage: typeof isHuge =
    format === 'png' ? (_, layer) => isImageInPng(scene, layer, dpi) : isHuge;
  const warnings: string[] = [];
  const plain = withoutNotice(scene, (warning) => warnings.push(warning));
  return { svg: paintSvg(plain, dpi / CSS_DPI, FITTED, isImage), dpi, warnings };
}
