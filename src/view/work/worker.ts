import { messageOf } from '../../core/errors.js';
import { runTask, type Task, type TaskResult } from '../../core/tasks.js';
import { paintService, type PaintReply, type PaintRequest } from '../raster/service.js';

export type Reply =
  | { readonly type: 'progress'; readonly done: number; readonly partial?: TaskResult }
  | { readonly type: 'result'; readonly result: TaskResult }
  | { readonly type: 'failure'; readonly message: string };

/** A task that ends sooner than this shows nothing but its result. */
const REPORT_EVERY_MS = 250;

function perform(task: Task, reply: (message: Reply) => void): void {
  let reported = performance.now();
  const report = (done: number, partial?: () => TaskResult) => {
    if (performance.now() - reported < REPORT_EVERY_MS) return;
    reply({ type: 'progress', done, partial: partial?.() });
    reported = performance.now();
  };
  reply({ type: 'result', result: runTask(task, report) });
}

/** Answers each request that arrives on `port`. Only the scene being painted is kept between them. */
export function serve(port: Pick<MessagePort, 'addEventListener' | 'postMessage'>): void {
  const paint = paintService();
  const reply = (message: Reply | PaintReply, transfer: Transferable[] = []) =>
    port.postMessage(message, transfer);
  port.addEventListener('message', ({ data }: MessageEvent<Task | PaintRequest>) => {
    try {
      if (data.kind !== 'paint') return perform(data, reply);
      const images = paint(data);
      reply(
        { type: 'painted', images },
        images.map((image) => image.data.buffer),
      );
    } catch (error) {
      reply({ type: 'failure', message: messageOf(error) });
    }
  });
}
