/** Steps over all the channels of a style. */
import { CHANNELS, TARGETS, type ChannelName } from '../figure/channels.js';
import type { ChannelGuide, Resolved, Style } from '../scene/scene.js';

/** `style` may be a scene, whose tables have other columns too. */
export function guidesOf(style: Style): ChannelGuide[] {
  return TARGETS.flatMap((target) =>
    Object.entries(style[target])
      .filter(([name]) => name in CHANNELS[target])
      .flatMap(([channel, { guides }]) =>
        guides.map((guide) => ({ target, channel: channel as ChannelName, guide })),
      ),
  );
}

export function mapChannels<Channels extends Style[keyof Style]>(
  channels: Channels,
  change: (series: Resolved, name: string) => Resolved,
): Channels {
  const entries = Object.entries(channels).map(([name, series]) => [name, change(series, name)]);
  return Object.fromEntries(entries);
}
