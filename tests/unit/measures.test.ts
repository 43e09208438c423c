import { DirectedGraph, UndirectedGraph } from 'graphology';
import louvain from 'graphology-communities-louvain';
import { centrality, graph as metrics } from 'graphology-metrics';
import { measureValues } from '../../src/api/measures.js';
import { makeFigure } from '../../src/core/binding/build.js';
import { MEASURE_NAMES } from '../../src/core/data/measures/catalogue.js';
import { computeMeasure } from '../../src/core/data/measures/compute.js';
import { sampleOrigins } from '../../src/core/data/measures/sample.js';
import { seededRandom } from '../../src/core/random.js';
import { Resolver } from '../../src/core/scene/resolver.js';
import { runTask } from '../../src/core/tasks.js';
import { graphOf } from './graphs.js';

/** No loops or parallel edges. A share of the edges stay inside blocks of 20 nodes. */
function randomLinks(nodes, edges, seed, inside = 0) {
  const random = seededRandom(seed);
  const pick = (count) => Math.floor(random() * count);
  const links = new Map();
  while (links.size < edges) {
    const a = pick(nodes);
    const b = random() < inside ? a - (a % 20) + pick(20) : pick(nodes);
    if (a !== b) links.set(Math.min(a, b) * nodes + Math.max(a, b), [a, b]);
  }
  return [...links.values()];
}

function toGraphology(count, links, directed = false) {
  const graph = directed ? new DirectedGraph() : new UndirectedGraph();
  for (let node = 0; node < count; node++) graph.addNode(node);
  for (const [a, b] of links) graph.addEdge(a, b);
  return graph;
}

const close = (values) => Array.from(values, (value: number) => expect.closeTo(value, 7));
const TRIANGLE = [
  [0, 1],
  [1, 2],
  [2, 0],
];

describe.each([false, true])('beside graphology, directed: %s', (directed) => {
  const links = randomLinks(60, 200, 1);
  const theirs = toGraphology(60, links, directed);
  const tight = { tolerance: 1e-12, maxIterations: 1000, getEdgeWeight: null };

  it.each([
    ['betweenness', () => centrality.betweenness(theirs)],
    ['closeness', () => centrality.closeness(theirs, { wassermanFaust: true })],
    ['pagerank', () => centrality.pagerank(theirs, tight)],
    ['centrality', () => centrality.degree(theirs)],
  ])('agrees on %s', (name, oracle) => {
    const ours = measureValues(graphOf(60, links, { directed }), name);
    expect([...ours]).toEqual(close(Object.values(oracle())));
  });
});

describe('community', () => {
  it.each([0, 0.4, 0.8])('is as modular as graphology’s, with %s of edges in blocks', (inside) => {
    const links = randomLinks(1000, 4000, 2, inside);
    const groups = measureValues(graphOf(1000, links), 'community');
    const theirs = toGraphology(1000, links);
    const ours = metrics.modularity(theirs, { getNodeCommunity: (node) => groups[node] });
    const { modularity } = louvain.detailed(theirs, { rng: seededRandom(1) });
    expect(ours).toBeGreaterThanOrEqual(modularity);
  });

  it('repeats itself, and numbers the groups from the largest', () => {
    const graph = graphOf(200, randomLinks(200, 500, 3));
    const groups = measureValues(graph, 'community');
    const sizes = [];
    for (const group of groups) sizes[group] = (sizes[group] ?? 0) + 1;
    expect(sizes).toEqual(sizes.toSorted((a, b) => b - a));
    expect(measureValues(graph, 'community')).toEqual(groups);
  });

  it('follows the weights', () => {
    const ring = [0, 1, 2, 3].map((node) => [node, (node + 1) % 4]);
    const graph = graphOf(4, ring, { edges: { a: [9, 1, 9, 1], b: [1, 9, 0, 9] } });
    expect([...measureValues(graph, 'community', { weight: 'a' })]).toEqual([0, 0, 1, 1]);
    expect([...measureValues(graph, 'community', { weight: 'b' })]).toEqual([0, 1, 1, 0]);
  });
});

