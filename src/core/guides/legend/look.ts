import type { Target } from '../../data/graph.js';
import {
  channelNames,
  channelOf,
  channelType,
  TARGETS,
  type CHANNELS,
  type ChannelName,
} from '../../figure/channels.js';
import { LARGEST_SIZE } from '../../mappings/constant.js';
import { clamp } from '../../numbers.js';
import type { Resolved, Style } from '../../scene/scene.js';
import type { Evaluated } from '../../style/channel.js';
import type { Theme } from '../../style/theme.js';

/** The types whose values are names, which a `Series` holds as indices. */
const NAMED = ['font', 'style', 'shape', 'pattern', 'dash'] as const;

type ValuesOf<Table> = {
  readonly [Name in Exclude<keyof Table, 'label' | 'labelFont'>]: Table[Name] extends {
    type: (typeof NAMED)[number];
  }
    ? string
    : number;
};

/** The channel values of one symbol. */
export interface Look extends ValuesOf<typeof CHANNELS.nodes>, ValuesOf<typeof CHANNELS.edges> {
  readonly labelFont?: string;
  /** The least height of a node's symbol, as a multiple of its size. */
  readonly headroom: number;
  /** Drawn as an outline, since a fill would read as a colour that means something. */
  readonly hollow: boolean;
}

/** The values that an entry stands for, as they are in a `Series`. */
export type LegendValues = { readonly [Channel in ChannelName]?: number };

/** The size of a symbol that is not about size: enough to tell its colour. */
const SWATCH = { nodes: 10, edges: 3, contour: 2 };
/** The values that the elements do not lend: a shared pattern would hide what a symbol shows. */
const ELSEWHERE = Object.fromEntries(
  TARGETS.flatMap((target) =>
    channelNames(target).map((name) => [name, channelOf(target, name).legend?.elsewhere]),
  ),
);
/** Opacity that suits a crowd of elements would hide a lone symbol. */
const FAINTEST = 0.5;
/** Lines are as faint as the picture's, so that they can be matched, while they still show. */
const FAINTEST_LINE = 0.2;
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
  const series: Partial<Record<ChannelName, Evaluated>> = style[target];
  const shared = (channel: ChannelName) => sharedValue(series[channel]);
  const opacity = (channel: ChannelName) => {
    if (series[channel]?.dimsLegends) return Math.max(FAINTEST_LINE, shared(channel) ?? 1);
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
  const legends = about.map((channel) => channelOf(target, channel).legend);
  const sizes = legends.flatMap((legend) => legend?.size ?? []);
  return {
    ...ELSEWHERE,
    color: color ?? neutral,
    hollow: color === undefined && about.every((channel) => channel === 'size'),
    size: sizes.length > 0 ? Math.max(...sizes) : SWATCH[target],
    shape: word('shape') ?? 'circle',
    headroom: Math.max(0, ...legends.map((legend) => legend?.headroom ?? 0)),
    alpha: opacity('alpha'),
    contourColor: contourColor ?? neutral,
    contourSize: about.includes('contourColor') ? SWATCH.contour : sharedContour,
    labelColor: shared('labelColor') ?? theme.ink,
    labelAlpha: opacity('labelAlpha'),
    labelFont: word('labelFont'),
    labelStyle: word('labelStyle') ?? 'normal',
  } as Look;
}

/** Completes the values that the entries of a legend about some channels show. */
export function looks(
  target: Target,
  about: readonly ChannelName[],
  style: Style,
  theme: Theme,
): (shown: LegendValues) => Look {
  const common = commonLook(target, about, style, theme);
  const series: Partial<Record<ChannelName, Resolved>> = style[target];
  const spell = (channel: ChannelName, value?: number) => {
    const type = channelType(target, channel);
    // A function is checked on the data, and may give anything for a tick in between.
    if (type === 'size' && value !== undefined) return clamp(value || 0, 0, LARGEST_SIZE);
    const isNamed = NAMED.some((named) => named === type);
    return isNamed && value !== undefined ? series[channel]?.words.at(value) : value;
  };
  return (shown) => {
    const values = channelNames(target).map((name) => [name, spell(name, shown[name])]);
    return { ...common, ...Object.fromEntries(values.filter(([, value]) => value !== undefined)) };
  };
}
