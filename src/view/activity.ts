import { debounced, perFrame } from './timing.js';

/**
 * Runs the work that changes a screen some time after its cause, and gives `element` the attribute
 * `data-pending` until none is left. `aria-busy` would not do: it is for work that the user waits
 * for, and silences screen readers, whereas this is set by every move of the pointer.
 */
export class Activity {
  private readonly pending = new Set<object>();

  constructor(
    private readonly element: HTMLElement,
    private readonly signal: AbortSignal,
  ) {}

  /** However often the result is called, `work` runs once, before the next frame. */
  perFrame(work: () => void): () => void {
    return this.deferred(work, (run) => perFrame(run, this.signal));
  }

  /** `work` runs once the result has not been called for `delay` ms. */
  debounced(work: () => void, delay: number): () => void {
    return this.deferred(work, (run) => debounced(run, delay, this.signal));
  }

  /** Counts `work` as pending until it settles. */
  track<T>(work: Promise<T>): Promise<T> {
    this.setPending(work, true);
    return work.finally(() => this.setPending(work, false));
  }

  private deferred(work: () => void, schedule: (run: () => void) => () => void): () => void {
    const request = schedule(() => {
      this.setPending(request, false);
      work();
    });
    return () => {
      this.setPending(request, true);
      request();
    };
  }

  private setPending(work: object, isPending: boolean): void {
    if (isPending) this.pending.add(work);
    else this.pending.delete(work);
    this.element.toggleAttribute('data-pending', this.pending.size > 0);
  }
}
