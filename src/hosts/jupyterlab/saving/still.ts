import { compactStill } from '../../../core/figure/output.js';
import type { Scene } from '../../../core/scene/scene.js';
import { canvasOf } from '../../../view/png.js';

/** The PNG, in base64, that stands for a view where graphink is not installed. */
export async function savedStill(scene: Scene): Promise<string> {
  const canvas = await canvasOf(scene, 1);
  const pixels = canvas.getContext('2d')?.getImageData(0, 0, canvas.width, canvas.height);
  canvas.width = 0;
  if (pixels === undefined) throw new Error('the browser could not make the still.');
  return compactStill(pixels);
}
