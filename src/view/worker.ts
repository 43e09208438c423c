import { runTask, type Task, type TaskResult } from '../core/tasks.js';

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
  try {
    reply({ type: 'result', result: runTask(task, report) });
  } catch (error) {
    reply({ type: 'failure', message: error instanceof Error ? error.message : String(error) });
  }
}

/** Answers each Task that arrives on `port`, and remembers nothing between them. */
export function serve(port: Pick<MessagePort, 'addEventListener' | 'postMessage'>): void {
  port.addEventListener('message', ({ data }: MessageEvent<Task>) => {
    perform(data, (message) => port.postMessage(message));
  });
}
