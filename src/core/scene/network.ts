/** From the Figure's nodes and edges to the rows that are drawn. Each step remembers its result. */
import { indicesUpTo } from '../arrays.js';
import { hasFirstDefaults, topologyOf, type Target } from '../data/graph.js';
import { DEFAULT_ARROW_SIZE, type Figure } from '../figure/figure.js';
import { hubsOf, isPointMark, pathShapeOf, withPathsInView } from '../layouts/edge-paths.js';
import type { Placement } from '../layouts/layout.js';
import type { Source } from '../mappings/field.js';
import type { Memo } from '../memo.js';
import type { Network } from '../primitives/table.js';
import { arrowlessEdges, directionColumn } from '../style/direction.js';
import { highlighted, raisedBy } from '../style/highlights.js';
import { spacedEdges, spacedNodes } from '../style/spacing.js';
import { layoutCopies } from '../transforms/copies.js';
import { byWeight, weightsOf } from '../transforms/order.js';
import { select, type Selection } from '../transforms/select.js';
import type { Fit, Style } from './scene.js';

const UNPLACED = new Float64Array();

/** A layout's result, with the rows that it draws. */
export interface Arrangement {
  readonly copies?: Selection;
  /** It keeps the clones and the edges in view. */
  readonly placement: Placement;
}

export function arrangementOf(
  memo: Memo,
  { graph, options }: Figure,
  placed: Placement,
): Arrangement {
  const { highlights } = options;
  const copies = memo.get('copies', [placed, highlights], () =>
    layoutCopies(graph, placed, raisedBy(graph, 'edges', highlights)),
  );
  const placement = memo.get('in view', [placed], () => withPathsInView(placed, copies ?? graph));
  return { copies, placement };
}

/** The rows before there is a fit: they have no positions, and sizes that may yet shrink. */
export function unplacedNetwork(
  memo: Memo,
  figure: Figure,
  source: Source,
  style: Style,
  { copies, placement }: Arrangement,
): Network {
  const { graph, options } = figure;
  const { highlights, arrowSize = DEFAULT_ARROW_SIZE } = options;
  const [directions, count] = [directionColumn(source), graph.source.length];
  const whole: Network = {
    nodes: {
      ...style.nodes,
      count: graph.nodeCount,
      ids: graph.ids,
      xy: UNPLACED,
      raised: memo.get('raised', [highlights], () => raisedBy(graph, 'nodes', highlights)),
    },
    edges: {
      ...style.edges,
      ...topologyOf(graph),
      count,
      shape: pathShapeOf(placement),
      arrowScale: arrowSize / DEFAULT_ARROW_SIZE,
      arrowless: memo.get(
        'arrowless',
        [directions],
        () => directions && arrowlessEdges(directions, count),
      ),
    },
  };
  const drawn = copies ? select(whole, copies) : whole;
  const weights = hasFirstDefaults(graph) ? [] : weightsOf(figure, source, style.edges);
  if (weights.length === 0) return stableNetwork(memo, 'unplaced', drawn);
  const order = memo.get('edge order', [copies, highlights, ...weights], () =>
    byWeight(drawn.edges, weights, raisedBy(graph, 'edges', highlights)),
  );
  const { nodes, edges } = select(drawn, order);
  return stableNetwork(memo, 'unplaced', { nodes, edges: { ...edges, isOrdered: true } });
}

/** `network` at `xy`, with the sizes that follow the fit, and then the highlights. */
export function placedNetwork(
  memo: Memo,
  { graph, options: { highlights } }: Figure,
  network: Network,
  { placement, fit, xy }: { placement: Placement; fit: Fit; xy: Float64Array },
): Network {
  const finished = <T extends Target>(
    target: T,
    space: (rows: Network[T], placement: Placement, fit: Fit) => Network[T],
  ) =>
    memo.get(`finished ${target}`, [network[target], placement, fit, highlights], () =>
      highlighted(space(network[target], placement, fit), {
        graph,
        target,
        highlights: highlights ?? [],
        origin: network[target].origin,
        keepsSize: target === 'edges' && isPointMark(placement.edges),
      }),
    );
  const { count } = network.nodes;
  const fromLayout = memo.get('places', [placement], () => ({
    place: placement.clones && indicesUpTo(count),
    hub: hubsOf(placement),
  }));
  return {
    nodes: { ...finished('nodes', spacedNodes), ...fromLayout, xy },
    edges: finished('edges', spacedEdges),
  };
}

/** A table whose columns are all unchanged stays the same object. */
export function stableNetwork(memo: Memo, name: string, { nodes, edges }: Network): Network {
  return { nodes: memo.stable(`${name} nodes`, nodes), edges: memo.stable(`${name} edges`, edges) };
}
