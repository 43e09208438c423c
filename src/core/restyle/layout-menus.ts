import { GraphinkError } from '../errors.js';
import type { Figure } from '../figure/figure.js';
import { HIVE_AXES } from '../layouts/by-data/hive.js';
import { ownCoordinates } from '../layouts/given/coordinates.js';
import type { Layout } from '../layouts/index.js';
import type { Field } from '../mappings/descriptors.js';
import { MissingColumn } from '../mappings/field.js';
import { check } from '../scene/check.js';
import { fieldKey, offersFor, withCurrent, type Choice, type Offer } from './fields.js';

const NAMES = {
  auto: 'Automatic',
  force: 'Force',
  forceatlas2: 'ForceAtlas2',
  layered: 'Layered',
  concentric: 'Concentric',
  circos: 'Circos',
  arc: 'Arc',
  matrix: 'Matrix',
  parallel: 'Parallel',
  hive: 'Hive',
  given: 'Own positions',
  geo: 'Geographic',
} as const satisfies Partial<Record<Layout['kind'], string>>;

type Kind = keyof typeof NAMES;
type Ordering = Partial<Record<'groupBy' | 'sortBy', Field>>;

const NEEDS_GROUPS = ['parallel', 'hive'];
const SORTED = ['circos', 'arc', 'matrix', ...NEEDS_GROUPS];
const GROUPED = ['force', ...SORTED];

function groupsFor(kind: string, offers: readonly Offer[]): Offer[] {
  // A measure may turn out to make more groups than a hive has axes.
  return offers.filter(({ groups }) =>
    kind === 'hive' ? groups > 0 && groups <= HIVE_AXES : groups < Infinity,
  );
}

/** Whether the layout finds its coordinates, among the attributes that are on offer. */
function hasCoordinates(figure: Figure, kind: 'given' | 'geo', offers: readonly Offer[]): boolean {
  if (kind === 'given' && !ownCoordinates(figure.graph)) return false;
  try {
    const { reads } = check({ ...figure, layout: { kind } }, 'layout');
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
    if ((kind === 'given' || kind === 'geo') && !hasCoordinates(figure, kind, offers)) return [];
    const groups = GROUPED.includes(kind) ? groupsFor(kind, offers) : [];
    const needsGroups = NEEDS_GROUPS.includes(kind);
    const group = groups.find(inUse('groupBy')) ?? (needsGroups ? groups[0] : undefined);
    if (needsGroups && !group) return [];
    const order = SORTED.includes(kind) && offers.find(inUse('sortBy'));
    const ordering = {
      ...(group && { groupBy: group.field }),
      ...(order && { sortBy: order.field }),
    };
    return [choose(NAMES[kind], kind === layout.kind, { kind, ...ordering })];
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

  const { kind } = layout;
  return {
    layout: withCurrent((Object.keys(NAMES) as Kind[]).flatMap(switchTo)),
    groupBy: GROUPED.includes(kind)
      ? menuOf('groupBy', groupsFor(kind, offers), NEEDS_GROUPS.includes(kind))
      : [],
    sortBy: SORTED.includes(kind) ? menuOf('sortBy', offers) : [],
  };
}
