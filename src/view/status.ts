import { messageOf } from '../core/errors.js';
import type { Progress } from './work/background.js';
import { html } from './dom.js';

export interface StatusOwner {
  stop(): void;
  resume(): void;
}

function write(element: HTMLElement, text: string): void {
  // Screen readers announce every write.
  if (element.textContent !== text) element.textContent = text;
}

/** Tells of work in progress and of failures, inside the output. */
export class Status {
  private readonly news = html('span', 'news');
  private readonly action = html('button', 'action');
  private readonly progress = html('div', 'progress', this.news, this.action);
  private readonly failure = html('div', 'failure');
  private isBusy = true;

  constructor(
    private readonly root: HTMLElement,
    owner: StatusOwner,
  ) {
    this.news.setAttribute('role', 'status');
    this.failure.setAttribute('role', 'alert');
    this.action.type = 'button';
    this.action.addEventListener('click', () => (this.isBusy ? owner.stop() : owner.resume()));
    root.append(this.progress, this.failure);
    this.busy();
  }

  /** Work that reports its `progress` can be stopped. */
  busy(progress?: Progress): void {
    const { label = 'Drawing', done = 0 } = progress ?? {};
    const news = done > 0 ? `${label}… ${Math.round(done * 100)}%` : `${label}…`;
    this.show({ isBusy: true, news, action: progress && 'Stop' });
  }

  stopped(labels: readonly string[]): void {
    const tasks = labels.map((label) => label[0].toLowerCase() + label.slice(1));
    this.show({ news: `Stopped ${tasks.join(' and ')}.`, action: 'Resume' });
  }

  ready(): void {
    this.show({});
  }

  fail(error: unknown): void {
    this.show({ failure: `graphink could not draw this picture: ${messageOf(error)}` });
  }

  private show({ isBusy = false, news = '', action = '', failure = '' }): void {
    this.isBusy = isBusy;
    this.root.setAttribute('aria-busy', String(isBusy));
    this.progress.hidden = news === '';
    write(this.news, news);
    write(this.action, action);
    write(this.failure, failure);
  }
}
