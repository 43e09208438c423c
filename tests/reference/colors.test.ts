import { createHash } from 'node:crypto';
import { channels, isCssColor, parseColor, toHex } from '../../src/core/color/color.js';
import { colorAt, colormapInfo, colormapNamed } from '../../src/core/color/colormap.js';
import { cases } from './vectors.js';

it.each(cases('colors', 'color'))(
  '$name',
  ({ input: [value], expected: [hex], tolerance, seen }) => {
    const color = parseColor(value);
    if (typeof value === 'string') expect(isCssColor(value)).toBe(seen.css !== null);
    if (hex === null) return expect(color).toBeNull();
    if (!tolerance) return expect(toHex(color)).toBe(hex);
    const wanted = Buffer.from(hex.slice(1).padEnd(8, 'f'), 'hex');
    const errors = channels(color).map((channel, index) => Math.abs(channel - wanted[index]));
    expect(Math.max(...errors)).toBeLessThanOrEqual(tolerance);
  },
);

it.each(cases('colormaps', 'colormap'))('colormap $name', ({ kwargs, sha256, type, group }) => {
  const table = Array.from(colormapNamed(kwargs.cmap).colors, toHex).join(',');
  expect(createHash('sha256').update(table).digest('hex')).toBe(sha256);
  expect(colormapInfo(kwargs.cmap)).toMatchObject(group ? { type, group } : { type });
});

it.each(cases('colormaps', 'lookup'))('$name', ({ kwargs, input, expected }) => {
  if (expected === 'error')
    return expect(() => colormapNamed(kwargs.cmap)).toThrow('unknown colormap');
  const colormap = colormapNamed(kwargs.cmap);
  expect(input.map((t) => toHex(colorAt(colormap, t)))).toEqual(expected);
});
