import { finite } from '../../core/checks.js';
import { CLONE_TURN } from '../../core/layouts/by-data/hive.js';

interface Axes {
  readonly layout: string;
  readonly rotation?: number;
  readonly axis?: string;
}

/** The options that turn a layout into its cloned axes, or null if it has none. */
export function cloneOptions({ layout, rotation, axis }: Axes): Omit<Axes, 'layout'> | null {
  if (layout === 'hive') return { rotation: (finite('rotation', rotation) ?? 0) + CLONE_TURN };
  return layout === 'matrix' ? { axis: axis === 'y' ? 'x' : 'y' } : null;
}
