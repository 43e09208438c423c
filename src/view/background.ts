import type { Figure } from '../core/figure/figure.js';
import { Resolver } from '../core/scene/resolver.js';
import type { Frame, Scene } from '../core/scene/scene.js';
import type { Theme } from '../core/scene/theme.js';
import type { Task } from '../core/tasks.js';
import { onAbort } from './dom.js';
import { runInBackground } from './worker-client.js';
import type { Reply } from './worker.js';

export interface Progress {
  readonly label: string;
  /** From 0 to 1. */
  readonly done: number;
}

interface Job {
  readonly label: string;
  readonly isLayout: boolean;
  readonly ending: AbortController;
  done: number;
}

/** Unwinds the resolver while a task that it needs is running. */
class Pending extends Error {}

/** Resolves Figures on this thread, and sends the slow steps to workers. */
export class BackgroundResolver {
  resolver = this.freshResolver();
  private readonly jobs = new Map<string, Job>();
  private figure?: Figure;
  private failure?: string;

  /** `onNews` is called when asking again would give another scene or progress. */
  constructor(
    private readonly onNews: () => void,
    signal: AbortSignal,
  ) {
    onAbort(signal, () => this.cancel());
  }

  /** Undefined until the tasks that the scene needs have given at least a partial result. */
  scene(figure: Figure, frame: Frame, theme: Theme): Scene | undefined {
    if (figure !== this.figure) this.turnTo(figure);
    if (this.failure !== undefined) throw new Error(this.failure);
    try {
      return this.resolver.scene(figure, frame, theme);
    } catch (error) {
      if (error instanceof Pending) return undefined;
      throw error;
    }
  }

  /** Of the latest task, if any is running. */
  get progress(): Progress | undefined {
    return [...this.jobs.values()].at(-1);
  }

  private turnTo(figure: Figure): void {
    if (figure.graph.source !== this.figure?.graph.source) this.cancel();
    else if (figure.layout !== this.figure.layout) this.cancel((job) => job.isLayout);
    this.figure = figure;
    this.failure = undefined;
  }

  private request(task: Task, key: string): never {
    if (!this.jobs.has(key)) {
      const job = {
        label: task.label,
        isLayout: task.kind !== 'measure',
        done: 0,
        ending: new AbortController(),
      };
      runInBackground(task, (reply) => this.receive(key, job, reply), job.ending.signal);
      this.jobs.set(key, job);
    }
    throw new Pending();
  }

  private receive(key: string, job: Job, reply: Reply): void {
    if (reply.type === 'progress') {
      job.done = reply.done;
      if (reply.partial !== undefined) this.resolver.supply(key, reply.partial);
    } else {
      this.cancel((other) => other === job);
      if (reply.type === 'result') this.resolver.supply(key, reply.result);
      else this.fail(reply.message);
    }
    this.onNews();
  }

  private fail(message: string): void {
    this.failure = message;
    this.cancel();
    // A partial result must not pass for the finished one.
    this.resolver = this.freshResolver();
  }

  private freshResolver(): Resolver {
    return new Resolver((task, key) => this.request(task, key));
  }

  private cancel(isUnwanted: (job: Job) => boolean = () => true): void {
    for (const [key, job] of this.jobs) {
      if (!isUnwanted(job)) continue;
      job.ending.abort();
      this.jobs.delete(key);
    }
  }
}
