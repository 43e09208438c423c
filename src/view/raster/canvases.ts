import type { Target } from '../../core/data/graph.js';
import { portable, type Pixels, type Viewport } from '../../core/paint/raster/index.js';
import type { Camera } from '../../core/primitives/camera.js';
import { inputsOf } from '../../core/primitives/drawing.js';
import type { Box, Scene } from '../../core/scene/scene.js';
import { html } from '../dom.js';
import { Follower } from '../camera/follower.js';
import type { RowSet } from '../paint/budget.js';
import { connectHere, connectToWorker } from '../work/worker-client.js';
import { PaintClient } from './client.js';

/** From the bottom up. */
const LAYERS = ['edges', 'nodes'] as const;

/** So many elements are painted on this thread, sooner than a worker could start or be told. */
const MOST_HERE = { firstFrame: 30_000, later: 5000 };

/** The least box of whole screen pixels around `box`. A canvas anywhere else would be blurred. */
function onPixels({ x, y, width, height }: Box, ratio: number): Box {
  const [left, top] = [Math.floor(x * ratio), Math.floor(y * ratio)];
  return {
    x: left / ratio,
    y: top / ratio,
    width: Math.max(1, Math.ceil((x + width) * ratio) - left) / ratio,
    height: Math.max(1, Math.ceil((y + height) * ratio) - top) / ratio,
  };
}

function put(canvas: HTMLCanvasElement, { width, height, data }: Pixels, viewport: Viewport): void {
  const { box, pixelRatio } = viewport;
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  Object.assign(canvas.style, {
    left: `${box.x}px`,
    top: `${box.y}px`,
    width: `${width / pixelRatio}px`,
    height: `${height / pixelRatio}px`,
  });
  const image = new ImageData(data as Uint8ClampedArray<ArrayBuffer>, width, height);
  canvas.getContext('2d')?.putImageData(image, 0, 0);
}

/** The raster on screen: a canvas of edges under one of nodes, each painted only if it changed. */
export class RasterCanvases {
  private readonly canvases = { edges: html('canvas', 'edges'), nodes: html('canvas', 'nodes') };
  readonly element = html('div', 'raster', this.canvases.edges, this.canvases.nodes);
  private readonly follower = new Follower([this.element]);
  private readonly painted = new Map<Target, readonly unknown[]>();
  private here?: PaintClient;
  private worker?: PaintClient;
  private queue: Promise<unknown> = Promise.resolve();
  private latest = 0;

  constructor(private readonly signal: AbortSignal) {}

  set isSeen(isSeen: boolean) {
    this.element.classList.toggle('graphink-unseen', !isSeen);
  }

  follow(camera: Camera): void {
    this.follower.follow(camera);
  }

  /** Paints all but `omit`. Gives false if a later call came before this one had its turn. */
  paint(scene: Scene, camera: Camera, omit?: RowSet): Promise<boolean> {
    const ticket = ++this.latest;
    const done = this.queue.then(async () => {
      if (ticket !== this.latest || this.signal.aborted) return false;
      await this.refresh(scene, camera, omit);
      return true;
    });
    // The caller hears of a failure. The next frame only waits for it.
    this.queue = Promise.allSettled([done]);
    return done;
  }

  private async refresh(scene: Scene, camera: Camera, rows?: RowSet): Promise<void> {
    const parts = portable(scene);
    const pixelRatio = devicePixelRatio;
    const viewport = { camera, box: onPixels(scene.plot, pixelRatio), pixelRatio };
    const view = [
      camera.zoom,
      camera.panX,
      camera.panY,
      pixelRatio,
      ...Object.values(viewport.box),
    ];
    const stale = LAYERS.map((layer) => {
      const omit = rows?.[layer].length ? rows[layer] : undefined;
      return { layer, omit, inputs: [...view, omit, ...inputsOf(scene, layer)] };
    }).filter(({ layer, inputs }) => !this.holds(layer, inputs));
    if (stale.length === 0) return;

    const client = this.clientFor(stale.reduce((sum, { layer }) => sum + scene[layer].count, 0));
    const layers = stale.map(({ layer, omit }) => ({ layer, omit }));
    const images = await client.paint(parts, { viewport, layers });
    stale.forEach(({ layer, inputs }, index) => {
      put(this.canvases[layer], images[index], viewport);
      this.painted.set(layer, inputs);
    });
    this.follower.drawnFor(camera);
  }

  private holds(layer: Target, inputs: readonly unknown[]): boolean {
    const known = this.painted.get(layer);
    return known?.length === inputs.length && known.every((input, at) => input === inputs[at]);
  }

  private clientFor(elements: number): PaintClient {
    const most = this.painted.size === 0 ? MOST_HERE.firstFrame : MOST_HERE.later;
    if (elements <= most) return (this.here ??= new PaintClient(connectHere));
    return (this.worker ??= new PaintClient((listener) => connectToWorker(listener, this.signal)));
  }
}
