/** Some of a Figure's elements, and the scene that shows them off. */
import type { Target } from '../data/graph.js';
import { at } from '../mappings/series.js';
import { remember } from '../memo.js';
import type { Network } from '../primitives/table.js';
import { originOf } from './origin.js';
import type { Resolved, Scene } from '../scene/scene.js';

/** In the Figure's indices. Without `edges`, those between the nodes belong to it. */
export interface Subset {
  readonly nodes: Uint32Array;
  readonly edges?: Uint32Array;
}

/** 1 for each element of a scene that is meant. */
type Flags = Readonly<Record<Target, Uint8Array>>;

/** Defaults for a crowd are too faint for a few elements. */
const LEAST = { nodeSize: 5, edgeSize: 1, alpha: 0.8 };

/** 1 for each drawn element that shows one of the Figure's `elements`. */
export function flagged(network: Network, target: Target, elements: Uint32Array): Uint8Array {
  const wanted = new Uint8Array(elements.reduce((most, index) => Math.max(most, index + 1), 0));
  for (const element of elements) wanted[element] = 1;
  const flags = new Uint8Array(network[target].count);
  return flags.map((_, index) => wanted[originOf(network, target, index)] ?? 0);
}

/** An edge that is asked for brings its ends along. */
export function flagsOf(network: Network, subset: Subset): Flags {
  const { source, target } = network.edges;
  const nodes = flagged(network, 'nodes', subset.nodes);
  if (!subset.edges) {
    const between = (_: number, edge: number) => nodes[source[edge]] & nodes[target[edge]];
    return { nodes, edges: new Uint8Array(source.length).map(between) };
  }
  const edges = flagged(network, 'edges', subset.edges);
  edges.forEach((flag, edge) => {
    if (flag) nodes[source[edge]] = nodes[target[edge]] = 1;
  });
  return { nodes, edges };
}

/** `node` first, then its neighbours, with the drawn edges that lead to them. */
export function neighborhoodOf(network: Network, node: number): Required<Subset> {
  const { source, target } = network.edges;
  const [nodes, edges] = [new Set([node]), new Set<number>()];
  for (let edge = 0; edge < source.length; edge++) {
    const from = originOf(network, 'nodes', source[edge]);
    const to = originOf(network, 'nodes', target[edge]);
    if (from !== node && to !== node) continue;
    nodes.add(from).add(to);
    edges.add(originOf(network, 'edges', edge));
  }
  return { nodes: Uint32Array.from(nodes), edges: Uint32Array.from(edges) };
}

function atLeast(series: Resolved, least: number): Resolved {
  return { ...series, values: series.values.map((value) => value && Math.max(least, value)) };
}

/** `scene`, with no element too small or too faint to be seen alone. */
export const emboldened = remember(
  ({ nodes, edges }: Scene) => [nodes, edges],
  ({ nodes, edges }): Pick<Scene, Target> => ({
    nodes: { ...nodes, size: atLeast(nodes.size, LEAST.nodeSize) },
    edges: {
      ...edges,
      size: atLeast(edges.size, LEAST.edgeSize),
      alpha: atLeast(edges.alpha, LEAST.alpha),
    },
  }),
);

/** `label`, blank for the elements that are not flagged. */
export function masked(label: Resolved, flags: Uint8Array): Resolved {
  if (label.values.length === 1 && !label.words.at(label.values[0])) return label;
  const values = new Float64Array(flags.length).map((_, index) =>
    flags[index] ? at(label, index) : -1,
  );
  return { ...label, values, words: { at: (word) => (word < 0 ? '' : label.words.at(word)) } };
}

/** `scene`, with labels on the flagged elements alone. */
export function labelledOnly(scene: Scene, flags: Flags): Scene {
  const { nodes, edges } = scene;
  return {
    ...scene,
    nodes: { ...nodes, label: masked(nodes.label, flags.nodes) },
    edges: { ...edges, label: masked(edges.label, flags.edges) },
  };
}
