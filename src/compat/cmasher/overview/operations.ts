import { colormapNames, inHex, preferCmasher } from '../../../core/color/colormap.js';
import { within } from '../../../core/errors.js';
import { colormapModule } from '../python-module.js';
import { toColormap } from '../../../core/mappings/constant.js';
import type { ColormapSpec } from '../../../core/mappings/descriptors.js';
import { arrange, type Group, type GroupOptions } from './groups.js';
import { paintOverview, type PageOptions } from './svg.js';

interface Listing {
  readonly groups: readonly { heading: string | null; colormaps: readonly ColormapSpec[] }[];
}

function groupsOf({ groups }: Listing): Group[] {
  return groups.map(({ heading, colormaps }) => ({
    heading,
    colormaps: within('`cmaps`', () => colormaps.map((spec) => toColormap(spec))),
  }));
}

/** Arranging and painting are two calls, so that Python can sort by a function in between. */
export const OVERVIEW_OPERATIONS = {
  colormapNames,
  arrangeOverview: (input: Listing & GroupOptions) =>
    arrange(groupsOf(input), input).map(({ heading, colormaps }) => ({
      heading,
      colormaps: colormaps.map(inHex),
    })),
  paintOverview: (input: Listing & PageOptions) => paintOverview(groupsOf(input), input),
  colormapModule: ({ spec }: { spec: ColormapSpec }) =>
    colormapModule(toColormap(typeof spec === 'string' ? preferCmasher(spec) : spec)),
};
