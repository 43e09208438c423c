import {
  colormapInfo,
  colormapNames,
  inHex,
  preferCmasher,
  type HexColormap,
} from '../../../core/color/colormap.js';
import { GraphinkError, quote, within } from '../../../core/errors.js';
import { colormapModule, type ColormapModule } from '../python-module.js';
import { toColormap } from '../../../core/mappings/constant.js';
import { arrange, type Group } from './groups.js';
import type { Order, SortKey } from './order.js';
import { paintOverview, type PageOptions } from './svg.js';
import { registeredNames, toSpec, type ColormapLike } from '../../../api/registry.js';

type Colormaps = readonly ColormapLike[];

/** The options of `createCmapOverview`. */
export interface OverviewOptions extends PageOptions {
  /** Whether a plain list is grouped by type. */
  readonly useTypes?: boolean;
  readonly sort?: Order | ((colormap: HexColormap) => SortKey) | null;
}

interface Overview {
  readonly svg: string;
  /** What the picture shows, from top to bottom. */
  readonly groups: { heading: string | null; names: string[] }[];
}

function groupOf(heading: string | null, cmaps: unknown): Group {
  if (!Array.isArray(cmaps)) {
    throw new GraphinkError(`expected a list of colormaps, not ${quote(cmaps)}.`);
  }
  return { heading, colormaps: cmaps.map((cmap: ColormapLike) => toColormap(toSpec(cmap))) };
}

function groupsOf(cmaps: unknown): Group[] {
  if (cmaps === undefined || cmaps === null) {
    const builtin = colormapNames().filter((name) => colormapInfo(name)?.group === 'cmasher');
    return [groupOf(null, [...builtin, ...registeredNames()])];
  }
  if (cmaps === 'all') return [groupOf(null, [...colormapNames(), ...registeredNames()])];
  if (Array.isArray(cmaps) || typeof cmaps !== 'object') return [groupOf(null, cmaps)];
  return Object.entries(cmaps).map(([heading, members]) => groupOf(heading, members));
}

/** A picture of some colormaps, of named lists of them, of "all", or by default of "cmr.…". */
export function createCmapOverview(
  cmaps?: Colormaps | Readonly<Record<string, Colormaps>> | 'all' | null,
  { useTypes, sort, ...page }: OverviewOptions = {},
): Overview {
  const groups = arrange(
    within('`cmaps`', () => groupsOf(cmaps)),
    { useTypes, sort: typeof sort === 'function' ? (colormap) => sort(inHex(colormap)) : sort },
  );
  return {
    svg: paintOverview(groups, page),
    groups: groups.map(({ heading, colormaps }) => ({
      heading,
      names: colormaps.map(({ name }) => name),
    })),
  };
}

/** The text of a Python module that gives matplotlib this colormap. "cmr." may be left out. */
export function createCmapMod(cmap: ColormapLike): ColormapModule {
  if (typeof cmap !== 'string') return colormapModule(toColormap(toSpec(cmap)));
  const name = registeredNames().includes(`cmr.${cmap}`) ? `cmr.${cmap}` : preferCmasher(cmap);
  return colormapModule(toColormap(toSpec(name)));
}
