import { DEFAULT_HEIGHT, DEFAULT_WIDTH, type Figure } from '../figure/figure.js';
import type { Resolved } from '../scene/scene.js';

/** Smaller numbers are as likely to be meant as diameters. */
const LEAST_AREA = 50;
const MOST_COVERED = 1 / 3;
const PIXELS_PER_POINT = 96 / 72;

/** A warning if one size for all nodes would bury the picture, as networkx's 300 does. */
export function oversize({ graph, options }: Figure, sizes: Resolved): string | undefined {
  const [size] = sizes.values;
  if (sizes.values.length !== 1 || size < LEAST_AREA) return undefined;
  const room = DEFAULT_WIDTH * (options.height ?? DEFAULT_HEIGHT);
  if (graph.nodeCount * Math.PI * (size / 2) ** 2 <= MOST_COVERED * room) return undefined;
  const diameter = Math.round(Math.sqrt(size) * PIXELS_PER_POINT);
  return (
    `${size} is a diameter in pixels, so the nodes will crowd the picture.` +
    ` As an area in networkx or matplotlib, it is a diameter of ${diameter}.`
  );
}
