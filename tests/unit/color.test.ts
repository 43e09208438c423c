import fc from 'fast-check';
import {
  channels,
  contrast,
  pack,
  parseColor,
  toColor,
  toColors,
  toHex,
} from '../../src/core/color/color.js';
import { colormapNamed } from '../../src/core/color/colormap.js';

it('keeps any colour through hex and through channels', () => {
  const property = fc.property(fc.integer({ min: 0, max: 0xffffffff }), (color) => {
    expect(parseColor(toHex(color))).toBe(color);
    expect(pack(...channels(color))).toBe(color);
  });
  fc.assert(property, { seed: 1 });
});

it('chooses between fractions and bytes once for a whole list', () => {
  const blue = [0, 0, 1];
  expect(Array.from(toColors([blue, 'red']), toHex)).toEqual(['#0000ff', '#ff0000']);
  expect(Array.from(toColors([blue, [0, 0, 200]]), toHex)).toEqual(['#000001', '#0000c8']);
});

it.each([
  null,
  undefined,
  true,
  {},
  NaN,
  'constructor',
  '__proto__',
  'color(constructor 1 1 1)',
  'color(--hsv 0 1 1)',
])('finds no colour in %p', (value) => expect(parseColor(value)).toBeNull());

it('counts "none" in a CSS function as zero', () => {
  expect(toHex(toColor('rgb(none 255 0 / none)'))).toBe('#00ff0000');
});

it.each([
  ['steelblu', '"steelblu" is not a colour. Did you mean "steelblue"?'],
  ['ff0000', 'Did you mean "#ff0000"?'],
  ['tab:bleu', 'Did you mean "tab:blue"'],
  [[255, 0, 0, 128], 'a from 0 to 1'],
])('explains why %p is not a colour', (value, message) => {
  expect(() => toColor(value)).toThrow(message);
});

it('measures contrast as WCAG does', () => {
  expect(contrast(toColor('black'), toColor('white'))).toBeCloseTo(21);
  expect(contrast(toColor('white'), toColor('#767676'))).toBeCloseTo(4.54);
});

it.each([
  ['Viridis', 'viridis'],
  ['rainforest', 'cmr.rainforest'],
  ['magam_r', 'magma_r'],
])('answers the colormap %s with %s', (name, near) => {
  expect(() => colormapNamed(name)).toThrow(`Did you mean "${near}"?`);
});

it('reverses a copy of the default palette', () => {
  const reversed = [...colormapNamed('graphink_r').colors];
  expect([...colormapNamed('graphink').colors]).toEqual(reversed.reverse());
});
