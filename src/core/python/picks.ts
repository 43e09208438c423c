/** The calls that pick out nodes and edges. */
import type { Graph, Target } from '../data/graph.js';
import type { Annotation, Highlight } from '../figure/figure.js';
import type { Predicate } from '../mappings/predicate.js';
import { nodeCode, testCode } from './data.js';
import { call, items, literal, optional, Unwritable } from './literals.js';

function nodesCode(indices: readonly number[] | undefined, graph: Graph): string | undefined {
  return indices?.length ? `[${items(indices, (index) => nodeCode({ index }, graph))}]` : undefined;
}

/** A pair of ends stands for all the edges between them, so `picked` must have those. */
function edgeCode(index: number, picked: readonly number[], graph: Graph): string {
  const { source, target } = graph;
  const isTwin = (from: number, other: number) =>
    from === source[index] && target[other] === target[index] && !picked.includes(other);
  if (source.some(isTwin)) throw new Unwritable('it picks one of several parallel edges');
  const [from, to] = [source[index], target[index]].map((end) => nodeCode({ index: end }, graph));
  return `(${from}, ${to})`;
}

function elementsCode(highlight: Highlight, target: Target, graph: Graph): string | undefined {
  const given = highlight[target];
  if (given && 'op' in given) return testCode(given as Predicate, { graph, target });
  if (!given?.length) return given && '[]';
  if (target === 'nodes') return nodesCode(given, graph);
  return `[${items(given, (edge) => edgeCode(edge, given, graph))}]`;
}

export function highlightCode(highlight: Highlight, graph: Graph): string {
  const ends = highlight.path?.map((index) => nodeCode({ index }, graph));
  return call('view.highlight', [], {
    nodes: elementsCode(highlight, 'nodes', graph),
    edges: elementsCode(highlight, 'edges', graph),
    path: ends && `(${ends.join(', ')})`,
    incoming: nodesCode(highlight.incoming, graph),
    outgoing: nodesCode(highlight.outgoing, graph),
    style: optional(highlight.style),
    label: optional(highlight.label),
    color: optional(highlight.color),
    size: optional(highlight.size),
    alpha: optional(highlight.alpha),
  });
}

export function annotationCode({ text, nodes, edges, at }: Annotation, graph: Graph): string {
  return call('view.annotate', [literal(text)], {
    nodes: nodesCode(nodes, graph),
    edge: edges?.length ? edgeCode(edges[0], edges, graph) : undefined,
    at: optional(at),
  });
}