describe('a graph too big for exact paths', () => {
  // A long path, whose exact values are known, and a separate path of three nodes.
  const long = 40_000;
  const links = Array.from({ length: long + 2 }, (_, node) => [node, node + 1]);
  links.splice(long - 1, 1);
  // Lone nodes use up the budget without costing time, which keeps the sample small.
  const count = 500_000;
  const middle = long / 2;

  it.each([false, true])('has its betweenness estimated, directed: %s', (directed) => {
    const onWarning = jest.fn();
    const values = measureValues(graphOf(count, links, { directed }), 'betweenness', { onWarning });
    const paths = (node) => (values[node] * (count - 1) * (count - 2)) / (directed ? 1 : 2);
    expect(paths(middle) / (middle * (middle - 1))).toBeCloseTo(1, 1);
    expect(paths(long + 1)).toBeCloseTo(1, 9);
    expect(onWarning.mock.calls).toEqual([
      [expect.stringMatching(/^betweenness: estimated from [\d,]+ of 500,000 nodes$/)],
    ]);
  });

  it('has its closeness estimated, but for small components', () => {
    const values = measureValues(graphOf(count, links), 'closeness', { onWarning: jest.fn() });
    expect(values[middle] * (long / 4) * (count / long)).toBeCloseTo(1, 1);
    expect(values[long + 1] * (count - 1)).toBeCloseTo(2, 9);
  });

  it('is searched from every node when asked to be exact', () => {
    const { origins, note } = sampleOrigins(graphOf(count, links), true);
    expect([new Set(origins).size, note]).toEqual([count, undefined]);
  });
});

describe('awkward graphs', () => {
  it.each(MEASURE_NAMES)('%s is defined with no nodes, and with only loops', (name) => {
    expect(measureValues(graphOf(0), name)).toHaveLength(0);
    const loops = [0, 0, 1].map((node) => [node, node]);
    expect(measureValues(graphOf(3, loops), name).every(Number.isFinite)).toBe(true);
  });

  it('gives the eigenvector of an acyclic graph as far as it got, and says so', () => {
    const onWarning = jest.fn();
    const chain = graphOf(3, TRIANGLE.slice(0, 2), { directed: true });
    expect(measureValues(chain, 'eigenvector', { onWarning })[2]).toBeCloseTo(1, 5);
    expect(onWarning).toHaveBeenCalledWith('eigenvector: approximate: did not converge');
  });

  it.each([
    ['core_number', 1, /"core_number" takes no `weight`.*"pagerank"/],
    ['pagerank', -1, /must be finite and not negative, but "w" holds -1/],
    ['betweenness', 0, /must be finite and above zero, but "w" holds 0/],
    ['degree', Infinity, /must be finite, but "w" holds Infinity/],
  ])('refuses %s with a weight of %s', (name, weight, message) => {
    const graph = graphOf(3, TRIANGLE, { edges: { w: [1, weight, 1] } });
    expect(() => measureValues(graph, name, { weight: 'w' })).toThrow(message);
  });
});

describe('the work', () => {
  const graph = graphOf(200, randomLinks(200, 900, 4));

  it('is done once per graph, and degrees need no task', () => {
    const labels = [];
    const resolver = new Resolver((task) => (labels.push(task.label), runTask(task)));
    const nodes = { size: 'pagerank', color: 'pagerank', label: 'indegree' };
    const figure = makeFigure(graph, { nodes });
    for (const channel of Object.keys(nodes)) resolver.channel(figure, 'nodes', channel);
    expect(labels).toEqual(['Computing pagerank']);
  });

  it.each([
    'betweenness',
    'closeness',
    'pagerank',
    'eigenvector',
    'clustering',
    'core_number',
    'community',
  ])('of %s reports rising progress', (name) => {
    const shares = [];
    computeMeasure(graph, { name, target: 'nodes', exact: false }, (done) => shares.push(done));
    expect(shares.length).toBeGreaterThan(1);
    expect([0, ...shares, 1]).toEqual([0, ...shares, 1].sort((a, b) => a - b));
  });
});
