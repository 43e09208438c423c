import fc from 'fast-check';
import { checkedFigure } from '../../src/api/figure.js';
import { followMappers } from '../../src/api/follow.js';
import { directResolver } from '../../src/core/scene/direct.js';
import { LIGHT } from '../../src/core/style/theme.js';
import { valuesOf } from '../../src/core/style/values.js';
import {
  ColorMapper,
  DataRange1D,
  DataRange2D,
  evaluate,
  given,
  GridMapper,
  LinearMapper,
  LogMapper,
  sequential,
  toSvg,
  TransformColorMapper,
} from '../../src/index.js';
import { memoryModel } from '../../src/view/model.js';
import { graphOf, withValues } from './graphs.js';

const SEEDED = { seed: 4, numRuns: 100 };
const PALETTE = [
  [1, 0.9, 0.2],
  [0.3, 0.6, 0.1],
  [0, 0.1, 0.7, 0.5],
];
const range = (low, high) => new DataRange1D({ low, high });
const tenths = (min, max) => fc.integer({ min: 10 * min, max: 10 * max }).map((n) => n / 10);
const ends = (min, max) => fc.uniqueArray(tenths(min, max), { minLength: 2, maxLength: 2 });
const near = (values) => values.map((value) => expect.closeTo(value, 5));
const hex = (bytes) => `#${Buffer.from(bytes).toString('hex')}`.replace(/(?<=.{7})ff$/, '');
const positions = (graph, layout) => [
  ...directResolver().positions(checkedFigure(graph, { layout })),
];

describe('round trips', () => {
  it.each([LinearMapper, LogMapper])('mapData undoes mapScreen in %p', (Kind) => {
    const data = fc.array(tenths(1, 500));
    const property = fc.property(
      ends(1, 500),
      ends(-900, 900),
      data,
      ([low, high], screenBounds, values) => {
        const mapper = new Kind({ range: range(low, high), screenBounds });
        expect(mapper.mapData(mapper.mapScreen(values))).toEqual(near(values));
      },
    );
    fc.assert(property, SEEDED);
  });

  it('mapData undoes mapScreen on a grid', () => {
    const property = fc.property(
      ends(1, 500),
      ends(1, 500),
      ends(0, 900),
      ends(1, 500),
      (low, size, screen, point) => {
        const range = new DataRange2D({ low, high: [low[0] + size[0], low[1] + size[1]] });
        const grid = new GridMapper({ range, yType: 'log', screenBounds: [...screen, 400, 0] });
        expect(grid.mapData(grid.mapScreen([point]))).toEqual([near(point)]);
      },
    );
    fc.assert(property, SEEDED);
  });

  it.each([LinearMapper, LogMapper])('a pan or a resize can be undone in %p', (Kind) => {
    const property = fc.property(
      ends(1, 500),
      tenths(-300, 300),
      tenths(0, 900),
      ([low, high], pixels, size) => {
        const mapper = new Kind({
          range: range(low, high),
          screenBounds: [0, 300],
          stretchData: false,
        });
        mapper.pan(pixels);
        mapper.highPos = size;
        mapper.highPos = 300;
        mapper.pan(-pixels);
        expect([mapper.range.low, mapper.range.high]).toEqual(near([low, high]));
      },
    );
    fc.assert(property, SEEDED);
  });
});

describe('as mappings', () => {
  it("gives elements a colour mapper's own colours, on the edges of bands too", () => {
    const end = fc.option(fc.integer({ min: 0, max: 12 }), { nil: 'auto' });
    const data = fc.array(fc.option(fc.integer({ min: 0, max: 14 })));
    const func = fc.constantFrom(null, Math.sqrt, (x) => x * x);
    const property = fc.property(
      end,
      end,
      fc.integer({ min: 1, max: 50 }),
      data,
      func,
      func,
      (low, high, steps, rest, dataFunc, unitFunc) => {
        const values = [3, ...rest];
        const mapper = TransformColorMapper.fromPaletteArray(PALETTE, {
          range: range(low, high),
          steps,
          dataFunc,
          unitFunc,
        });
        expect(evaluate(withValues(values), 'nodes', 'color', mapper.of('v'))).toEqual(
          mapper.mapUint8(values).map(hex),
        );
      },
    );
    fc.assert(property, { ...SEEDED, numRuns: 300 });
  });

  it('takes the logarithm of a measure, or of no data', () => {
    const mapper = TransformColorMapper.fromPaletteArray(PALETTE, { dataFunc: Math.log });
    const path = graphOf(3, [
      [0, 1],
      [1, 2],
    ]);
    expect(evaluate(path, 'nodes', 'color', mapper.of('degree'))).toEqual(
      mapper.mapUint8([1, 2, 1]).map(hex),
    );
    expect(mapper.mapScreen([])).toEqual([]);
  });

  it('gives sizes that stop at the screen bounds', () => {
    const mapper = new LinearMapper({ range: range(0, 10), screenBounds: [5, 25] });
    expect(evaluate(withValues([-9, 5, 99]), 'nodes', 'size', mapper.of('v'))).toEqual([5, 15, 25]);
  });

  it('gives the fill value to data with no logarithm', () => {
    const mapper = new LogMapper({ range: range(1, 100), fillValue: 10 });
    const alphas = evaluate(withValues([0, null, 100]), 'nodes', 'alpha', mapper.of('v'));
    expect(alphas).toEqual(near([0.5, 0.5, 1]));
  });

  it('uses the mapper as it stands when drawn', () => {
    const mapper = new LinearMapper({ screenBounds: [5, 25] });
    const sizes = mapper.of('v');
    mapper.highPos = 9;
    expect(evaluate(withValues([1, 2]), 'nodes', 'size', sizes)).toEqual([5, 9]);
  });
});

