/** nxviz's layouts: their options, the size of their nodes, and their cloned axes. */
import { finite } from '../../core/checks.js';
import { CLONE_TURN } from '../../core/layouts/by-data/hive.js';
import { checkKwargs } from './kwargs.js';

export const LAYOUTS = {
  circos: { nodeRadius: 1, options: ['radius'] },
  arc: { nodeRadius: 1, options: [] },
  parallel: { nodeRadius: 0.5, options: [] },
  hive: { nodeRadius: 0.5, options: ['inner_radius', 'rotation'] },
  matrix: { nodeRadius: 1, options: ['axis'] },
  geo: { nodeRadius: 0.0015, options: ['longitude', 'latitude'] },
};

type Kwargs = Readonly<Record<string, unknown>>;

export interface LayoutCall {
  readonly layout: keyof typeof LAYOUTS;
  readonly layoutKwargs: Kwargs | null;
}

export function checkLayoutKwargs({ layout, layoutKwargs }: LayoutCall): Kwargs {
  return checkKwargs('layoutKwargs', layoutKwargs, LAYOUTS[layout].options);
}

/** For a plot in one call: the options that place its cloned axes, or null if it has none. */
export function cloneOptions(call: LayoutCall & { edgeLineKwargs: Kwargs | null }): Kwargs | null {
  checkKwargs('edgeLineKwargs', call.edgeLineKwargs, ['curves']);
  const main = checkLayoutKwargs(call);
  if (call.layout === 'hive') {
    return { ...main, rotation: (finite('rotation', main.rotation) ?? 0) + CLONE_TURN };
  }
  return call.layout === 'matrix' ? { axis: main.axis === 'y' ? 'x' : 'y' } : null;
}
