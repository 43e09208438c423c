import { seededRandom } from '../../src/core/random.js';
import { arc, circos, geo, hive, matrix, parallel, positions, toSvg } from '../../src/index.js';
import { graphOf, withValues } from './graphs.js';

const range = (count) => Array.from({ length: count }, (_, node) => node);
const placesOf = (graph, options) => positions(graph, arc(options)).map(([x]) => x / 2);

describe('the order of nodes', () => {
  it.each([
    ['numbers, with missing ones last', [10, null, 2, -Infinity], [2, 3, 1, 0]],
    ['text by code point', ['😀', 'alpha', 'ﬁ', 'Zeta'], [3, 1, 2, 0]],
    ['numbers before text', ['a', 10, 9], [2, 1, 0]],
    ['dates', [new Date('2020-02-01'), new Date('1960-01-01')], [1, 0]],
    [
      'tuples, item by item',
      [
        [1, 10],
        [1, 9],
        [0, 11],
      ],
      [2, 1, 0],
    ],
    ['ties in graph order', [1, 0, 1, 0], [2, 0, 3, 1]],
  ])('sorts %s', (_, values, places) => {
    expect(placesOf(withValues(values), { sortBy: 'v' })).toEqual(places);
    expect(placesOf(withValues(values), { groupBy: 'v' })).toEqual(places);
  });

  it('follows an ordered category', () => {
    const levels = ['low', 'mid', 'high'];
    const column = { type: 'category', codes: Int32Array.of(2, 0, 1), levels, ordered: true };
    expect(placesOf(graphOf(3), { groupBy: { column } })).toEqual([2, 0, 1]);
  });

  it('groups and sorts by measures', () => {
    const graph = graphOf(5, [
      [0, 2],
      [0, 4],
      [1, 3],
    ]);
    expect(placesOf(graph, { groupBy: 'community', sortBy: 'degree' })).toEqual([2, 3, 0, 4, 1]);
  });

  it('leaves gaps between groups, and also where a ring closes', () => {
    const graph = withValues(['a', 'b', 'a', 'b']);
    expect(placesOf(graph, { groupBy: 'v', gap: 1.5 })).toEqual([0, 3.5, 1, 4.5]);
    const ring = positions(graph, circos({ groupBy: 'v', gap: 1 }));
    const apart = (a, b) => Math.hypot(ring[a][0] - ring[b][0], ring[a][1] - ring[b][1]);
    expect(apart(0, 2)).toBeCloseTo(2);
    expect(apart(2, 1)).toBeCloseTo(2 * Math.sqrt(3));
    expect(apart(3, 0)).toBeCloseTo(2 * Math.sqrt(3));
  });
});

describe('sorting by crossings', () => {
  /** Links between near neighbours on a ring whose order the node numbers hide. */
  function hiddenRing(seed, groupAt, count = 60) {
    const random = seededRandom(seed);
    const keys = range(count).map(random);
    const ring = range(count).sort((a, b) => keys[a] - keys[b]);
    const links = ring.flatMap((node, at) =>
      [1, 2 + Math.floor(3 * random())].map((step) => [node, ring[(at + step) % count]]),
    );
    const v = range(count).map((node) => groupAt(ring.indexOf(node)));
    return { links, v, graph: graphOf(count, links, { nodes: { v } }) };
  }

  function crossings(links, xy) {
    const side = (p, q, r) => {
      const area = (q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0]);
      return Math.abs(area) < 1e-9 ? 0 : area;
    };
    const lines = links.map((link) => link.map((node) => xy[node]));
    const splits = ([p, q], [r, s]) => side(p, q, r) * side(p, q, s) < 0;
    return lines.flatMap((a) => lines.filter((b) => splits(a, b) && splits(b, a))).length / 2;
  }

  it.each([
    ['a ring', circos, () => 0],
    ['a ring of groups', circos, (at) => Math.floor(at / 15)],
    ['two columns', parallel, (at) => at % 2],
    ['a hive', hive, (at) => at % 3],
  ])('at least halves them on %s, and keeps the groups', (_, layout, groupAt) => {
    for (const seed of [1, 2, 3]) {
      const { graph, links, v } = hiddenRing(seed, groupAt);
      const before = positions(graph, layout({ groupBy: 'v' }));
      const after = positions(graph, layout({ groupBy: 'v', sortBy: 'crossings' }));
      const seats = (xy) => xy.map((point, node) => `${v[node]} ${point}`).sort();
      expect(crossings(links, after)).toBeLessThan(crossings(links, before) / 2);
      expect(seats(after)).toEqual(seats(before));
      expect(positions(graph, layout({ groupBy: 'v', sortBy: 'crossings' }))).toEqual(after);
    }
  });

  it('leaves a tree without any', () => {
    const random = seededRandom(4);
    const links = range(50).map((node) => [node + 1, Math.floor(random() * (node + 1))]);
    expect(crossings(links, positions(graphOf(51, links), circos({ sortBy: 'crossings' })))).toBe(
      0,
    );
  });

  it('never adds any on a ring', () => {
    const random = seededRandom(5);
    for (let trial = 0; trial < 20; trial++) {
      const links = range(14).map(() => range(2).map(() => Math.floor(9 * random())));
      const count = (layout) => crossings(links, positions(graphOf(9, links), layout));
      expect(count(circos({ sortBy: 'crossings' }))).toBeLessThanOrEqual(count('circos'));
    }
  });
});

