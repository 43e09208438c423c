import { createHash } from 'node:crypto';
import { lightness } from '../../src/compat/cmasher/lightness.js';
import { toColors } from '../../src/core/color/color.js';
import * as graphink from '../../src/index.js';
import { cases } from './vectors.js';

const colorsOf = (cmap) => graphink.parseColormap(cmap).colors;
const entryAt = (table, t) => table[Math.min(table.length - 1, Math.floor(t * table.length))];

function digest(cmap) {
  const colors = colorsOf(cmap);
  return { N: colors.length, sha256: createHash('sha256').update(colors.join(',')).digest('hex') };
}

function expectNear(found, expected, tolerance) {
  expect(found).toHaveLength(expected.length);
  const errors = found.flat().map((value, index) => Math.abs(value - expected.flat()[index]));
  expect(Math.max(...errors)).toBeLessThanOrEqual(tolerance);
}

it.each(cases('colormaps', 'colormap'))('type of $name', ({ kwargs, input, expected, type }) => {
  const colors = colorsOf(kwargs.cmap);
  expect(input.map((t) => entryAt(colors, t))).toEqual(expected);
  expect(graphink.getCmapType(kwargs.cmap)).toBe(type);
});

it('tells the type of all but three built-in colormaps from their colours alone', () => {
  const missed = cases('colormaps', 'colormap')
    .filter(({ kwargs }) => !kwargs.cmap.endsWith('_r'))
    .filter(({ kwargs, type }) => graphink.getCmapType(colorsOf(kwargs.cmap)) !== type);
  expect(missed.map(({ name }) => name).sort()).toEqual(['managua', 'vanimo', 'winter']);
});

it.each(cases('colormaps', 'lightness'))('$name', ({ kwargs, input, expected, tolerance }) => {
  const values = lightness(toColors(colorsOf(kwargs.cmap)));
  expectNear(
    input.map((t) => entryAt(values, t)),
    expected,
    tolerance,
  );
});

it.each(cases('colormaps', 'take_cmap_colors'))('$name', ({ kwargs, expected, tolerance }) => {
  const options = { cmapRange: kwargs.cmap_range, returnFmt: kwargs.return_fmt };
  const take = () => graphink.takeCmapColors(kwargs.cmap, kwargs.N, options);
  if (expected === 'error') expect(take).toThrow(graphink.GraphinkError);
  else if (tolerance) expectNear(take(), expected, tolerance);
  else expect(take()).toEqual(expected);
});

it.each(cases('colormaps', 'get_sub_cmap'))('$name', ({ kwargs, input, expected, ...table }) => {
  const cut = () => graphink.getSubCmap(kwargs.cmap, kwargs.start, kwargs.stop, { N: kwargs.N });
  if (expected === 'error') return expect(cut).toThrow(graphink.GraphinkError);
  const part = cut();
  expect(part.name).toBe(table.cmap_name);
  expect(digest(part)).toEqual({ N: table.N, sha256: table.sha256 });
  expect(input.map((t) => entryAt(part.colors, t))).toEqual(expected);
  expect(() => colorsOf(part.name)).toThrow('unknown colormap');
});

it.each(cases('colormaps', 'register_cmap'))('$name', ({ kwargs, expected }) => {
  const register = () => graphink.registerCmap(kwargs.name, kwargs.data);
  if (expected === 'error') return expect(register).toThrow(graphink.GraphinkError);
  register();
  for (const name of Object.keys(expected)) expect(colorsOf(name)).toEqual(expected[name]);
});

it.each(cases('colormaps', 'import_cmaps'))('$name', ({ kwargs, expected }) => {
  graphink.importCmaps({ name: kwargs.filename, contents: kwargs.text });
  const names = Object.keys(expected);
  for (const name of names) expect(digest(name)).toEqual(expected[name]);
  const shifted = `${names[0]}_s`;
  if (!names.includes(shifted)) expect(() => colorsOf(shifted)).toThrow('unknown colormap');
});

it.each(cases('colormaps', 'lookup'))('$name, by a mapper', ({ kwargs, input, expected }) => {
  if (expected === 'error') return expect(() => colorsOf(kwargs.cmap)).toThrow('unknown colormap');
  const options = { palette: colorsOf(kwargs.cmap), low: 0, high: 1, nanColor: '#00000000' };
  expect(new graphink.LinearColorMapper(options).map(input)).toEqual(expected);
});
