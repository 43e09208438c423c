import type { Pixels, RasterScene } from '../../core/paint/raster/index.js';
import type { Send } from '../work/worker-client.js';
import type { PaintReply, PaintRequest } from './service.js';

/** Has layers painted by a service, one request at a time, sending each part of a scene once. */
export class PaintClient {
  private readonly send: Send<PaintRequest>;
  private sent: Partial<RasterScene> = {};
  private answer?: (reply: PaintReply) => void;

  constructor(connect: (listener: (reply: PaintReply) => void) => Send<PaintRequest>) {
    this.send = connect((reply) => this.answer?.(reply));
  }

  async paint(
    scene: RasterScene,
    job: Pick<PaintRequest, 'viewport' | 'layers'>,
  ): Promise<readonly Pixels[]> {
    const names = Object.keys({ ...this.sent, ...scene }) as (keyof RasterScene)[];
    const changed = Object.fromEntries(
      names.filter((name) => scene[name] !== this.sent[name]).map((name) => [name, scene[name]]),
    );
    this.sent = scene;
    const reply = await new Promise<PaintReply>((resolve) => {
      this.answer = resolve;
      this.send({ kind: 'paint', changed, ...job });
    });
    if (reply.type === 'failure') throw new Error(reply.message);
    return reply.images;
  }
}
