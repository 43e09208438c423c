/** Which data values a ramp names. */
import { least } from 'd3-array';
import type { Column } from '../data/column.js';
import type { Sequential } from './descriptors.js';
import type { Domain } from './domain.js';
import type { Ramp, Tick } from './guide.js';
import { axisTicks, labelled, logTicks, stepTicks, type Labelled } from './ticks.js';

type Named = Labelled & Pick<Tick, 'clamps'>;

/** A round value within this share of the range from a clamping end gives way to it. */
const CROWDED = { axis: 0.08, steps: 0.2 };
/** A stretch of an axis this long with no tick is hard to read. */
const BARE = 0.4;
const EVEN_PLACES = [0, 0.25, 0.5, 0.75, 1];

/** The ends that some of `numbers` lie beyond, unless those get a value of their own. */
function clampingEnds(mapping: Sequential, { low, high }: Domain, numbers: Float64Array) {
  const direction = Math.sign(high - low);
  const ends = [
    ...(mapping.below === undefined ? [{ side: -direction, limit: low }] : []),
    ...(mapping.above === undefined ? [{ side: direction, limit: high }] : []),
  ];
  return ends.filter(({ side, limit }) => numbers.some((datum) => side * datum > side * limit));
}

/** A transform cannot be inverted, so its axis gets spare values for `evenlySpread` to pick from. */
function spareValues({ transform }: Sequential, { low, high }: Domain, column: Column): number[] {
  const [start, end] = [Math.min(low, high), Math.max(low, high)];
  if (!transform || column.type === 'category' || column.type === 'date' || start === end)
    return [];
  const fine = axisTicks({ low, high, log: false, place: () => NaN }, column, 10);
  const logs = start > 0 && column.type === 'number' ? logTicks(start, end, 5) : [];
  return [...fine.map(({ datum }) => datum), ...logs];
}

export function valuesToName(
  mapping: Sequential,
  domain: Domain,
  column: Column,
  numbers: Float64Array,
): Record<'axis' | 'spare' | 'steps', Named[]> {
  const ends = clampingEnds(mapping, domain, numbers);
  const withEnds = (round: number[], crowded: number): Named[] => {
    const isClear = (datum: number) =>
      ends.every(({ limit }) => Math.abs(domain.place(datum) - domain.place(limit)) > crowded);
    const data = new Set([...round.filter(isClear), ...ends.map(({ limit }) => limit)]);
    const ascending = [...data].sort((a, b) => a - b);
    return labelled(ascending, column).map((named) => {
      const clamps = ends.find(({ limit }) => limit === named.datum);
      return clamps ? { ...named, clamps } : named;
    });
  };
  const dataOf = (list: Labelled[]) => list.map(({ datum }) => datum);
  const spare = spareValues(mapping, domain, column);
  return {
    axis: withEnds(dataOf(axisTicks(domain, column)), CROWDED.axis),
    spare: spare.length > 0 ? withEnds(spare, 0) : [],
    steps: withEnds(dataOf(stepTicks(domain, column)), CROWDED.steps),
  };
}

/** The usual `axis`, unless it leaves much of the bar bare and there are `spare` ticks. */
export function evenlySpread(axis: Tick[], spare: Tick[]): Tick[] {
  const places = [0, ...axis.map(({ at }) => at), 1].sort((a, b) => a - b);
  const isEven = places.slice(1).every((at, index) => at - places[index] <= BARE);
  if (isEven || spare.length === 0) return axis;
  const nearest = EVEN_PLACES.map((place) => least(spare, ({ at }) => Math.abs(at - place)));
  return spare.filter((tick) => tick.clamps || nearest.includes(tick));
}

/** The ramp for `count` elements that took the value of element `originOf`, or of none for -1. */
export function rampFor(ramp: Ramp, count: number, originOf: (element: number) => number): Ramp {
  const datumOf = (element: number) => ramp.datumOf?.(originOf(element)) ?? NaN;
  const placeOf = (element: number) => ramp.placeOf?.(originOf(element)) ?? NaN;
  const recheck = ({ clamps, ...tick }: Tick): Tick => {
    for (let element = 0; clamps && element < count; element++) {
      if (clamps.side * datumOf(element) > clamps.side * clamps.limit) return { ...tick, clamps };
    }
    return tick;
  };
  return {
    ...ramp,
    datumOf,
    placeOf,
    ticks: ramp.ticks.map(recheck),
    steps: ramp.steps.map(recheck),
  };
}
