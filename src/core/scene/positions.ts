import type { Figure, Moved } from '../figure/figure.js';
import { place } from '../layouts/index.js';
import type { LayoutContext, Placement } from '../layouts/layout.js';
import type { Shown, Source } from '../mappings/field.js';
import type { Mapping } from '../mappings/kinds.js';
import { at } from '../mappings/series.js';
import { resolveChannel } from '../style/channel.js';
import { LIGHT } from '../style/theme.js';
import { defaultOf } from '../transforms/filter/defaults.js';
import { placeShown, shownSource } from '../transforms/filter/relayout.js';

/** The node sizes that the layout leaves room for; undefined is the default size. */
export function sizesOf({ layout, nodes }: Figure): Mapping | undefined {
  return layout.sizes === undefined ? nodes.size : (layout.sizes ?? undefined);
}

/** With `shown`, only those elements are laid out. */
export function placeNodes(
  figure: Figure,
  source: Source,
  run: LayoutContext['run'],
  shown?: Shown,
): Placement {
  const radii = () => {
    const address = { target: 'nodes', channel: 'size' } as const;
    const own = resolveChannel(source, address, sizesOf(figure), LIGHT);
    const sizes = shown ? defaultOf(shownSource(source, shown), address, own) : own;
    // Rounding hides the last bits of logarithms, in which hosts may differ.
    const radius = (node: number) => Math.round(32 * at(sizes, node)) / 64;
    return new Float64Array(figure.graph.nodeCount).map((_, node) => radius(node));
  };
  const context = { ...source, radii, run };
  return shown ? placeShown(figure.layout, context, shown) : place(figure.layout, context);
}

/** The stored result of the layout's Task, unless that was for another number of nodes. */
export function settledFor({ settled }: Figure, shown?: Shown): Float64Array | undefined {
  if (!shown || !settled) return settled;
  return settled.length === 2 * shown.nodes.reduce((sum, flag) => sum + flag, 0)
    ? settled
    : undefined;
}

export function withMoved(xy: Float64Array, moved?: Moved): Float64Array {
  if (!moved?.nodes.length) return xy;
  const result = xy.slice();
  moved.nodes.forEach((node, index) => {
    result[2 * node] = moved.xy[2 * index];
    result[2 * node + 1] = moved.xy[2 * index + 1];
  });
  return result;
}
