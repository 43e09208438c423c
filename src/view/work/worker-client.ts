import type { Task, TaskResult } from '../../core/tasks.js';
import { onAbort } from '../dom.js';
import { serve } from '../embedded.js';
import type { Reply } from './worker.js';

/** The worker's code answers each kind of request with its own kind of reply. */
type Listener<Answer> = (reply: Answer) => void;
export type Send<Request> = (request: Request) => void;

/** Calls the worker's code on this thread, so that it ships once. Nothing is copied or put off. */
export function connectHere<Request, Answer>(listener: Listener<Answer>): Send<Request> {
  const port = Object.assign(new EventTarget(), { postMessage: listener });
  serve(port as unknown as MessagePort);
  return (data) => port.dispatchEvent(new MessageEvent('message', { data }));
}

/** As `connectHere`, but replies come later, as a worker's do. */
function standIn<Request, Answer>(listener: Listener<Answer>, signal: AbortSignal): Send<Request> {
  const later = (work: () => void) => setTimeout(() => signal.aborted || work());
  const send = connectHere((reply: Answer) => later(() => listener(reply)));
  return (request) => later(() => send(request));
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

/** A worker that lives until `signal` aborts, or this thread where workers are forbidden. */
export function connectToWorker<Request, Answer>(
  listener: Listener<Answer>,
  signal: AbortSignal,
): Send<Request> {
  let worker: Worker;
  try {
    worker = startWorker(signal);
  } catch {
    return standIn(listener, signal);
  }
  /** What was sent before the worker first answered. */
  let unheard: Request[] | undefined = [];
  let send: Send<Request> = (request) => {
    unheard?.push(request);
    worker.postMessage(request);
  };
  const onMessage = ({ data }: MessageEvent<Answer>) => {
    unheard = undefined;
    listener(data);
  };
  const fallBack = () => {
    send = standIn(listener, signal);
    unheard?.splice(0).forEach(send);
  };
  worker.addEventListener('message', onMessage, { signal });
  // A request's own failure is a reply, so this means that the worker never started.
  worker.addEventListener('error', fallBack, { signal, once: true });
  return (request) => send(request);
}

/** Runs `task` on this thread, and waits. */
export function runNow(task: Task): TaskResult {
  const replies: Reply[] = [];
  connectHere((reply: Reply) => replies.push(reply))(task);
  const last = replies.at(-1);
  if (last?.type === 'result') return last.result;
  throw new Error(last?.type === 'failure' ? last.message : `${task.label} gave no result.`);
}

/** Runs `task` in a worker of its own. */
export function runInBackground(task: Task, listener: Listener<Reply>, signal: AbortSignal): void {
  connectToWorker(listener, signal)(task);
}
