import { percentilesOf } from '../../src/core/mappings/quantile.js';
import { evaluate, percentile } from '../../src/index.js';
import { vectors } from './vectors.js';

const { arrays, cases } = vectors('percentile');

it.each(cases)('$name', ({ array, method, q, expected }) => {
  const values = arrays[array];
  const graph = { nodes: values.map((v) => ({ v })) };
  q.forEach((percent, index) => {
    const outside = (percRange) =>
      evaluate(graph, 'nodes', 'size', percentile(0, 1, 'v', { percRange, method }));
    // The vectors are rounded, so a value this close to the percentile is the percentile.
    const beyond = (sign) =>
      values.map((v) => +(v !== null && sign * (v - expected[index]) > 1e-6));
    const isClear = (_, node) => !(Math.abs(values[node] - expected[index]) <= 1e-6);
    expect(outside([0, percent]).filter(isClear)).toEqual(beyond(1).filter(isClear));
    expect(outside([percent, 100]).filter(isClear)).toEqual(beyond(-1).filter(isClear));
  });

  // A mapping shows only which side of a percentile each value is on, so check the numbers too.
  const found = percentilesOf(
    Float64Array.from(values, (v) => v ?? NaN),
    q,
    method,
  );
  expect(found).toEqual(expected.map((value) => expect.closeTo(value, 6)));
});
