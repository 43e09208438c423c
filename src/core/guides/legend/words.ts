/** The legends as sentences, for those who cannot see them. */
import { plural } from '../../data/describe.js';
import type { GuideEntry } from '../../mappings/guide.js';
import type { ChannelGuide, Style } from '../../scene/scene.js';
import { guidesOf } from '../../style/series.js';
import { needsLegend } from './legend.js';
import { withoutRepeats } from './repeats.js';
import { inWords } from './text.js';

const MOST_NAMED = 20;

function sentence({ target, channel, guide }: ChannelGuide): string {
  const { title, ramp, entries, note } = guide;
  const noun = target === 'nodes' ? 'node' : 'edge';
  const row = ({ label, count }: GuideEntry) =>
    count === undefined ? label : `${label} (${plural(count, noun)})`;
  const parts = entries.slice(0, MOST_NAMED).map(row);
  if (entries.length > MOST_NAMED) parts.push(`and ${entries.length - MOST_NAMED} more`);
  const steps = ramp?.steps.map(({ label }) => label) ?? [];
  if (steps.length > 0) {
    parts.unshift(
      steps.length > 1 ? `a scale marked from ${steps[0]} to ${steps.at(-1)}` : steps[0],
    );
  }
  const subject = `${target === 'nodes' ? 'Node' : 'Edge'} ${inWords(channel)}`;
  const name = title || (ramp ? 'a value' : 'a group');
  return `${subject} shows ${name}${note ? ` (${note})` : ''}: ${parts.join(', ')}.`;
}

export function legendsInWords(style: Style): string[] {
  return withoutRepeats(guidesOf(style).filter(needsLegend)).map(sentence);
}