describe.each([0, 1, 2])('a graph of %i nodes', (count) => {
  const links = [[], [[0, 0]], [[0, 1]]][count];
  const nodes = { v: range(count), Lng: range(count), LAT: range(count) };
  const ordered = [circos, arc, parallel, hive, matrix].flatMap((layout) => [
    layout({ groupBy: 'v' }),
    layout({ groupBy: 'community', sortBy: 'crossings' }),
  ]);

  it.each([...ordered, 'circos', 'arc', 'matrix', 'geo'])('is drawn by %j', (layout) => {
    const graph = graphOf(count, links, { nodes });
    expect(positions(graph, layout).flat().filter(Number.isFinite)).toHaveLength(2 * count);
    expect(toSvg(graph, { layout })).not.toMatch(/NaN|Infinity/);
  });
});

it.each([
  [
    1,
    hive({ groupBy: 'v', clone: false }),
    [
      [0, 2],
      [0, 1],
    ],
  ],
  [0, hive({ groupBy: 'v', clone: false }), [[0, 2]]],
  [0, hive({ groupBy: 'v' }), [[0, 1]]],
  [1, arc({ edgeStyle: 'hive' }), [[1, 2]]],
  [1, circos({ edgeStyle: 'hive' }), [[1, 1]]],
  [0, { kind: 'force', edgeStyle: 'hive' }, [[0, 1]]],
])('gives %i warnings of hive edges left out by %j with the edges %j', (count, layout, links) => {
  const onWarning = jest.fn();
  toSvg(graphOf(3, links, { nodes: { v: ['a', 'a', 'b'] } }), { layout, onWarning });
  expect(onWarning.mock.calls).toEqual(
    Array(count).fill([expect.stringMatching(/on one axis are not drawn/)]),
  );
});

it('warns of nodes that a map has to guess', () => {
  const graph = graphOf(3, [[0, 2]], { nodes: { lon: [1, 5, null], lat: [2, 6, 3] } });
  const onWarning = jest.fn();
  expect(positions(graph, geo(), { onWarning }).slice(0, 2)).toEqual([
    [1, 2],
    [5, 6],
  ]);
  expect(onWarning).toHaveBeenCalledWith(expect.stringContaining('1 node without coordinates'));
});

it.each(
  [
    [() => hive({ groupBy: 'v' }), /at most 3 groups, but `groupBy` gives 4: "a", "b"/],
    [() => circos({ groupBy: 'w' }), /no node attribute "w"/],
    [() => circos({ groupBy: 'empty' }), /no node has a value for `groupBy` "empty"/],
    [() => 'parallel', /parallel needs `groupBy`/],
    [() => geo(), /geo needs `longitude`/],
    [() => arc({ gap: -1 }), /`gap` must be a number from 0 up, not -1/],
    [() => circos({ bundle: 2 }), /`bundle` must be a number from 0 to 1, not 2/],
    [() => matrix({ axis: 'z' }), /unknown `axis` "z"/],
    [() => circos({ groupby: 'v' }), /Did you mean "groupBy"/],
  ].map(([layout, message]) => [message, layout]),
)('refuses with %s', (message, layout) => {
  const graph = graphOf(4, [], { nodes: { v: [...'abcd'], empty: Array(4).fill(null) } });
  expect(() => positions(graph, layout())).toThrow(message);
});
