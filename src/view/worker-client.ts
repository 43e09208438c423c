import type { Task, TaskResult } from '../core/tasks.js';
import { onAbort } from './dom.js';
import { serve } from './embedded.js';
import type { Reply } from './worker.js';

type Listener = (reply: Reply) => void;

function runHere(task: Task, listener: Listener, signal: AbortSignal): void {
  const { port1, port2 } = new MessageChannel();
  onAbort(signal, () => port1.close());
  port1.addEventListener('message', ({ data }: MessageEvent<Reply>) => listener(data), { signal });
  serve(port2);
  port1.start();
  port2.start();
  port1.postMessage(task);
}

/** Runs `task` on this thread, and waits. It calls the worker's code, so that this ships once. */
export function runNow(task: Task): TaskResult {
  const replies: Reply[] = [];
  const port = Object.assign(new EventTarget(), { postMessage: replies.push.bind(replies) });
  serve(port as unknown as MessagePort);
  port.dispatchEvent(new MessageEvent('message', { data: task }));
  const last = replies.at(-1);
  if (last?.type === 'result') return last.result;
  throw new Error(last?.type === 'failure' ? last.message : `${task.label} gave no result.`);
}

/** Some hosts allow a worker only from a blob, and none can fetch a second file. */
function startWorker(signal: AbortSignal): Worker {
  const code = new Blob([`(${serve.toString()})(self)`], { type: 'text/javascript' });
  const address = URL.createObjectURL(code);
  onAbort(signal, () => URL.revokeObjectURL(address));
  const worker = new Worker(address, { name: 'graphink' });
  onAbort(signal, () => worker.terminate());
  return worker;
}

/** Runs `task` in a worker of its own, or on this thread where workers are forbidden. */
export function runInBackground(task: Task, listener: Listener, signal: AbortSignal): void {
  const fallBack = () => runHere(task, listener, signal);
  let worker: Worker;
  try {
    worker = startWorker(signal);
  } catch {
    fallBack();
    return;
  }
  worker.addEventListener('message', ({ data }: MessageEvent<Reply>) => listener(data), { signal });
  // A task's own failure is a reply, so this means that the worker never started.
  worker.addEventListener('error', fallBack, { signal, once: true });
  worker.postMessage(task);
}
