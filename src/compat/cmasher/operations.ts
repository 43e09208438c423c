/** What `graphink.colormaps` asks. The kernel keeps the registered colormaps. */
import { CMASHER_BIBTEX } from './citation.js';
import { inHex } from '../../core/color/colormap.js';
import { colormapsFromData, colormapsFromFiles } from './custom.js';
import type { ColormapFile } from './files/read.js';
import { colormapType } from './lightness.js';
import { subColormap, takeColors, type TakeOptions } from './sample.js';
import { toColormap } from '../../core/mappings/constant.js';
import type { ColormapSpec } from '../../core/mappings/descriptors.js';

interface Sample {
  readonly spec: ColormapSpec;
  readonly count: number | null;
}

export const COLORMAP_OPERATIONS = {
  takeColors: ({ spec, count, ...options }: Sample & TakeOptions) =>
    takeColors(toColormap(spec), count, options),
  subColormap: ({ spec, count, start, stop }: Sample & Record<'start' | 'stop', number>) =>
    inHex(subColormap(toColormap(spec), start, stop, count)),
  colormapType: ({ spec }: { spec: ColormapSpec }) => colormapType(toColormap(spec)),
  colormapsFromData: ({ name, data, taken }: { name: string; data: unknown; taken: string[] }) =>
    colormapsFromData(name, data, taken),
  colormapsFromFiles: ({ files, taken }: { files: ColormapFile[]; taken: string[] }) =>
    colormapsFromFiles(files, taken),
  bibtex: () => CMASHER_BIBTEX,
};
