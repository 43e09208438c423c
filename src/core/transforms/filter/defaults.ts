/** Defaults that suit a crowd are too faint for the few elements that a relayout spreads out. */
import type { Source, Shown } from '../../mappings/field.js';
import type { Memo } from '../../memo.js';
import type { Resolved, Style } from '../../scene/scene.js';
import { resolveChannel, type Address } from '../../style/channel.js';
import { LIGHT } from '../../style/theme.js';
import { shownSource } from './relayout.js';

/** `own`, or if that is a constant default, the default for the graph of `part`. */
export function defaultOf(part: Source, address: Address, own: Resolved, followed?: Resolved) {
  if (own.explicit || own.values.length !== 1) return own;
  const found = resolveChannel(part, address, undefined, LIGHT, followed);
  return found.values.length === 1 ? found : own;
}

/** `style`, with the default sizes and opacities of a graph that has only the shown elements. */
export function withShownDefaults(memo: Memo, style: Style, source: Source, shown: Shown): Style {
  const { nodes, edges } = style;
  const part = memo.get('shown source', [shown], () => shownSource(source, shown));
  const fitted = (address: Address, own: Resolved, followed?: Resolved) =>
    memo.get(`shown ${address.target}.${address.channel}`, [own, followed, part], () =>
      defaultOf(part, address, own, followed),
    );
  return {
    nodes: memo.stable('shown nodes', {
      ...nodes,
      size: fitted({ target: 'nodes', channel: 'size' }, nodes.size),
    }),
    edges: memo.stable('shown edges', {
      ...edges,
      size: fitted({ target: 'edges', channel: 'size' }, edges.size),
      alpha: fitted({ target: 'edges', channel: 'alpha' }, edges.alpha, edges.color),
    }),
  };
}
