import { GraphinkError, within } from '../errors.js';
import type { Figure } from '../figure/figure.js';
import type { Graph, Target } from '../data/graph.js';
import { channelOf, channelType, optionName, type ChannelName } from '../figure/channels.js';
import { choicesOf } from '../mappings/choices.js';
import type { Context } from '../mappings/context.js';
import type { Range } from '../mappings/descriptors.js';
import type { Source } from '../mappings/field.js';
import { evaluateMapping, type Mapping } from '../mappings/kinds.js';
import { uniform } from '../mappings/series.js';
import { Vocabulary } from '../mappings/vocabulary.js';
import type { Resolved } from '../scene/scene.js';
import type { Theme } from './theme.js';
import { defaultFor, shades, standardRange, standardValue } from './defaults.js';

const DEEPEST_NESTING = 100;
const NOTHING: Resolved = { ...uniform(0), guides: [], explicit: false };

/** One channel of the nodes or of the edges. */
export interface Address {
  readonly target: Target;
  readonly channel: ChannelName;
}

export function contextFor(
  source: Source,
  { target, channel }: Address,
  type = channelType(target, channel),
  range = standardRange(source.graph, target, channel),
): Context {
  const words = new Vocabulary();
  const choices = choicesOf(type);
  const shared = {
    ...source,
    channel,
    type,
    words,
    standard: choices ? words.add(choices.cycle[0]) : standardValue(source.graph, target, channel),
    range,
  };
  const nested = (elements: Target, depth: number): Context => {
    if (depth > DEEPEST_NESTING) {
      throw new GraphinkError(`mappings nest more than ${DEEPEST_NESTING} deep.`);
    }
    const evaluate: Context['evaluate'] = (mapping, next = elements) =>
      evaluateMapping(mapping, nested(next, depth + 1));
    return { ...shared, target: elements, evaluate };
  };
  return nested(target, 0);
}

export function mappingOf(figure: Figure, { target, channel }: Address): Mapping | undefined {
  return (figure[target] as Partial<Record<ChannelName, Mapping>>)[channel];
}

/** `true` on a channel of text asks for the default labels. */
function asksForLabels({ target, channel }: Address, mapping: Mapping): boolean {
  return channelType(target, channel) === 'text' && 'value' in mapping && mapping.value === true;
}

/** "node" as a contour's colour asks for a shade of the fill, unless it names an attribute. */
function asksForShade(graph: Graph, { target, channel }: Address, mapping: Mapping): boolean {
  if (!channelOf(target, channel).shadeOf) return false;
  if (mapping.kind === 'fixed') return 'value' in mapping && mapping.value === 'node';
  const isNode = mapping.kind === 'auto' && mapping.field === 'node' && mapping.cmap === undefined;
  return isNode && !graph.nodes.some(({ name }) => name === 'node');
}

/** The channel whose values `resolveChannel` needs as `followed`, if any. */
export function channelFollowed(figure: Figure, address: Address): ChannelName | undefined {
  const mapping = mappingOf(figure, address);
  const { follows, shadeOf } = channelOf(address.target, address.channel);
  if (mapping === undefined) return follows;
  return asksForShade(figure.graph, address, mapping) ? shadeOf : undefined;
}

/** Evaluates `given`, or else the channel's default, which may follow another channel. */
export function resolveChannel(
  source: Source,
  address: Address,
  given: Mapping | undefined,
  theme: Theme,
  followed = NOTHING,
  range?: Range,
): Resolved {
  const rule = defaultFor(address.target, address.channel);
  const mapping = given ?? rule.implied?.(source.graph, address.target);
  return within(optionName(address.target, address.channel), () => {
    const context = contextFor({ ...source, kept: mapping?.kept }, address, undefined, range);
    const { words } = context;
    if (mapping === undefined || asksForLabels(address, mapping)) {
      const { values } = rule.make(context, theme, followed);
      return { values, words, guides: [], explicit: mapping !== undefined };
    }
    if (asksForShade(source.graph, address, mapping)) {
      return { values: shades(followed), words, guides: [], explicit: true };
    }
    const { values, missing, guides } = context.evaluate(mapping);
    return { values, missing, words, guides, explicit: true };
  });
}
