import { compactStill } from '../../../core/storage/output.js';
import type { Scene } from '../../../core/scene/scene.js';
import { canvasOf, loadImage } from '../../../view/png.js';
import { STILL_MIME_TYPE } from '../../mime.js';

/** Things side by side, or one above another. */
export interface Box<T> {
  readonly isRow: boolean;
  readonly children: readonly (T | Box<T>)[];
}

function encode(canvas: HTMLCanvasElement): string {
  const pixels = canvas.getContext('2d')?.getImageData(0, 0, canvas.width, canvas.height);
  canvas.width = 0;
  if (pixels === undefined) throw new Error('the browser could not make the still.');
  return compactStill(pixels);
}

/** The PNG, in base64, that stands for a view where graphink is not installed. */
export async function savedStill(scene: Scene): Promise<string> {
  return encode(await canvasOf(scene, 1));
}

function decode(still: string): Promise<HTMLImageElement> {
  return loadImage(`data:${STILL_MIME_TYPE};base64,${still}`);
}

async function join({ isRow, children }: Box<string>): Promise<HTMLCanvasElement> {
  const parts = await Promise.all(
    children.map((child) => (typeof child === 'string' ? decode(child) : join(child))),
  );
  const [along, across] = isRow ? (['width', 'height'] as const) : (['height', 'width'] as const);
  const canvas = document.createElement('canvas');
  canvas[along] = parts.reduce((sum, part) => sum + part[along], 0);
  canvas[across] = Math.max(...parts.map((part) => part[across]));
  const context = canvas.getContext('2d');
  if (context === null) return canvas;
  context.fillStyle = 'white';
  context.fillRect(0, 0, canvas.width, canvas.height);
  let at = 0;
  for (const part of parts) {
    context.drawImage(part, isRow ? at : 0, isRow ? 0 : at);
    at += part[along];
  }
  return canvas;
}

/** One still of several, arranged as their widgets are. No box may be empty. */
export async function joinedStill(stills: Box<string>): Promise<string> {
  return encode(await join(stills));
}
