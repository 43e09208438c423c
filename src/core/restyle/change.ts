import type { Annotation, Figure } from '../figure/figure.js';
import type { Target } from '../data/graph.js';
import type { Layout } from '../layouts/index.js';
import type { ChannelName } from '../figure/channels.js';
import type { Mapping } from '../mappings/kinds.js';
import { sizesOf } from '../scene/positions.js';

/** A new layout, dragged callouts, or a channel's new mapping. No mapping means the default. */
export type Restyle =
  | { readonly slot: 'layout'; readonly value: Layout }
  | { readonly slot: 'options.annotations'; readonly value: readonly Annotation[] }
  | { readonly slot: `${Target}.${ChannelName}`; readonly value?: Mapping };

/** As after a setter in Python, only a new layout moves the nodes. */
export function restyled(figure: Figure, change: Restyle): Figure {
  if (change.slot === 'layout') {
    const layout = { ...change.value, sizes: figure.nodes.size ?? null };
    return { ...figure, layout, moved: undefined, settled: undefined, camera: undefined };
  }
  if (change.slot === 'options.annotations') {
    return { ...figure, options: { ...figure.options, annotations: change.value } };
  }
  const [target, channel] = change.slot.split('.') as [Target, ChannelName];
  const entries = Object.entries({ ...figure[target], [channel]: change.value });
  const mustFreeze = change.slot === 'nodes.size' && figure.layout.sizes === undefined;
  return {
    ...figure,
    [target]: Object.fromEntries(entries.filter(([, mapping]) => mapping)),
    ...(mustFreeze && { layout: { ...figure.layout, sizes: sizesOf(figure) ?? null } }),
  };
}
