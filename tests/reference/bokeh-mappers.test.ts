import {
  CategoricalColorMapper,
  CategoricalMarkerMapper,
  CategoricalPatternMapper,
  EqHistColorMapper,
  GraphinkError,
  LinearColorMapper,
  LogColorMapper,
  WeightedStackColorMapper,
} from '../../src/index.js';
import { vectors } from './vectors.js';

const CLASSES = {
  CategoricalColorMapper,
  CategoricalMarkerMapper,
  CategoricalPatternMapper,
  EqHistColorMapper,
  LinearColorMapper,
  LogColorMapper,
  WeightedStackColorMapper,
};

const { cases, markers, hatch_patterns, palettes } = vectors('bokeh-mappers');

function build({ fn, kwargs }) {
  const options = Object.entries(kwargs).map(([name, value]) => [
    name.replace(/_(.)/g, (_, letter) => letter.toUpperCase()),
    name === 'alpha_mapper' ? build(value) : value,
  ]);
  return new CLASSES[fn](Object.fromEntries(options));
}

it.each(cases)('$fn: $name', (vector) => {
  const run = () => build(vector).map(vector.input);
  if (vector.expected === 'error') expect(run).toThrow(GraphinkError);
  else expect(run()).toEqual(vector.expected);
});

it('takes every marker', () => {
  expect(new CategoricalMarkerMapper({ factors: markers, markers }).map(markers)).toEqual(markers);
});

it('takes every hatch pattern, by name and by alias', () => {
  const patterns = Object.entries(hatch_patterns).flat();
  const mapper = new CategoricalPatternMapper({ factors: patterns, patterns });
  expect(mapper.map(patterns)).toEqual(patterns);
});

it.each(Object.entries(palettes))('has the palettes of %s', (family, sizes) => {
  for (const size of sizes) {
    const palette = `${family}${/\d/.test(family) ? '_' : ''}${size}`;
    const factors = Array.from({ length: size + 1 }, (_, index) => index);
    const colors = new CategoricalColorMapper({ palette, factors, nanColor: '#0000' }).map(factors);
    expect(colors.indexOf('#00000000')).toBe(size);
  }
});
