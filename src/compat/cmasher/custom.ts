/** What registering a colormap adds. The caller keeps the result, and says which names it has. */
import { GraphinkError, quote, within } from '../../core/errors.js';
import { shifted } from '../../core/color/builtins.js';
import {
  colormapInfo,
  colormapNamed,
  inHex,
  type Colormap,
  type HexColormap,
} from '../../core/color/colormap.js';
import { readColormapFiles, type ColormapFile } from './files/read.js';
import { colormapType } from './lightness.js';
import { colorsOfRows, numberedRows } from './rows.js';

const PREFIX = 'cmr.';

function prefixed(name: unknown): string {
  const bare = typeof name === 'string' ? name.replace(/^cmr\./, '') : '';
  if (bare.trim()) return PREFIX + bare;
  throw new GraphinkError(`a colormap needs a name, not ${quote(name)}.`);
}

/** The colormap and its reverse, whose names join `taken`. */
function claim({ name, colors }: Colormap, taken: Set<string>): HexColormap[] {
  const twins = [
    { name, colors },
    { name: `${name}_r`, colors: colors.toReversed() },
  ];
  for (const twin of twins) {
    if (taken.has(twin.name) || colormapInfo(twin.name)) {
      throw new GraphinkError(`the name ${quote(twin.name)} is taken. Choose another.`);
    }
    taken.add(twin.name);
  }
  return twins.map(inHex);
}

function colorsOf(data: unknown): Uint32Array {
  if (typeof data === 'string') return colormapNamed(data).colors;
  const rows = (data as Partial<HexColormap> | null)?.colors ?? data;
  if (Array.isArray(rows)) return colorsOfRows(numberedRows(rows));
  throw new GraphinkError(`expected a list of RGB rows or hex codes, not ${quote(data)}.`);
}

export function colormapsFromData(
  name: string,
  data: unknown,
  taken: readonly string[],
): HexColormap[] {
  const colors = within('`data`', () => colorsOf(data));
  return within('`name`', () => claim({ name: prefixed(name), colors }, new Set(taken)));
}

/** A cyclic colormap also gets a twin that starts half way round. */
export function colormapsFromFiles(
  files: readonly ColormapFile[],
  taken: readonly string[],
): HexColormap[] {
  const names = new Set(taken);
  return readColormapFiles(files).flatMap(({ file, name, colors }) =>
    within(file, () => {
      const colormap = { name: prefixed(name), colors };
      const added = claim(colormap, names);
      if (colormapType(colormap) !== 'cyclic') return added;
      return [...added, ...claim({ name: `${colormap.name}_s`, colors: shifted(colors) }, names)];
    }),
  );
}
