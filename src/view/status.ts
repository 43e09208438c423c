import type { Progress } from './background.js';
import { html } from './dom.js';

/** Tells of work in progress and of failures, inside the output. */
export class Status {
  private readonly progress = html('div', 'progress');
  private readonly failure = html('div', 'failure');

  constructor(private readonly root: HTMLElement) {
    this.progress.setAttribute('role', 'status');
    this.failure.setAttribute('role', 'alert');
    root.append(this.progress, this.failure);
    this.busy();
  }

  busy(progress?: Progress): void {
    const { label = 'Drawing', done = 0 } = progress ?? {};
    this.show(done > 0 ? `${label}… ${Math.round(done * 100)}%` : `${label}…`, '');
  }

  ready(): void {
    this.show('', '');
  }

  fail(error: unknown): void {
    const reason = error instanceof Error ? error.message : String(error);
    this.show('', `graphink could not draw this picture: ${reason}`);
  }

  private show(progress: string, failure: string): void {
    this.root.setAttribute('aria-busy', String(progress !== ''));
    // Screen readers announce every write.
    if (this.progress.textContent !== progress) this.progress.textContent = progress;
    if (this.failure.textContent !== failure) this.failure.textContent = failure;
  }
}
