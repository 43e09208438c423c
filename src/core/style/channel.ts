import { GraphinkError, within } from '../errors.js';
import type { Figure } from '../figure/figure.js';
import { hasFirstDefaults, type Graph, type Target } from '../data/graph.js';
import { channelOf, channelType, optionName, type ChannelName } from '../figure/channels.js';
import { choicesOf } from '../mappings/choices.js';
import type { Context, Outcome } from '../mappings/context.js';
import { isCorrelation } from '../mappings/correlation.js';
import type { Range } from '../mappings/descriptors.js';
import type { Source } from '../mappings/field.js';
import type { Guide } from '../mappings/guide.js';
import { keptSizes } from '../mappings/kept.js';
import { evaluateMapping, type Mapping } from '../mappings/kinds.js';
import { uniform } from '../mappings/series.js';
import { Vocabulary } from '../mappings/vocabulary.js';
import type { Resolved } from '../scene/scene.js';
import type { Theme } from './theme.js';
import { defaultFor, shades, standardRange, standardValue } from './defaults.js';
import { impliedByGraph } from './implied.js';

const DEEPEST_NESTING = 100;
const NOTHING: Resolved = { ...uniform(0), guides: [], explicit: false };

/** One channel of the nodes or of the edges. */
export interface Address {
  readonly target: Target;
  readonly channel: ChannelName;
}

/** A channel's values, with what other channels and the legends take from them. */
export interface Evaluated extends Resolved, Pick<Outcome, 'signs'> {
  /** Set on an opacity that the legends' symbols share. */
  readonly dimsLegends?: boolean;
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

/** The legend of the widths tells of the loops that are left out. */
function withRemark([first = { title: '', entries: [] }, ...rest]: readonly Guide[]): Guide[] {
  return [{ ...first, remark: 'The diagonal of ones is not drawn.' }, ...rest];
}

/** Evaluates `given`, or else the channel's default, which may follow another channel. */
export function resolveChannel(
  source: Source,
  address: Address,
  given: Mapping | undefined,
  theme: Theme,
  followed = NOTHING,
  range?: Range,
): Evaluated {
  const { target, channel } = address;
  const rule = defaultFor(target, channel);
  const mapping = given ?? impliedByGraph(source, address);
  const kept = mapping?.kept;
  const dimsLegends = target === 'edges' && channel === 'alpha' && !hasFirstDefaults(source.graph);
  return within(optionName(target, channel), () => {
    const context = contextFor({ ...source, kept }, address, undefined, range ?? keptSizes(kept));
    const { words } = context;
    if (mapping === undefined || asksForLabels(address, mapping)) {
      const { values } = rule.make(context, theme, followed);
      return { values, words, guides: [], explicit: mapping !== undefined, dimsLegends };
    }
    if (asksForShade(source.graph, address, mapping)) {
      return { values: shades(followed), words, guides: [], explicit: true };
    }
    const { values, missing, signs, guides: own } = context.evaluate(mapping);
    const hidesLoops = target === 'edges' && channel === 'size' && isCorrelation(source);
    const guides = hidesLoops ? withRemark(own) : own;
    return { values, missing, signs, words, guides, explicit: true, dimsLegends };
  });
}
