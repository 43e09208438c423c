import { encodeUtf8 } from '../../core/bytes.js';
import { oneOf } from '../../core/errors.js';
import type { Figure } from '../../core/figure/figure.js';
import { figureText } from '../../core/storage/file.js';
import { keptPositions, keptScales } from '../../core/scene/succession.js';
import type { Column } from '../../core/data/column.js';
import type { Target } from '../../core/data/graph.js';
import { channelNames } from '../../core/figure/channels.js';
import { traitsOf } from '../../core/layouts/catalogue.js';
import { paintStill, type StillFormat, type StillSize } from '../../core/paint/still.js';
import { snakeCase } from '../../core/python/literals.js';
import { check, type Slot } from '../../core/scene/check.js';
import type { Resolver } from '../../core/scene/resolver.js';
import { heightFor } from '../../core/transforms/facet/grid.js';
import { valuesOf } from '../../core/style/values.js';
import { pythonOf } from '../../core/python/script.js';
import { respell } from './spelling.js';

/** What every question about a view comes with. */
export interface View {
  readonly figure: Figure;
  /** Lives as long as the view does in the kernel. */
  readonly memory: { readonly resolver: Resolver };
}

/** The `measured` slots hold functions to tabulate, which must be shown the real measures. */
function checkSlots(view: View & Record<'slots' | 'measured', readonly Slot[]>): object[] {
  const source = view.memory.resolver.sourceFor(view.figure.graph);
  return view.slots.map((slot) => {
    // Only the real measure shows whether it makes more groups than the layout takes,
    // or too many panels.
    const isFaceted = slot === 'options' && view.figure.options.facet !== undefined;
    const limitsGroups = slot === 'layout' && traitsOf(view.figure.layout).mostGroups !== undefined;
    const { reads, warnings } =
      limitsGroups || isFaceted || view.measured.includes(slot)
        ? check(view.figure, slot, (request) => source.measure(request))
        : check(view.figure, slot);
    return { reads, warnings: warnings.map(respell) };
  });
}

function values(view: View & { target: Target; channel: string }): (string | number)[] {
  const channels = channelNames(view.target);
  const spellings = channels.map(snakeCase);
  const channel = channels[spellings.indexOf(oneOf('channel', view.channel, spellings))];
  return valuesOf(view.memory.resolver, view.figure, view.target, channel);
}

function facetHeight({ memory, figure }: View): number | undefined {
  const partition = memory.resolver.partition(figure);
  return partition && heightFor(partition);
}

function positions(view: View): Float64Array {
  return view.memory.resolver.positions(view.figure);
}

/** The `kept` of each slot that has something to hand on to a graph with these `ids`. */
function succession(view: View & { ids: Column; refit: boolean }): object {
  const { resolver } = view.memory;
  return {
    ...keptScales(resolver, view.figure, view.refit),
    layout: keptPositions(resolver, view.figure, view.ids),
  };
}

function still(view: View & { format: StillFormat; size: StillSize }): object {
  const { memory, figure, format, size } = view;
  const { svg, dpi, warnings } = paintStill(memory.resolver, figure, format, size);
  return { svg: encodeUtf8(svg), dpi, warnings: warnings.map(respell) };
}

/** What the kernel asks about a picture. */
export const VIEW_OPERATIONS = {
  check: checkSlots,
  values,
  positions,
  facetHeight,
  succession,
  still,
  figureText: ({ figure }: View) => figureText(figure),
  python: ({ figure }: View) => pythonOf(figure),
};
