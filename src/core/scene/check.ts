import { oneOf } from '../errors.js';
import type { Figure } from '../figure/figure.js';
import { checkOptions } from '../figure/options.js';
import { countOf, type Target } from '../data/graph.js';
import { channelNames, optionName, TARGETS, type ChannelName } from '../figure/channels.js';
import type { Source } from '../mappings/field.js';
import { directionColumn } from '../style/direction.js';
import { partitionOf } from '../transforms/facet/partition.js';
import { shownBy } from '../transforms/filter/shown.js';
import { placeNodes } from './positions.js';
import { mappingOf, resolveChannel } from '../style/channel.js';
import { unshownByCells } from '../style/heat.js';
import { listHighlights } from '../style/picks.js';
import { oversize } from '../style/oversize.js';
import { LIGHT } from '../style/theme.js';

/** A part of a Figure that changes on its own. */
export type Slot = 'layout' | 'options' | 'filter' | `${Target}.${ChannelName}`;

interface Checked {
  /** The attributes whose values the slot needs. */
  readonly reads: { readonly target: Target; readonly name: string }[];
  readonly warnings: string[];
}

/** Finds the mistakes in one slot by evaluating it, with zeros in place of all heavy work. */
export function check(figure: Figure, slot: Slot, measure?: Source['measure']): Checked {
  const { graph } = figure;
  const reads = new Map<string, Checked['reads'][number]>();
  const warnings = new Set<string>();
  const source: Source = {
    graph,
    measure: measure ?? (({ target }) => ({ values: new Float64Array(countOf(graph, target)) })),
    onRead: (target, name) => reads.set(`${target}.${name}`, { target, name }),
  };
  if (slot === 'options') {
    checkOptions(figure.options, graph);
    // Which edges have arrows travels with the option that sizes them.
    directionColumn(source);
    partitionOf(source, figure.options.facet);
    listHighlights(figure.options.highlights ?? [], source);
  } else if (slot === 'filter') {
    const warn = (message: string) => warnings.add(`\`filter\`: ${message}`);
    if (figure.filter) shownBy(figure.filter, { ...source, warn });
  } else if (slot === 'layout') {
    const warn = (message: string) => warnings.add(`\`layout\`: ${message}`);
    placeNodes(figure, { ...source, warn }, () => new Float64Array(2 * graph.nodeCount));
  } else {
    const [elements, name] = slot.split('.');
    const target = oneOf('target', elements, TARGETS);
    const address = { target, channel: oneOf('channel', name, channelNames(target)) };
    const warn = (message: string) => warnings.add(`${optionName(target, name)}: ${message}`);
    const resolved = resolveChannel(
      { ...source, warn },
      address,
      mappingOf(figure, address),
      LIGHT,
    );
    const doubt = slot === 'nodes.size' && oversize(figure, resolved);
    if (doubt) warn(doubt);
    const unshown = unshownByCells(figure, address.channel);
    if (unshown) warn(unshown);
  }
  return { reads: [...reads.values()], warnings: [...warnings] };
}

export function checkEverySlot(figure: Figure): Checked[] {
  const channels = TARGETS.flatMap((target) =>
    channelNames(target).map((channel) => `${target}.${channel}` as const),
  );
  const slots: Slot[] = ['options', ...channels, 'layout', 'filter'];
  return slots.map((slot) => check(figure, slot));
}

/** Checks every slot, and returns the warnings. */
export function checkAll(figure: Figure): string[] {
  return checkEverySlot(figure).flatMap(({ warnings }) => warnings);
}
