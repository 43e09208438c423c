import { GraphinkError } from '../errors.js';
import { plural } from './describe.js';

/** The largest graph that is read. docs/performance.md has the time and memory that it takes. */
export const LIMIT = { nodes: 1_000_000, edges: 5_000_000 } as const;

/** Refuses a graph past the limit. A reader that cannot count ahead gives its counts so far. */
export function checkSize(nodes: number, edges: number, { soFar = false } = {}): void {
  if (nodes <= LIMIT.nodes && edges <= LIMIT.edges) return;
  const spell = (size: { nodes: number; edges: number }) =>
    `${plural(size.nodes, 'node')} and ${plural(size.edges, 'edge')}`;
  throw new GraphinkError(
    `this graph has ${soFar ? 'at least ' : ''}${spell({ nodes, edges })}, and graphink draws up` +
      ` to ${spell(LIMIT)}. Draw a subgraph, such as one community or the nodes of highest degree,` +
      ' or the graph of its groups: in Python, graphink.aggregate(edges, nodes=…, by=…) computes' +
      ' that from tables of any size.',
  );
}
