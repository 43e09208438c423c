import type { Figure } from '../../core/figure/figure.js';
import { settle } from '../../core/storage/file.js';
import type { Target } from '../../core/data/graph.js';
import type { ChannelName } from '../../core/figure/channels.js';
import { Resolver } from '../../core/scene/resolver.js';
import type { Frame, Scene } from '../../core/scene/scene.js';
import type { Theme } from '../../core/style/theme.js';
import type { Task } from '../../core/tasks.js';
import { onAbort } from '../dom.js';
import { pressForTurns, takeTurn } from './turns.js';
import { runInBackground, runNow } from './worker-client.js';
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
  hasStarted?: boolean;
  isSlow?: boolean;
  /** The positions so far. */
  partial?: Float64Array;
}

/** A scene, and the Figure without the mappings that it had to leave for later. */
export interface ResolvedFigure {
  readonly figure: Figure;
  readonly scene: Scene;
  /** In the layout's units. */
  readonly positions: Float64Array;
}

/** A measure that takes longer no longer holds up the picture. Sooner, defaults would flash by. */
const PATIENCE_MS = 400;

/** Unwinds the resolver while a task that it needs is running or stopped. */
class Pending extends Error {}

function unlessPending<T>(compute: () => T): T | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof Pending) return undefined;
    throw error;
  }
}

/** Resolves Figures on this thread, and sends the slow steps to workers. */
export class BackgroundResolver {
  readonly resolver = new Resolver((task, key) => this.request(task, key));
  private readonly jobs = new Map<string, Job>();
  /** The labels of the tasks that the user stopped, by key. */
  private readonly halted = new Map<string, string>();
  /** The keys of the unfinished tasks that the latest Figure needs. */
  private readonly needed = new Set<string>();
  private figure?: Figure;
  private failure?: string;
  private isResting = false;
  private isHurried = false;

  /** `onNews` is called when asking again would give another scene or progress. */
  constructor(
    private readonly onNews: () => void,
    signal: AbortSignal,
  ) {
    onAbort(signal, () => this.cancel());
  }

  /** Undefined until there are positions, and for a moment while measures are computed. */
  resolve(figure: Figure, frame: Frame, theme: Theme): ResolvedFigure | undefined {
    if (figure !== this.figure) this.turnTo(figure);
    if (this.failure !== undefined) throw new Error(this.failure);
    this.isResting = false;
    this.needed.clear();
    const positions = unlessPending(() => this.resolver.places(figure));
    const hasPanels = unlessPending(() => [this.resolver.partition(figure)]) !== undefined;
    const nodes = this.readyMappings(figure, 'nodes', theme);
    const edges = this.readyMappings(figure, 'edges', theme);
    this.cancel((job, key) => !job.isLayout && !this.needed.has(key));
    const isBrief = [...this.jobs.values()].some((job) => !job.isLayout && !job.isSlow);
    if (positions === undefined || !hasPanels || (isBrief && !this.isHurried)) return undefined;
    const ready = { ...figure, nodes, edges };
    return { figure: ready, positions, scene: this.resolver.scene(ready, frame, theme, figure) };
  }

  /** As `resolve`, but does on this thread the tasks that are not yet under way. */
  resolveNow(figure: Figure, frame: Frame, theme: Theme): ResolvedFigure | undefined {
    this.isHurried = true;
    try {
      return this.resolve(figure, frame, theme);
    } finally {
      this.isHurried = false;
    }
  }

  /** The latest Figure, with the positions that its layout has reached, if any. */
  settled(): Figure | undefined {
    const { figure } = this;
    return figure && unlessPending(() => settle(this.resolver, figure));
  }

  /** Of the layout, or else of the first measure, if any is running. */
  get progress(): Progress | undefined {
    const jobs = [...this.jobs.values()];
    return jobs.find((job) => job.isLayout) ?? jobs.at(0);
  }

  /** Whether tasks that `figure` needs are running. */
  isWorkingOn(figure: Figure): boolean {
    return figure === this.figure && this.jobs.size > 0;
  }

  /** The labels of the stopped tasks that the picture lacks. */
  get stopped(): string[] {
    return [...this.needed].flatMap((key) => this.halted.get(key) ?? []);
  }

  /** Stops the task that `progress` tells of. Gives the positions, if it leaves any to keep. */
  stop(): Float64Array | undefined {
    const shown = [...this.jobs].find(([, job]) => job === this.progress);
    if (shown === undefined) return undefined;
    const [key, job] = shown;
    if (job.partial === undefined) this.halted.set(key, job.label);
    this.end(key, job);
    this.onNews();
    return job.partial;
  }

  /** Starts the stopped tasks again. */
  resume(): void {
    this.halted.clear();
    this.onNews();
  }

  /**
   * Frees all but the results of tasks. Those under way may finish, so that scrolling past a long
   * layout does not undo it, unless another view needs their workers.
   */
  rest(): void {
    this.isResting = true;
    this.resolver.release();
    this.cancel((job) => !job.hasStarted);
    pressForTurns();
  }

  private readyMappings(figure: Figure, target: Target, theme: Theme) {
    const isReady = ([channel]: [string, unknown]) =>
      unlessPending(() => this.resolver.channel(figure, target, channel as ChannelName, theme));
    return Object.fromEntries(Object.entries(figure[target]).filter(isReady));
  }

  private turnTo(figure: Figure): void {
    if (figure.graph.source !== this.figure?.graph.source) this.cancel();
    else if (figure.layout !== this.figure.layout || figure.settled !== undefined) {
      this.cancel((job) => job.isLayout);
    }
    this.figure = figure;
    this.failure = undefined;
  }

  private request(task: Task, key: string) {
    if (!this.jobs.has(key) && !this.halted.has(key)) {
      if (this.isHurried) return runNow(task);
      this.begin(task, key);
    }
    this.needed.add(key);
    throw new Pending();
  }

  private begin(task: Task, key: string): void {
    const isLayout = task.kind !== 'measure';
    // New node sizes may ask for a new layout under the same descriptor.
    if (isLayout) this.cancel((other) => other.isLayout);
    const job: Job = { label: task.label, isLayout, done: 0, ending: new AbortController() };
    const { signal } = job.ending;
    this.jobs.set(key, job);
    const patience = setTimeout(() => {
      job.isSlow = true;
      this.onNews();
    }, PATIENCE_MS);
    onAbort(signal, () => clearTimeout(patience));
    const start = () => {
      job.hasStarted = true;
      runInBackground(task, (reply) => this.receive(key, job, reply), signal);
    };
    const giveWay = () => this.cancel((other) => this.isResting && other === job);
    takeTurn({ start, giveWay }, signal);
  }

  private receive(key: string, job: Job, reply: Reply): void {
    if (reply.type === 'progress') {
      job.done = reply.done;
      if (job.isLayout && reply.partial !== undefined) {
        job.partial = reply.partial.values;
        this.resolver.supply(key, reply.partial);
      }
    } else if (reply.type === 'result') {
      this.end(key, job);
      this.resolver.supply(key, reply.result);
    } else {
      this.failure = reply.message;
      this.cancel();
    }
    this.onNews();
  }

  private end(key: string, job: Job): void {
    this.jobs.delete(key);
    job.ending.abort();
  }

  private cancel(isUnwanted: (job: Job, key: string) => boolean = () => true): void {
    for (const [key, job] of this.jobs) {
      if (!isUnwanted(job, key)) continue;
      this.end(key, job);
      // A partial result must not pass for the finished one.
      this.resolver.forget(key);
    }
  }
}
