/** How many labels a picture carries, and how much work goes into placing them. */
import type { Box } from '../../scene/scene.js';

/** Labels keep off this many of the most important nodes in view. Beyond that, nodes are texture. */
export const MOST_OBSTACLES = 1500;
/** Labels tried for each camera: more than a plot has room for. */
export const MOST_TRIES = 600;
/** So many of the most important nodes are named however crowded they are. */
export const HUBS = 8;
export const PANEL_HUBS = 1;
/** A plot of this many square pixels carries this many unasked-for labels and still looks calm. */
const CALM = { area: 800 * 560, labels: 130 };

export function roomIn(plot: Box): number {
  return (CALM.labels * plot.width * plot.height) / CALM.area;
}

/** How many nodes to name unasked: all of a few, and ever fewer until they are texture. */
export function allowance(plot: Box, crowd: number): number {
  const room = roomIn(plot);
  const share = Math.min(1, Math.sqrt(room / crowd)) * (1 - (crowd / MOST_OBSTACLES) ** 3);
  return Math.max(HUBS, room * share);
}

/** The same for edges, whose labels give way to a crowd much sooner. */
export function sparseAllowance(plot: Box, crowd: number): number {
  const room = roomIn(plot);
  return Math.max(HUBS, Math.min(room, room * (room / crowd) ** 2));
}
