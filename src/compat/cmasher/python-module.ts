/** Writes a colormap as a Python module that needs only matplotlib. */
import { GraphinkError, quote } from '../../core/errors.js';
import { colormapInfo, type Colormap } from '../../core/color/colormap.js';
import { colormapType } from './lightness.js';
import { channels } from '../../core/color/rgba.js';

export interface ColormapModule {
  /** A bare name, with no folder in it. */
  readonly fileName: string;
  readonly source: string;
}

/** The name is written into code and into a path. Neither can be harmed by these characters. */
const IMPORTABLE = /^\p{L}[\p{L}\p{Nd}_]*$/u;

const SHIFTED = `
# A cyclic colormap can also start halfway round.
cm_data_s = cm_data[len(cm_data) // 2 :] + cm_data[: len(cm_data) // 2]
cmap_s = ListedColormap(cm_data_s, name=cmap.name + "_s")
cmap_s_r = cmap_s.reversed()
mpl.colormaps.register(cmap_s, force=True)
mpl.colormaps.register(cmap_s_r, force=True)
`;

const CREDIT = `
# From CMasher: Copyright (c) 2019-2021, Ellert van der Velden. BSD 3-Clause licence.
`;

function rowsOf(colors: Uint32Array): string[] {
  const count = colors.every((color) => (color & 255) === 255) ? 3 : 4;
  return Array.from(colors, (color) => {
    const bytes = channels(color).slice(0, count);
    return `    [${bytes.map((byte) => (byte / 255).toFixed(8)).join(', ')}],`;
  });
}

export function colormapModule(colormap: Colormap): ColormapModule {
  const stem = String(colormap.name).replace(/^cmr\./, '');
  if (!IMPORTABLE.test(stem)) {
    throw new GraphinkError(
      `\`cmap\`: ${quote(colormap.name)} cannot name a Python module.` +
        ' Use a letter followed by letters, digits and underscores.',
    );
  }
  const type = colormapType(colormap);
  const credit = colormapInfo(colormap.name)?.group === 'cmasher' ? CREDIT : '';
  const source = `"""Importing this module registers "cmr.${stem}" and its reverse with matplotlib."""
${credit}
import matplotlib as mpl
from matplotlib.colors import ListedColormap

__all__ = ["cmap"]

cm_type = "${type}"

cm_data = [
${rowsOf(colormap.colors).join('\n')}
]

cmap = ListedColormap(cm_data, name="cmr.${stem}")
cmap_r = cmap.reversed()
mpl.colormaps.register(cmap, force=True)
mpl.colormaps.register(cmap_r, force=True)
${type === 'cyclic' ? SHIFTED : ''}`;
  return { fileName: `${stem}.py`, source };
}
