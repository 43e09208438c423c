import { inflateSync } from 'fflate';
import { fromBase64 } from '../../core/bytes.js';
import { pack, toColors, toHex } from '../../core/color/color.js';
import { colormapInfo, colormapNamed } from '../../core/color/colormap.js';
import { GraphinkError, quote, suggest } from '../../core/errors.js';
import type { ColormapSpec, Constant } from '../../core/mappings/descriptors.js';
import { PALETTE_CHANNELS, PALETTE_SIZES } from './palette-table.js';

/** One of Bokeh's names, such as "Viridis256" or "Set1_3", a colormap or its name, or some colours. */
export type Palette = ColormapSpec | readonly Constant[];

function nameOf(family: string, size: number): string {
  return `${family}${/\d/.test(family) ? '_' : ''}${size}`;
}

function unknownPalette(name: string): GraphinkError {
  const families = Object.keys(PALETTE_SIZES);
  const namesIn = (family: string) => PALETTE_SIZES[family].map((size) => nameOf(family, size));
  const family = families.find((known) => [name, name.replace(/_?\d+$/, '')].includes(known));
  const hint = family
    ? ` That family has ${namesIn(family).join(', ')}.`
    : suggest(name, families.flatMap(namesIn));
  return new GraphinkError(
    `unknown palette ${quote(name)}.${hint} Give one of Bokeh's names, such as "Viridis256" or ` +
      '"Category10_3", the name of a colormap, or a list of colours.',
  );
}

function named(name: string): ArrayLike<number> {
  let offset = 0;
  for (const [family, sizes] of Object.entries(PALETTE_SIZES)) {
    for (const size of sizes) {
      if (nameOf(family, size) === name) {
        const bytes = inflateSync(fromBase64(PALETTE_CHANNELS)).subarray(offset);
        return new Uint32Array(size).map((_, at) =>
          pack(bytes[3 * at], bytes[3 * at + 1], bytes[3 * at + 2]),
        );
      }
      offset += 3 * size;
    }
  }
  if (colormapInfo(name)) return colormapNamed(name).colors;
  throw unknownPalette(name);
}

/** The colours as hex codes. Descriptors hold these, so that no view needs the table of names. */
export function paletteColors(palette: Palette): string[] {
  if (typeof palette === 'string') return Array.from(named(palette), toHex);
  const colors: unknown = (palette as { colors?: unknown } | null)?.colors ?? palette;
  if (Array.isArray(colors) && colors.length > 0) return Array.from(toColors(colors), toHex);
  throw new GraphinkError(`${quote(palette)} is neither a name nor a list of some colours.`);
}
