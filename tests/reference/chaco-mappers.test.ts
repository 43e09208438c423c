import {
  ColorMapper,
  ColorMapTemplate,
  DataRange1D,
  DataRange2D,
  GraphinkError,
  GridMapper,
  LinearMapper,
  LogMapper,
  TransformColorMapper,
} from '../../src/index.js';
import { vectors } from './vectors.js';

const CLASSES = { ColorMapper, GridMapper, LinearMapper, LogMapper, TransformColorMapper };
const FUNCTIONS = {
  log: Math.log,
  log10: Math.log10,
  sqrt: Math.sqrt,
  square: (x) => x * x,
  negate: (x) => -x,
  sin_half_pi: (x) => Math.sin((x * Math.PI) / 2),
};

const camel = (name) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());

function optionsOf(kwargs, Range = DataRange1D as never) {
  const convert = (name, value) => {
    if (name === 'range') return new Range(value);
    return name.endsWith('_func') ? FUNCTIONS[value] : value;
  };
  return Object.fromEntries(
    Object.entries(kwargs).map(([name, value]) => [camel(name), convert(name, value)]),
  );
}

function build(fn, { palette, segment_map, text, ...kwargs }) {
  const [name, factory] = fn.split('.');
  if (factory)
    return CLASSES[name][camel(factory)](palette ?? segment_map ?? text, optionsOf(kwargs));
  return new CLASSES[name](optionsOf(kwargs, name === 'GridMapper' ? DataRange2D : DataRange1D));
}

function act(mapper, [action, value]) {
  const name = camel(action);
  if (name === 'templateRoundTrip') {
    return ColorMapTemplate.fromColormap(mapper).toColormap(value && new DataRange1D(value));
  }
  if (name === 'fromColorMapper')
    return TransformColorMapper.fromColorMapper(mapper, optionsOf(value));
  if (name === 'range') mapper.range.setBounds(...value);
  else if (name.endsWith('Range')) mapper.range[name].setBounds(...value);
  else if (typeof mapper[name] === 'function') mapper[name](value);
  else if (name in mapper) mapper[name] = value;
  else throw new Error(`There is no ${name}.`);
  return mapper;
}

function run({ fn, kwargs, actions = [], method, input }) {
  const mapper = actions.reduce(act, build(fn, kwargs));
  if (method === 'range') return [mapper.range.low, mapper.range.high];
  return input === undefined ? mapper[camel(method)] : mapper[camel(method)](input);
}

const bytesOf = (hex) =>
  hex
    .padEnd(9, 'f')
    .match(/\w\w/g)
    .map((byte) => parseInt(byte, 16));

/** `actual`, with each number that is within `slack` of the expected one replaced by it. */
function snapped(actual, expected, slack) {
  if (Array.isArray(actual)) return actual.map((item, at) => snapped(item, expected?.[at], slack));
  const areNumbers = typeof actual === 'number' && typeof expected === 'number';
  return areNumbers && Math.abs(actual - expected) <= slack(expected) ? expected : actual;
}

it.each(vectors('chaco-mappers').cases)('$name', (vector) => {
  const { fn, method, tolerance } = vector;
  if (vector.expected === 'error') return expect(() => run(vector)).toThrow(GraphinkError);
  const expected = method === 'map_uint8' ? vector.expected.map(bytesOf) : vector.expected;
  const slack = (value) => tolerance * (fn.includes('Color') ? 1 : Math.max(1, Math.abs(value)));
  expect(snapped(run(vector), expected, slack)).toEqual(expected);
});
