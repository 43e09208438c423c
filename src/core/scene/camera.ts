/** A point of the scene appears on screen at `point × zoom + pan`. */
export interface Camera {
  readonly zoom: number;
  readonly panX: number;
  readonly panY: number;
}

export const FITTED: Camera = { zoom: 1, panX: 0, panY: 0 };

/**
 * How much larger than at the fitted zoom nodes and edge widths appear. They grow more slowly than
 * distances, so that zooming in opens up a crowd.
 */
export function growth(zoom: number): number {
  return zoom <= 1 ? zoom : Math.min(6, zoom ** 0.4);
}
