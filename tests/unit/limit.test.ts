import { readGraph } from '../../src/index.js';

// The arrays have only holes, so reading any element would fail in another way.
it.each([
  ['1,000,001 nodes and 0 edges', { nodes: new Array(1_000_001) }],
  ['1 node and 5,000,001 edges', { nodes: [0], links: new Array(5_000_001) }],
])('refuses %s unread, and says what to do instead', (size, graph) => {
  expect(() => readGraph(graph)).toThrow(new RegExp(`has ${size}, .* subgraph, .*aggregate`));
});

it('stops reading a file where it passes the limit', () => {
  const text = `graph [${'node []'.repeat(1_000_001)} never closed`;
  expect(() => readGraph(text, { format: 'gml' })).toThrow('at least 1,000,001 nodes');
});