describe('as layouts', () => {
  const graph = graphOf(3, [], { nodes: { year: [2000, 2010, 2030], cited: [1, 10, 100] } });

  it('places nodes by attribute, also beyond the range', () => {
    const x = new LinearMapper({ range: range(2000, 2020), screenBounds: [0, 200] });
    const layout = given(x.of('year'), new LogMapper({ highPos: 50 }).of('cited'));
    expect(positions(graph, layout)).toEqual(near([0, 0, 100, 25, 300, 50]));
  });

  it('places nodes on a grid', () => {
    const grid = new GridMapper({ yType: 'log', screenBounds: [0, 30, 2, 0] });
    expect(positions(graph, grid.of('year', 'cited'))).toEqual(near([0, 2, 10, 1, 30, 0]));
  });

  it('keeps the whole screen in the frame', () => {
    const x = new LinearMapper({ range: range(2000, 2100) });
    const figure = checkedFigure(graph, {
      layout: given(x.of('year'), new LogMapper().of('cited')),
    });
    const { xy } = directResolver().scene(figure, { width: 400, height: 400 }, LIGHT).nodes;
    expect(xy[4]).toBeLessThan(200);
  });

  it('refuses a mapping that is not a position', () => {
    const layout = given(sequential('year', { cmap: 'viridis' }), 'cited');
    expect(() => toSvg(graph, { layout })).toThrow(/an axis takes/);
  });
});

describe('updates', () => {
  function shown(options, signal?) {
    const figure = checkedFigure(withValues([0, 5, 10]), options);
    const [model, resolver] = [memoryModel(() => figure), directResolver()];
    followMappers(figure, model.change, signal);
    return {
      sizes: () => valuesOf(resolver, model.figure(), 'nodes', 'size'),
      positions: () => resolver.positions(model.figure()),
    };
  }

  it('restyles a picture without moving a node, until its signal aborts', () => {
    const mapper = new LinearMapper({ range: range(0, 10), screenBounds: [10, 20] });
    const controller = new AbortController();
    const picture = shown({ nodes: { size: mapper.of('v') } }, controller.signal);
    const before = picture.positions();
    mapper.range.high = 20;
    expect(picture.sizes()).toEqual([10, 12.5, 15]);
    expect(picture.positions()).toBe(before);
    controller.abort();
    mapper.range.high = 10;
    expect(picture.sizes()).toEqual([10, 12.5, 15]);
  });

  it("moves the nodes when a layout's mapper changes", () => {
    const grid = new GridMapper();
    const picture = shown({ layout: grid.of('v', 'v') });
    grid.range.xRange.setBounds(0, 20);
    grid.yHighPos = 2;
    expect([...picture.positions()]).toEqual([0, 0, 0.25, 1, 0.5, 2]);
  });

  it('fires once for a change, in every mapper of a shared range', () => {
    const shared = range(0, 1);
    const mappers = [
      new LinearMapper({ range: shared }),
      ColorMapper.fromPaletteArray(PALETTE, { range: shared }),
    ];
    const heard = [];
    for (const mapper of mappers) mapper.onUpdated((source) => heard.push(mappers.indexOf(source)));
    mappers[0].pan(1);
    mappers[1].range = range(2, 3);
    shared.low = -5;
    expect(heard).toEqual([0, 1, 1, 0]);
  });
});

it.each([
  ['heat\n0 0 0 0\n\n0.5 1 x 0\n1 1 1 1', 4],
  ['heat\n0.1 0 0 0\n1 1 1 1', 2],
  ['heat\n0 0 0 0\n0.7 0 0 0\n0.3 0 0 0\n1 1 1 1', 4],
  ['heat\n0 0 0 0\n0.9 1 1 1', 3],
  ['', 1],
])('refuses the colormap file %j by name and line', (text, line) => {
  expect(() => ColorMapper.fromFile(text, { fileName: 'heat.txt' })).toThrow(
    `heat.txt, line ${line}: `,
  );
});

it('keeps the range that a colormap factory is given', () => {
  const heat = (range) => ColorMapper.fromPaletteArray(PALETTE, { range, steps: 5 });
  const factory = TransformColorMapper.factoryFromColorMap(heat, { dataFunc: Math.sqrt });
  expect(factory(range(0, 16)).mapIndex([1, 4, 9])).toEqual([1, 2, 3]);
});
