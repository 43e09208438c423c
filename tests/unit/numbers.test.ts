import { makeFigure } from '../../src/core/binding/build.js';
import { pythonOf } from '../../src/core/python/script.js';
import * as graphink from '../../src/index.js';

const { attribute, evaluate, fixed, load, measureValues, positions, readGraph } = graphink;
const { sequential, toGraphink, toGraphology, toSvg, top } = graphink;

const friends = {
  nodes: [
    { id: 'a', name: 'Ada', age: 36 },
    { id: 'b', name: 'Bo', age: 20 },
    { id: 'c', name: 'Cy', age: 52 },
    { id: 'd', name: 'Di' },
  ],
  links: [
    { source: 'a', target: 'b', weight: 3, mood: -0.9 },
    { source: 'b', target: 'c', weight: 1, mood: 0.1 },
    { source: 'c', target: 'd', weight: 4, mood: 0.5 },
  ],
};
const size = sequential(attribute('mood').abs(), { outRange: [1, 9] });
const options = {
  nodes: { label: top(2, { by: 'age', text: 'id' }) },
  edges: { size, color: sequential('mood', { cmap: 'RdBu', center: 0 }) },
};

it('labels the top few by name, and points there from a bare number', () => {
  const labels = (value) => evaluate(friends, 'nodes', 'label', value);
  expect(labels(top(1))).toEqual(['', 'Bo', '', '']);
  expect(labels(top(9, { by: 'age', text: ({ id }) => id }))).toEqual(['a', 'b', 'c', '']);
  expect(labels(fixed(2))).toEqual(['2', '2', '2', '2']);
  expect(() => labels(2)).toThrow('Use top(2)');
});

it('maps magnitudes', () => {
  expect(evaluate(friends, 'edges', 'size', size)).toEqual([9, 1, 5]);
});

it('reopens top, abs and center, and copies them as Python', () => {
  expect(toSvg(load(toGraphink(friends, options)))).toBe(toSvg(friends, options));
  const code = pythonOf(makeFigure(readGraph(friends), options));
  expect(code).toContain('gi.top(2, by="age", text="id")');
  expect(code).toContain('abs(gi.attribute("mood"))');
  expect(code).toContain('center=0');
});

it('copies a number that is a label as `fixed`', () => {
  const figure = makeFigure(readGraph(friends), { nodes: { label: fixed(2) } });
  expect(pythonOf(figure)).toContain('node_label=gi.fixed(2)');
});

it('filters the edges by a bare test of disparity', () => {
  const graph = toGraphology(friends, { filter: graphink.measure('disparity').lt(0.5) });
  expect(graph.mapEdges((_, { shown }) => shown)).toEqual([true, false, true]);
});

it('measures disparity on the edges, by their weight', () => {
  const values = [...measureValues(friends, 'disparity')];
  expect(values).toEqual([1 / 4, 3 / 4, 1 / 5].map((value) => expect.closeTo(value)));
});

describe('toGraphology', () => {
  it('has the numbers of the picture', () => {
    const measures = { nodes: ['degree'], edges: ['disparity'] };
    const graph = toGraphology(friends, { nodes: { color: 'community' }, measures });
    const [x, y] = positions(friends)[1];
    const community = measureValues(friends, 'community')[1];
    expect(graph.getNodeAttributes('b')).toEqual({
      name: 'Bo',
      age: 20,
      community,
      degree: 2,
      x,
      y,
    });
    expect(graph.getEdgeAttributes('b', 'a')).toEqual({ weight: 3, mood: -0.9, disparity: 0.25 });
    expect(graph.getAttribute('modularity')).toBeCloseTo(1 / 6);
  });

  it('keeps parallel edges, and refuses to merge nodes', () => {
    const links = [...friends.links, { source: 'b', target: 'a' }];
    expect(toGraphology({ ...friends, links }).edges('a', 'b')).toHaveLength(2);
    expect(() => toGraphology({ nodes: [1, '1'], links: [] })).toThrow('two nodes');
  });
});
