import { paintSvg } from '../core/paint/svg/index.js';
import type { Scene } from '../core/scene/scene.js';

/** The fitted scene, painted at once: a page that is being printed waits for no worker or frame. */
export function stillOf(scene: Scene): Element {
  return new DOMParser().parseFromString(paintSvg(scene), 'image/svg+xml').documentElement;
}
