/** The mappings that a graph, or the mapping of another channel, asks for where the user gave none. */
import { asCategories } from '../data/column.js';
import { DEFAULT_PALETTE } from '../color/palette.js';
import { hasFirstDefaults, type Graph, type Target } from '../data/graph.js';
import type { Figure } from '../figure/figure.js';
import type { ChannelName } from '../figure/channels.js';
import { CORRELATION, isCorrelation } from '../mappings/correlation.js';
import { hasAttribute, readAttribute, type Source } from '../mappings/field.js';
import type { Mapping } from '../mappings/kinds.js';
import { holdsLongNumbers, labelAttribute } from '../mappings/names.js';
import type { Address, Evaluated } from './channel.js';

const MODE = 'mode';
/** It shows on light and dark pages, and is the grey of the legends' symbols. */
const EVEN_OUTLINE: Mapping = { kind: 'fixed', value: '#8c959f' };

type Rule = (source: Source) => Mapping | undefined;

/** Sizes that are quantities are mapped as if the user had named their attribute. */
function sizesAsData({ styling }: Graph, target: Target): Mapping | undefined {
  const attribute = styling?.quantities ? styling[target]?.size : undefined;
  return attribute === undefined ? undefined : { kind: 'auto', field: { attribute } };
}

const byCorrelation: Rule = (source) =>
  isCorrelation(source) ? { kind: 'auto', field: { attribute: CORRELATION } } : undefined;

const byMode: Rule = (source) => {
  const { graph } = source;
  if (graph.styling?.nodes?.color !== undefined || !hasAttribute(graph, 'nodes', MODE)) return;
  const { codes } = asCategories(readAttribute(source, 'nodes', MODE));
  if (new Set(codes.filter((code) => code >= 0)).size !== 2) return;
  return { kind: 'qualitative', field: { attribute: MODE }, cmap: DEFAULT_PALETTE.name };
};

const withoutKeys: Rule = ({ graph }) =>
  labelAttribute(graph) === undefined && holdsLongNumbers(graph.ids)
    ? { kind: 'fixed', value: false }
    : undefined;

const RULES: Record<Target, Partial<Record<ChannelName, Rule>>> = {
  nodes: { color: byMode, label: withoutKeys },
  edges: { size: byCorrelation, alpha: byCorrelation },
};

export function impliedByGraph(source: Source, { target, channel }: Address): Mapping | undefined {
  const { graph } = source;
  const own = channel === 'size' ? sizesAsData(graph, target) : undefined;
  return own ?? (hasFirstDefaults(graph) ? undefined : RULES[target][channel]?.(source));
}

/** `resolve` gives another channel of the same elements. */
export function impliedByChannels(
  { graph, nodes }: Figure,
  { target, channel }: Address,
  resolve: (channel: ChannelName) => Evaluated,
): Mapping | undefined {
  if (hasFirstDefaults(graph)) return undefined;
  if (channel === 'color' && graph.styling?.[target]?.color === undefined) {
    return resolve('size').signs;
  }
  // Dark outlines on the pale nodes alone would pass for data.
  const hasMappedWidth =
    channel === 'contourColor' && nodes.contourSize && resolve('contourSize').values.length > 1;
  return hasMappedWidth ? EVEN_OUTLINE : undefined;
}
