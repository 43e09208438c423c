import fc from 'fast-check';
import { makeFigure } from '../../src/core/binding/build.js';
import { fromJson, pack, toJson, unpack } from '../../src/core/figure/codec.js';
import { readFigure } from '../../src/core/figure/read.js';
import { directResolver } from '../../src/core/scene/direct.js';
import { Resolver } from '../../src/core/scene/resolver.js';
import { LIGHT } from '../../src/core/style/theme.js';
import { runTask } from '../../src/core/tasks.js';
import { given, GraphinkError, toSvg } from '../../src/index.js';
import { graphOf } from './graphs.js';

const FRAME = { width: 800, height: 600 };
const triangle = (nodes = {}) =>
  graphOf(
    3,
    [
      [0, 1],
      [1, 2],
      [2, 0],
    ],
    { nodes },
  );

describe('the codec', () => {
  const data = fc.record(
    {
      text: fc.string({ unit: 'binary' }),
      numbers: fc.array(fc.double().map((value) => value + 0)),
      nested: fc.tuple(fc.uint8Array(), fc.float64Array(), fc.int32Array(), fc.uint32Array()),
    },
    { noNullPrototype: true },
  );

  it('restores any data, from JSON or from bytes at any offset', () => {
    const property = fc.property(data, fc.nat(7), (value, offset) => {
      const shifted = new Uint8Array([...Array(offset), ...pack(value)]);
      expect(unpack(new DataView(shifted.buffer, offset))).toEqual(value);
      expect(fromJson(JSON.parse(JSON.stringify(toJson(value))))).toEqual(value);
    });
    fc.assert(property, { seed: 1, numRuns: 50 });
  });

  it('refuses data that is cut short', () => {
    const packed = pack({ values: Float64Array.of(1, 2) });
    for (let length = 0; length < packed.length; length++) {
      expect(() => unpack(packed.subarray(0, length))).toThrow(GraphinkError);
    }
  });
});

describe('a stored figure', () => {
  it('is refused when it is newer than this release', () => {
    expect(() => readFigure({ ...makeFigure(triangle()), version: 3 })).toThrow('Upgrade');
  });

  it('is refused when an edge ends at no node', () => {
    expect(() => readFigure(makeFigure(graphOf(2, [[0, 2]])))).toThrow('ends at no node');
  });
});

describe('a restyle', () => {
  it('repeats no layout, and leaves the edges alone', () => {
    const tasks = [];
    const resolver = new Resolver((task) => (tasks.push(task.kind), runTask(task)));
    const figure = makeFigure(triangle(), { layout: { kind: 'force', sizes: null } });
    const before = resolver.scene(figure, FRAME, LIGHT);
    const { nodes } = makeFigure(figure.graph, { nodes: { color: 'red', size: 30 } });
    const after = resolver.scene({ ...figure, nodes }, FRAME, LIGHT);
    expect(tasks).toEqual(['force']);
    expect(after.nodes.xy).toBe(before.nodes.xy);
    expect(after.edges).toBe(before.edges);
    expect([...after.nodes.size.values]).toEqual([30]);
  });
});

describe('positions', () => {
  const positions = (graph, layout?) => [
    ...directResolver().positions(makeFigure(graph, { layout })),
  ];

  it("are the graph's own where it has some", () => {
    expect(positions(triangle({ x: [0, 1, 2], y: [5, 6, 5] }))).toEqual([0, 5, 1, 6, 2, 5]);
    const pos = [
      [0, 5],
      [1, 6],
      [2, 5],
    ];
    expect(positions(triangle({ pos }))).toEqual(pos.flat());
  });

  it('come from the force layout where "pos" is something else', () => {
    expect(positions(triangle({ pos: ['noun', 'verb', 'noun'] }))).toEqual(positions(triangle()));
  });

  it('put a node that has none near its neighbours', () => {
    const [, , , , x, y] = positions(triangle({ x: [0, 10, null], y: [0, 0, 3] }), given('x', 'y'));
    expect(Math.hypot(x - 5, y)).toBeLessThan(3);
  });

  it.each([0, 1, 2])('are finite for %i nodes', (count) => {
    const svg = toSvg(graphOf(count), { nodes: { color: 'degree', size: 'degree' } });
    expect(svg).toMatch(/^<(\?xml|svg)/);
    expect(svg).not.toMatch(/NaN|Infinity/);
  });
});
