import { paintSvg } from '../core/paint/svg/index.js';
import { FITTED } from '../core/primitives/camera.js';
import type { Scene } from '../core/scene/scene.js';

/** Some browsers make no canvas of more pixels than this. */
const MOST_PIXELS = 4096 * 4096;

/** Not `Image.decode`, which may wait until a hidden page is shown. */
export function loadImage(address: string): Promise<HTMLImageElement> {
  return new Promise((resolve, reject) => {
    const image = new Image();
    image.onload = () => resolve(image);
    image.onerror = () => reject(new Error('the browser could not read the image.'));
    image.src = address;
  });
}

/** A `data:` address, since more hosts allow images from those than from blobs. */
async function imageOf(svg: string): Promise<HTMLImageElement> {
  // Encoding first mends any half of a surrogate pair, on which `encodeURIComponent` throws.
  const text = await new Blob([svg]).text();
  return loadImage(`data:image/svg+xml;charset=utf-8,${encodeURIComponent(text)}`);
}

/** The picture, with labels and legends, at `scale` pixels for each of the scene's. */
export async function canvasOf(
  scene: Scene,
  scale: number,
  camera = FITTED,
): Promise<HTMLCanvasElement> {
  const ratio = Math.min(scale, Math.sqrt(MOST_PIXELS / (scene.width * scene.height)));
  const image = await imageOf(paintSvg(scene, ratio, camera));
  const canvas = document.createElement('canvas');
  canvas.width = Math.floor(scene.width * ratio);
  canvas.height = Math.floor(scene.height * ratio);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas;
}

export async function pngOf(scene: Scene, scale: number, camera = FITTED): Promise<Blob> {
  const canvas = await canvasOf(scene, scale, camera);
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  // A canvas keeps its pixels until it is collected, which may be much later.
  canvas.width = 0;
  if (png === null) throw new Error('the browser could not make the PNG.');
  return png;
}
