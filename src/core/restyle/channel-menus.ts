import type { Figure } from '../figure/figure.js';
import { channelType, type ChannelType } from '../figure/channels.js';
import { choicesOf, FEW_NUMBERS } from '../mappings/choices.js';
import type { Auto, Qualitative, Sequential } from '../mappings/descriptors.js';
import { fieldNamed } from '../mappings/field.js';
import type { Mapping } from '../mappings/kinds.js';
import { isPlain } from '../python/mappings.js';
import { mappingOf, type Address } from '../style/channel.js';
import { standardRange } from '../style/defaults.js';
import {
  attributeOffer,
  fieldKey,
  offersFor,
  withCurrent,
  type Choice,
  type Menu,
  type Offer,
} from './fields.js';

type Editable = Auto | Sequential | Qualitative;

const SCALES = { lin: 'Linear', sqrt: 'Square root', log: 'Logarithmic', eqhist: 'Equalised' };
const RAMPS = {
  Sequential: 'viridis magma plasma inferno cividis Blues Greens Oranges Reds Purples Greys YlGnBu',
  Diverging: 'coolwarm RdBu BrBG PuOr Spectral',
};
const PALETTES = { Qualitative: 'tab10 tab20 Set1 Set2 Dark2 Paired' };

function suits({ isQuantity, groups }: Offer, type: ChannelType): boolean {
  const choices = choicesOf(type);
  if (choices) return groups <= Math.min(choices.cycle.length, isQuantity ? FEW_NUMBERS : Infinity);
  if (type === 'color') return isQuantity || groups < Infinity;
  return type === 'text' || isQuantity;
}

function isEditable(mapping?: Mapping): mapping is Editable {
  if (mapping?.kind === 'sequential') return isPlain(mapping);
  return mapping?.kind === 'auto' || mapping?.kind === 'qualitative';
}

/** A name that is no data is a constant, and is shown as one. */
function constantOf(mapping?: Mapping): string | undefined {
  if (mapping?.kind === 'fixed' && 'value' in mapping) return String(mapping.value);
  return mapping?.kind === 'auto' && typeof mapping.field === 'string' ? mapping.field : undefined;
}

type Chooser = (label: string, isChosen: boolean, value?: Mapping, heading?: string) => Choice;

function scaleMenu(mapping: Editable, offer: Offer, start: Partial<Sequential>, choose: Chooser) {
  const { kind, field, title, legend } = mapping;
  // A palette makes no ramp.
  const kept = { field, title, legend, cmap: kind === 'qualitative' ? undefined : mapping.cmap };
  const base = kind === 'sequential' ? mapping : { ...kept, ...start, kind: 'sequential' as const };
  const current = kind === 'sequential' ? (mapping.scale ?? 'lin') : kind;
  const scales = Object.entries(SCALES)
    .filter(([scale]) => offer.isQuantity && (scale !== 'log' || offer.isPositive))
    .map(([scale, label]) => choose(label, scale === current, { ...base, scale }));
  const categories = { ...kept, kind: 'qualitative', cmap: 'tab10' } as const;
  const mayBeGroups = start.outRange === undefined && offer.isQuantity && offer.groups <= 10;
  if (scales.length === 0) return [];
  return withCurrent([
    choose('Automatic', kind === 'auto', { ...kept, kind: 'auto' }),
    ...scales,
    ...(mayBeGroups ? [choose('Categories', kind === 'qualitative', categories)] : []),
  ]);
}

function colormapMenu(mapping: Editable, offer: Offer, choose: Chooser): Menu {
  if (mapping.kind === 'qualitative' && mapping.pairs) return [];
  const isRamp = mapping.kind !== 'qualitative' && offer.isQuantity;
  const named = Object.entries(isRamp ? RAMPS : { ...PALETTES, ...RAMPS }).flatMap(
    ([heading, names]) =>
      names
        .split(' ')
        .map((cmap) => choose(cmap, cmap === mapping.cmap, { ...mapping, cmap }, heading)),
  );
  return withCurrent(
    [choose('Default', !mapping.cmap, { ...mapping, cmap: undefined }), ...named],
    typeof mapping.cmap === 'string' ? mapping.cmap : undefined,
  );
}

/** The choices that make sense for one channel, each with the change that it would make. */
export function channelMenus(figure: Figure, address: Address) {
  const { graph } = figure;
  const { target, channel } = address;
  const type = channelType(target, channel);
  const given = mappingOf(figure, address);
  const mapping = isEditable(given) ? { ...given, kept: undefined } : undefined;
  const choose: Chooser = (label, isChosen, value, heading) => ({
    label,
    heading,
    isChosen,
    change: { slot: `${target}.${channel}`, value },
  });

  const key = fieldKey(graph, target, mapping?.field);
  const isCurrent = ({ field }: Offer) => fieldKey(graph, target, field) === key;
  const offers = offersFor(figure, target).filter((one) => isCurrent(one) || suits(one, type));
  const full = typeof mapping?.field === 'string' && fieldNamed(graph, target, mapping.field);
  // What the channel already shows has left the kernel, whatever the tooltips may show.
  if (full && 'attribute' in full && !offers.some(isCurrent)) {
    const shown = attributeOffer(graph, target, full.attribute);
    if (shown) offers.unshift(shown);
  }
  const fields = offers.map((offer) =>
    choose(offer.name, isCurrent(offer), { kind: 'auto', field: offer.field }, offer.heading),
  );
  const data = withCurrent([choose('Default', !given), ...fields], constantOf(given));

  const offer = offers.find(isCurrent);
  if (!mapping || !offer || type === 'text' || choicesOf(type)) {
    return { data, scale: [], colormap: [] };
  }
  const isColor = type === 'color';
  const start = isColor ? {} : { outRange: standardRange(graph, target, channel) };
  return {
    data,
    scale: scaleMenu(mapping, offer, start, choose),
    colormap: isColor ? colormapMenu(mapping, offer, choose) : [],
  };
}
