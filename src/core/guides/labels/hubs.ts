import { remember } from '../../memo.js';
import type { Scene } from '../../scene/scene.js';
import { nodeOrder } from './ranking.js';

/** More colours than this are shades, and tell no groups apart. */
const MOST_GROUPS = 30;

/** The most important node of each colour, where colours stand for groups. */
export const groupHubs = remember(
  (scene: Scene) => [nodeOrder(scene), scene.nodes.color.values],
  (scene): number[] => {
    const { values, guides } = scene.nodes.color;
    if (values.length === 1 || guides.some(({ ramp }) => ramp)) return [];
    const hubs = new Map<number, number>();
    const order = nodeOrder(scene);
    for (let place = 0; place < order.length; place++) {
      const node = order[place];
      if (hubs.has(values[node])) continue;
      hubs.set(values[node], node);
      if (hubs.size > MOST_GROUPS) return [];
    }
    return [...hubs.values()];
  },
);
