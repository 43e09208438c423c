/** The overview as a page: a row for each colormap, in colour and in grey. */
import type { Colormap } from '../../../core/color/colormap.js';
import { toHex } from '../../../core/color/rgba.js';
import { GraphinkError, quote } from '../../../core/errors.js';
import { isUpTo } from '../../../core/guards.js';
import { container, markup } from '../../../core/paint/svg/markup.js';
import { graphic, type Graphic } from '../../../core/primitives/graphic.js';
import { FONT_FAMILY, LIGHT } from '../../../core/style/theme.js';
import { ellipsize, textWidth, wrap } from '../../../core/text/metrics.js';
import type { Group } from './groups.js';
import { greysOf, profile, STRIP, strip } from './strips.js';

export interface PageOptions {
  /** The opacity of the lightness profile over the grey strip. `true` means 0.25. */
  readonly plotProfile?: boolean | number;
  readonly title?: string | null;
}

const DEFAULT_TITLE = 'Colormap Overview';
const MARGIN = 16;
const GAP = 8;
const ROW_HEIGHT = STRIP.height + 4;
const STRIPS_WIDTH = 2 * STRIP.width + GAP;
const NAME = { size: 12, baseline: 13, widest: 220 } as const;
const TITLE = { size: 18, height: 24, lines: 3 } as const;
const HEADING = { size: 14, height: 22, lines: 2 } as const;
/** Lines are wrapped by the widths of the regular face, and bold is up to this much wider. */
const BOLD_STRETCH = 1.2;

function profileOpacity(plotProfile: unknown): number {
  if (typeof plotProfile === 'boolean') return plotProfile ? 0.25 : 0;
  if (isUpTo(plotProfile, 1)) return plotProfile;
  throw new GraphinkError(
    `\`plotProfile\` must be true, false or an opacity from 0 to 1, not ${quote(plotProfile)}.`,
  );
}

/** Something to stack down the page, drawn from its own top and the strips' left edge. */
interface Block {
  readonly height: number;
  readonly graphics: readonly Graphic[];
}

function caption(text: string | null, style: typeof TITLE | typeof HEADING): Block[] {
  if (!text) return [];
  const { size, height, lines } = style;
  return wrap(text, size, STRIPS_WIDTH / BOLD_STRETCH, lines).map((line) => ({
    height,
    graphics: [graphic('text', { y: size, 'font-size': size, 'font-weight': 'bold' }, [line])],
  }));
}

function row({ name, colors }: Colormap, opacity: number): Block {
  const label = ellipsize(name, NAME.size, NAME.widest);
  const greyLeft = STRIP.width + GAP;
  const graphics = [
    ...(label === name ? [] : [graphic('title', {}, [name])]),
    graphic('text', { x: -GAP, y: NAME.baseline, 'text-anchor': 'end' }, [label]),
    ...strip(colors, 0),
    ...strip(greysOf(colors), greyLeft),
    ...(opacity > 0 ? profile(colors, greyLeft, opacity) : []),
  ];
  return { height: ROW_HEIGHT, graphics };
}

function stack(bands: readonly Block[], left: number): { lines: string[]; bottom: number } {
  const lines: string[] = [];
  let top = MARGIN;
  for (const { height, graphics } of bands) {
    if (graphics.length)
      lines.push(markup(graphic('g', { transform: `translate(${left} ${top})` }, graphics)));
    top += height;
  }
  return { lines, bottom: top };
}

export function paintOverview(
  groups: readonly Group[],
  { plotProfile = false, title = DEFAULT_TITLE }: PageOptions,
): string {
  if (title !== null && typeof title !== 'string') {
    throw new GraphinkError(`\`title\` must be text, not ${quote(title)}.`);
  }
  const opacity = profileOpacity(plotProfile);
  const bands = groups.flatMap(({ heading, colormaps }, i) => [
    { height: i > 0 || title ? GAP : 0, graphics: [] },
    ...caption(heading, HEADING),
    ...colormaps.map((colormap) => row(colormap, opacity)),
  ]);
  const longestName = groups
    .flatMap(({ colormaps }) => colormaps)
    .reduce((longest, { name }) => Math.max(longest, textWidth(name, NAME.size)), 0);
  const left = MARGIN + Math.ceil(Math.min(longestName, NAME.widest)) + GAP;
  const { lines, bottom } = stack([...caption(title, TITLE), ...bands], left);
  const [width, height] = [left + STRIPS_WIDTH + MARGIN, bottom + MARGIN];
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: 'img',
    'font-family': FONT_FAMILY,
    'font-size': NAME.size,
    fill: toHex(LIGHT.ink),
  };
  const document = container('svg', root, [
    markup(graphic('title', {}, [title || DEFAULT_TITLE])),
    markup(graphic('rect', { width, height, fill: toHex(LIGHT.background) })),
    ...lines,
  ]);
  return `${document}\n`;
}
