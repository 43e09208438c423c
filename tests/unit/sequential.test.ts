import {
  evaluate,
  LinearColorMapper,
  readGraph,
  WeightedStackColorMapper,
} from '../../src/index.js';

const RGB = ['#ff0000', '#008000', '#0000ff'];

function graphOf(...values) {
  const nodes = values.map((x, id) => `node [ id ${id} ${x === null ? '' : `x ${x}`} ]`);
  return readGraph(`graph [ ${nodes.join(' ')} ]`, { format: 'gml' });
}

function sizes(values, options) {
  const mapping = { kind: 'sequential', field: 'x', outRange: [0, 100], ...options };
  return evaluate(graphOf(...values), 'nodes', 'size', mapping);
}

describe('a sequential descriptor', () => {
  it('applies `also` last first, then the scale, then `post`', () => {
    const also = [(t) => t / 2, (t) => 1 - t];
    const options = { also, scale: (t) => t * t, post: (y) => y + 1, fallback: 7 };
    expect(sizes([0, 4, null], options)).toEqual([26, 1, 7]);
  });

  it('skips the curves when all values are equal', () => {
    expect(sizes([3, 3], { scale: () => 0 })).toEqual([50, 50]);
  });

  it('transforms the data and the ends of its range, either of which may be open', () => {
    expect(sizes([4, 16], { transform: Math.sqrt, inRange: [0, null] })).toEqual([50, 100]);
  });

  it('refuses a result that the channel cannot take', () => {
    expect(() => sizes([0, 1], { post: (y) => -y })).toThrow(/function's result: -100/);
  });
});

describe("Bokeh's mappers", () => {
  it('pool the range over other graphs', () => {
    const [small, large] = [graphOf(0, 4), graphOf(9)];
    const mapper = new LinearColorMapper({ palette: RGB, domain: ['x', [large, 'x']] });
    expect(evaluate(small, 'nodes', 'color', mapper.of('x'))).toEqual(RGB.slice(0, 2));
  });

  it('announce a change, and keep their options after a mistake', () => {
    const alphaMapper = new LinearColorMapper({ palette: RGB });
    const heard = [];
    new WeightedStackColorMapper({ palette: RGB, alphaMapper }).onUpdated(() =>
      heard.push(alphaMapper.low),
    );
    alphaMapper.low = 2;
    expect(() => (alphaMapper.low = 'two')).toThrow(/`low` must be a finite number/);
    expect(() => alphaMapper.update({ low_color: 'red' })).toThrow(/"lowColor"/);
    expect([heard, alphaMapper.low]).toEqual([[2], 2]);
  });

  it('blend one field for each colour', () => {
    const mapper = new WeightedStackColorMapper({ palette: ['red', 'blue'], colorBaseline: 0 });
    const colors = evaluate(graphOf(1, null), 'nodes', 'color', mapper.of(['x', 'degree']));
    expect(colors).toEqual(['#ff0000', '#0000ff']);
  });
});
