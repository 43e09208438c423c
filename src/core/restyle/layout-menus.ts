import { GraphinkError } from '../errors.js';
import type { Figure } from '../figure/figure.js';
import { LAYOUT_KINDS, traitsOf, type LayoutTraits } from '../layouts/catalogue.js';
import type { Layout } from '../layouts/index.js';
import type { Field } from '../mappings/descriptors.js';
import { MissingColumn } from '../mappings/field.js';
import { check } from '../scene/check.js';
import { fieldKey, offersFor, withCurrent, type Choice, type Offer } from './fields.js';

type Kind = Layout['kind'];
type Ordering = Partial<Record<'groupBy' | 'sortBy', Field>>;

function groupsFor({ grouping, mostGroups }: LayoutTraits, offers: readonly Offer[]): Offer[] {
  if (!grouping) return [];
  // A measure may turn out to make more groups than the layout takes.
  return offers.filter(({ groups }) =>
    mostGroups ? groups > 0 && groups <= mostGroups : groups < Infinity,
  );
}

/** Whether the layout finds its coordinates, among the attributes that are on offer. */
function hasCoordinates(figure: Figure, kind: Kind, offers: readonly Offer[]): boolean {
  try {
    const { reads } = check({ ...figure, layout: { kind } as Layout }, 'layout');
    return reads.every(({ name }) => offers.some((offer) => offer.name === name));
  } catch (error) {
    if (error instanceof GraphinkError || error instanceof MissingColumn) return false;
    throw error;
  }
}

function choose(label: string, isChosen: boolean, layout: object, heading?: string): Choice {
  const value = { ...layout, sizes: undefined, kept: undefined } as Layout;
  return { label, heading, isChosen, change: { slot: 'layout', value } };
}

/** The layouts that suit the graph, and what the one in force can be grouped and sorted by. */
export function layoutMenus(figure: Figure) {
  const layout: Layout & Ordering = figure.layout;
  const offers = offersFor(figure, 'nodes');
  const inUse = (option: keyof Ordering) => (offer: Offer) =>
    fieldKey(figure.graph, 'nodes', offer.field) ===
    fieldKey(figure.graph, 'nodes', layout[option]);

  /** The grouping and the order carry over where they can. */
  const switchTo = (kind: Kind): Choice[] => {
    const traits = traitsOf({ kind });
    if (!traits.title || traits.suits?.(figure.graph) === false) return [];
    if (traits.readsCoordinates && !hasCoordinates(figure, kind, offers)) return [];
    const groups = groupsFor(traits, offers);
    const needsGroups = traits.grouping === 'required';
    const group = groups.find(inUse('groupBy')) ?? (needsGroups ? groups[0] : undefined);
    if (needsGroups && !group) return [];
    const order = traits.sorts && offers.find(inUse('sortBy'));
    const ordering = {
      ...(group && { groupBy: group.field }),
      ...(order && { sortBy: order.field }),
    };
    return [choose(traits.title, kind === layout.kind, { kind, ...ordering })];
  };
  const menuOf = (option: keyof Ordering, fields: readonly Offer[], isNeeded = false) =>
    withCurrent([
      ...(isNeeded ? [] : [choose('None', !layout[option], { ...layout, [option]: undefined })]),
      ...fields.map((offer) =>
        choose(
          offer.name,
          inUse(option)(offer),
          { ...layout, [option]: offer.field },
          offer.heading,
        ),
      ),
    ]);

  const traits = traitsOf(layout);
  return {
    layout: withCurrent(LAYOUT_KINDS.flatMap(switchTo)),
    groupBy: traits.grouping
      ? menuOf('groupBy', groupsFor(traits, offers), traits.grouping === 'required')
      : [],
    sortBy: traits.sorts ? menuOf('sortBy', offers) : [],
  };
}
