import type { Graph, Styling, Target } from '../data/graph.js';
import type { Figure } from '../figure/figure.js';

function keptStyling(styling: Styling, has: (target: Target, name: string) => boolean): Styling {
  const kept = (target: Target) =>
    styling[target] &&
    Object.fromEntries(Object.entries(styling[target]).filter(([, name]) => has(target, name)));
  const { position } = styling;
  const isPlaced = position && has('nodes', position.x) && has('nodes', position.y);
  return {
    ...styling,
    nodes: kept('nodes'),
    edges: kept('edges'),
    position: isPlaced ? position : undefined,
  };
}

/** `graph` without a trace, not even the name, of the attributes whose values stayed in the kernel. */
function selfContained(graph: Graph): Graph {
  const kept = {
    nodes: graph.nodes.filter(({ column }) => column),
    edges: graph.edges.filter(({ column }) => column),
  };
  const has = (target: Target, name: string) => kept[target].some((item) => item.name === name);
  return { ...graph, ...kept, styling: graph.styling && keptStyling(graph.styling, has) };
}

/** No kernel will send the values of an attribute that is stored by name alone. */
export function withoutBareNames(figure: Figure): Figure {
  const graph = selfContained(figure.graph);
  const names = new Set([...graph.nodes, ...graph.edges].map(({ name }) => name));
  const { tooltip } = figure.options;
  const shown = tooltip ? { tooltip: tooltip.filter((name) => names.has(name)) } : {};
  return { ...figure, graph, options: { ...figure.options, ...shown } };
}
