import type { Target } from '../../data/graph.js';
import { channelType, type ChannelName } from '../../figure/channels.js';
import type { Resolved, Style } from '../../scene/scene.js';
import type { Theme } from '../../style/theme.js';

/** The channel values of one symbol. */
export interface Look {
  readonly color: number;
  readonly size: number;
  readonly alpha: number;
  readonly shape: string;
  /** The least height of a node's symbol, as a multiple of its size. */
  readonly headroom: number;
  readonly pattern: string;
  readonly dash: string;
  readonly curve: number;
  readonly contourColor: number;
  readonly contourSize: number;
  readonly labelColor: number;
  readonly labelSize: number;
  readonly labelAlpha: number;
  readonly labelFont?: string;
  /** Drawn as an outline, since a fill would read as a colour that means something. */
  readonly hollow: boolean;
}

/** The values that an entry stands for, as they are in a `Series`. */
export type LegendValues = { readonly [Channel in ChannelName]?: number };

/** The size of a symbol that is not about size: enough to tell its colour. */
const SWATCH = { nodes: 10, edges: 3, contour: 2, label: 12 };
/** A shape or a pattern needs more room than a colour, and a dash has to repeat. */
const SWATCH_ABOUT: LegendValues = { shape: 12, pattern: 20, dash: 1.5, curve: 1.5 };
const TALLEST_SHAPE = 1.5;
/** Opacity that suits a crowd of elements would hide a lone symbol. */
const FAINTEST = 0.5;
const NEUTRAL = { light: 0x8c959fff, dark: 0x8b949eff };

function sharedValue(series: Resolved | undefined): number | undefined {
  const first = series?.values[0];
  return series?.values.every((value) => value === first) ? first : undefined;
}

/** What all elements have in common, and something neutral for whatever varies among them. */
function commonLook(
  target: Target,
  about: readonly ChannelName[],
  style: Style,
  theme: Theme,
): Look {
  const series: Partial<Record<ChannelName, Resolved>> = style[target];
  const shared = (channel: ChannelName) => sharedValue(series[channel]);
  const opacity = (channel: ChannelName) => {
    const isKey = about.some((shown) => channelType(target, shown) === 'color');
    const dilutesKey = isKey && !series[channel]?.explicit;
    return dilutesKey ? 1 : Math.max(FAINTEST, shared(channel) ?? 1);
  };
  const neutral = theme.dark ? NEUTRAL.dark : NEUTRAL.light;
  const contourColor = shared('contourColor');
  const sharedContour =
    contourColor === undefined ? 0 : Math.min(SWATCH.contour, shared('contourSize') ?? 0);
  const word = (channel: ChannelName) => {
    const index = shared(channel);
    return index === undefined ? undefined : series[channel]?.words.at(index);
  };
  // The default colour is also that of a first category.
  const color = target === 'edges' || series.color?.explicit ? shared('color') : undefined;
  const sizes = about.flatMap((channel) => SWATCH_ABOUT[channel] ?? []);
  return {
    color: color ?? neutral,
    hollow: color === undefined && about.every((channel) => channel === 'size'),
    size: sizes.length > 0 ? Math.max(...sizes) : SWATCH[target],
    shape: word('shape') ?? 'circle',
    headroom: about.includes('shape') ? TALLEST_SHAPE : 0,
    // A shared pattern or dash would hide what a small symbol is there to show.
    pattern: 'blank',
    dash: 'solid',
    curve: 0,
    alpha: opacity('alpha'),
    contourColor: contourColor ?? neutral,
    contourSize: about.includes('contourColor') ? SWATCH.contour : sharedContour,
    labelColor: shared('labelColor') ?? theme.ink,
    labelSize: SWATCH.label,
    labelAlpha: opacity('labelAlpha'),
    labelFont: word('labelFont'),
  };
}

/** Completes the values that the entries of a legend about some channels show. */
export function looks(
  target: Target,
  about: readonly ChannelName[],
  style: Style,
  theme: Theme,
): (shown: LegendValues) => Look {
  const common = commonLook(target, about, style, theme);
  const { nodes, edges } = style;
  const spell = ({ words }: Resolved, index?: number) =>
    index === undefined ? undefined : words.at(index);
  return ({ labelFont, shape, pattern, dash, ...numbers }) => ({
    ...common,
    ...numbers,
    labelFont: spell(style[target].labelFont, labelFont) ?? common.labelFont,
    shape: spell(nodes.shape, shape) ?? common.shape,
    pattern: spell(nodes.pattern, pattern) ?? common.pattern,
    dash: spell(edges.dash, dash) ?? common.dash,
  });
}
