import { attribute, toSvg } from '../../src/index.js';

const graph = {
  nodes: [
    { id: 'a', age: 20 },
    { id: 'b', age: 30 },
    { id: 'c', age: 40 },
  ],
  edges: [
    { source: 'a', target: 'b', weight: 1 },
    { source: 'b', target: 'c', weight: 2 },
  ],
};

test.each([
  [attribute('age').gt(25), '2 nodes and 1 edge'],
  [attribute('weight').gt(1), '3 nodes and 1 edge'],
  [{ nodes: ['a', 'c'] }, '2 nodes and 0 edges'],
  [{ edges: ({ source }) => source === 'a' }, '3 nodes and 1 edge'],
])('a filter shows what passes it: %#', (filter, shown) => {
  expect(toSvg(graph, { filter })).toContain(`shows ${shown}`);
});

test('a filter names its mistakes', () => {
  expect(() => toSvg(graph, { filter: { nodes: ['z'] } })).toThrow(/filter.*no node "z"/);
  expect(() => toSvg(graph, { filter: attribute('wieght').gt(1) })).toThrow(/filter/);
});
