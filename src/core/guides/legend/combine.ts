/** Finds the channels that one legend can explain together. */
import { partOf } from '../../figure/channels.js';
import type { Guide, GuideEntry } from '../../mappings/guide.js';
import type { ChannelGuide, Resolved, Style } from '../../scene/scene.js';

/** Guides of different channels that have the same rows, for the same elements. */
export type Combined = readonly [ChannelGuide, ...ChannelGuide[]];

export function hasOwnTitle({ title, name }: Guide): boolean {
  return title !== name;
}

function wording({ name, note, ramp, entries }: Guide): string {
  const row = ({ label, count }: GuideEntry) => [label, count];
  const steps = ramp?.steps.map(({ label, clamps }) => [label, clamps]);
  return JSON.stringify([name, note, steps, entries.map(row)]);
}

/** Equal names and labels may still hide different data. */
function sortAlike(first: Guide, second: Guide, count: number): boolean {
  for (let element = 0; element < count; element++) {
    if (first.rowOf?.(element) !== second.rowOf?.(element)) return false;
    if (!Object.is(first.ramp?.datumOf?.(element), second.ramp?.datumOf?.(element))) return false;
  }
  return true;
}

function agree(first: ChannelGuide, second: ChannelGuide, style: Style): boolean {
  const [a, b] = [first.guide, second.guide];
  const isLabel = ({ target, channel }: ChannelGuide) => partOf(target, channel) === 'label';
  const fitOneSymbol =
    first.target === second.target &&
    first.channel !== second.channel &&
    isLabel(first) === isLabel(second);
  const showsData = (guide: Guide) => guide.name !== undefined && guide.icon === undefined;
  const titlesClash = hasOwnTitle(a) && hasOwnTitle(b) && a.title !== b.title;
  if (!fitOneSymbol || !showsData(a) || !showsData(b) || titlesClash) return false;
  const series: Partial<Record<string, Resolved>> = style[first.target];
  return wording(a) === wording(b) && sortAlike(a, b, series[first.channel]?.values.length ?? 0);
}

export function combine(guides: readonly ChannelGuide[], style: Style): Combined[] {
  const groups: [ChannelGuide, ...ChannelGuide[]][] = [];
  for (const guide of guides) {
    const group = groups.find((members) => members.every((other) => agree(other, guide, style)));
    if (group) group.push(guide);
    else groups.push([guide]);
  }
  return groups;
}
