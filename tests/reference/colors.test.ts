import { createHash } from 'node:crypto';
import { isCssColor, toHex } from '../../src/core/color/color.js';
import { colorAt, colormapInfo, colormapNamed } from '../../src/core/color/colormap.js';
import * as graphink from '../../src/index.js';
import { cases } from './vectors.js';

/** A channel refuses a bare number, but a list of colours reads it as 0xRRGGBBAA. */
function hexOf(value) {
  if (typeof value === 'number') return graphink.parseColormap([value]).colors[0];
  const [hex] = graphink.evaluate({ nodes: ['a'] }, 'nodes', 'color', graphink.fixed(value));
  expect(graphink.parseColor(value)).toBe(hex);
  return hex as string;
}

const bytesOf = (hex) => Buffer.from(hex.slice(1).padEnd(8, 'f'), 'hex');

it.each(cases('colors', 'color'))(
  '$name',
  ({ input: [value], expected: [hex], tolerance, seen }) => {
    if (typeof value === 'string') expect(isCssColor(value)).toBe(seen.css !== null);
    if (hex === null) {
      expect(graphink.parseColor(value)).toBe(value);
      return expect(() => graphink.parseColormap([value])).toThrow('is not a colour');
    }
    if (!tolerance) return expect(hexOf(value)).toBe(hex);
    const wanted = bytesOf(hex);
    const errors = [...bytesOf(hexOf(value))].map((byte, index) => Math.abs(byte - wanted[index]));
    expect(Math.max(...errors)).toBeLessThanOrEqual(tolerance);
  },
);

it.each([
  ['scalable', graphink.SCALABLE_COLORMAPS],
  ['qualitative', graphink.QUALITATIVE_COLORMAPS],
])('lists the %s colormaps, and can refuse all others', (wanted, names) => {
  const members = cases('colormaps', 'colormap').filter(({ group }) => group === wanted);
  const forward = members.map(({ kwargs }) => kwargs.cmap.replace(/_r$/, ''));
  expect(names).toEqual(expect.arrayContaining(forward));
  expect(graphink.parseColormap(names[0], names).name).toBe(names[0]);
  expect(() => graphink.parseColormap('RdBu', names)).toThrow('"RdBu"');
});

it.each(cases('colormaps', 'colormap'))('colormap $name', ({ kwargs, sha256, type, group }) => {
  const table = graphink.parseColormap(kwargs.cmap).colors.join(',');
  expect(createHash('sha256').update(table).digest('hex')).toBe(sha256);
  expect(colormapInfo(kwargs.cmap)).toMatchObject(group ? { type, group } : { type });
});

it.each(cases('colormaps', 'lookup'))('$name', ({ kwargs, input, expected }) => {
  if (expected === 'error')
    return expect(() => colormapNamed(kwargs.cmap)).toThrow('unknown colormap');
  const colormap = colormapNamed(kwargs.cmap);
  expect(input.map((t) => toHex(colorAt(colormap, t)))).toEqual(expected);
});
