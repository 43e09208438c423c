import type { Figuration } from './layout.js';

/** How labels are set where a layout puts its nodes in rows or on a circle. */
export interface LabelRows {
  /** Which way a label runs from its node. */
  readonly direction: 'down' | 'sideways' | 'offAxis' | 'radial' | 'tangent';
  /** Where a group's name goes: along its nodes, round them, or at either end of its axis. */
  readonly bracket: 'along' | 'round' | 'foot' | 'tip';
  /** The rows stand upright, side by side. */
  readonly isUpright?: boolean;
  /** Labels lie on edges, and need a halo. */
  readonly liesOnEdges?: boolean;
  /** Clones form a row of their own across the first, or stand too close to be named. */
  readonly clones?: 'crossing' | 'unnamed';
}

export const LABEL_ROWS: Record<Figuration, LabelRows> = {
  arc: { direction: 'down', bracket: 'along' },
  circos: { direction: 'radial', bracket: 'round' },
  hive: { direction: 'tangent', bracket: 'tip', liesOnEdges: true, clones: 'unnamed' },
  matrix: { direction: 'offAxis', bracket: 'along', clones: 'crossing' },
  parallel: { direction: 'sideways', bracket: 'foot', isUpright: true, liesOnEdges: true },
};
