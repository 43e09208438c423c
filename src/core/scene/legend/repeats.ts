import { plural } from '../../graph/describe.js';
import type { Guide, GuideEntry } from '../../mappings/guide.js';
import type { ChannelGuide } from '../scene.js';

function keyOf({ label, value }: GuideEntry): string {
  return `${value} ${label}`;
}

function contentOf({ title, ramp, entries }: Guide): string {
  return JSON.stringify([title, ramp?.ticks, ramp?.samples, entries.map(keyOf)]);
}

/** Keeps the heading and the entries that the nodes' legend lacks. */
function abridge(guide: Guide, lender: Guide): Guide {
  const known = new Set(lender.entries.map(keyOf));
  const entries = guide.entries.filter((entry) => !known.has(keyOf(entry)));
  const total = (list: readonly GuideEntry[]) =>
    list.reduce((sum, { count = 0 }) => sum + count, 0);
  const edges = guide.ramp ? 'edges' : plural(total(guide.entries) - total(entries), 'edge');
  const note = [guide.note, `${edges} drawn like the nodes`].filter(Boolean).join('; ');
  return { title: guide.title, note, entries };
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
