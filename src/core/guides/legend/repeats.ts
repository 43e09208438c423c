import { sum } from 'd3-array';
import type { Guide, GuideEntry } from '../../mappings/guide.js';
import { NO_ROW } from '../../mappings/recount.js';
import type { ChannelGuide } from '../../scene/scene.js';

const MOST_VARIETY = 4;

function keyOf({ label, value }: GuideEntry): string {
  return `${value} ${label}`;
}

function contentOf({ title, ramp, entries }: Guide): string {
  return JSON.stringify([title, ramp?.ticks, ramp?.samples, entries.map(keyOf)]);
}

/** Keeps the entries that the nodes' legend lacks, and sums the rest up in one. */
function abridge(guide: Guide, lender: Guide): Guide {
  const { title, note, remark, ramp, entries, borrowers = '' } = guide;
  const known = new Set(lender.entries.map(keyOf));
  const own = entries.filter((entry) => !known.has(keyOf(entry)));
  const borrowed = entries.filter((entry) => known.has(keyOf(entry)));
  const variety = (ramp?.steps ?? borrowed).slice(0, MOST_VARIETY).map(({ value }) => value);
  const isCounted = !ramp && borrowed.every(({ count }) => count !== undefined);
  const count = isCounted ? sum(borrowed, (entry) => entry.count) : undefined;
  const summary = { label: borrowers, value: variety[0], variety, count };
  const kept = variety.length > 0 ? [summary, ...own] : own;
  const rows = entries.map((entry) => Math.max(0, kept.indexOf(entry)));
  const rowOf = (element: number) => rows[guide.rowOf?.(element) ?? NO_ROW] ?? NO_ROW;
  return { title, note, remark, entries: kept, rowOf };
}

/** Edges that take their values from the nodes do not repeat a legend that the nodes have. */
export function withoutRepeats(guides: readonly ChannelGuide[]): ChannelGuide[] {
  return guides.map((shown) => {
    const { lender } = shown.guide;
    if (!lender) return shown;
    const isShown = guides.some(
      ({ target, channel, guide }) =>
        target === 'nodes' && channel === shown.channel && contentOf(guide) === contentOf(lender),
    );
    return isShown ? { ...shown, guide: abridge(shown.guide, lender) } : shown;
  });
}
