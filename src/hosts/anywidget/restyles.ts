import type { AnyModel } from '@anywidget/types';
import { pack } from '../../core/figure/codec.js';
import type { Figure } from '../../core/figure/figure.js';
import { restyled, type Restyle } from '../../core/restyle/change.js';
import { send } from './send.js';

interface Pending {
  readonly id: string;
  readonly change: Restyle;
  settle(error?: string): void;
}

/**
 * The panel's changes on their way to the kernel. They show at once, even if it is busy or gone,
 * and give way to its own traits when `_restyled` answers.
 */
export class Restyles {
  private readonly pending: Pending[] = [];
  /** Each result is kept, so that a layout keeps its identity while the kernel is silent. */
  private readonly layouts = new WeakMap<Restyle, Pick<Figure, 'layout' | 'moved' | 'settled'>>();

  /** Announces each change that is sent. */
  readonly sent = new EventTarget();

  constructor(private readonly widget: AnyModel) {}

  send(change: Restyle): Promise<void> {
    // Several pages may show one widget.
    const id = Math.random().toString(36);
    return new Promise((resolve, reject) => {
      const settle = (error?: string) => (error ? reject(new Error(error)) : resolve());
      this.pending.push({ id, change, settle });
      this.sent.dispatchEvent(new Event('change'));
      const bytes = pack({ value: change.value });
      const message = { type: 'restyle', id, slot: change.slot };
      if (!send(this.widget, message, [bytes.slice().buffer])) resolve();
    });
  }

  /** The ids of the changes that the kernel has not dealt with. */
  get unanswered(): string[] {
    this.hear();
    return this.pending.map(({ id }) => id);
  }

  /** Forgets the changes that the kernel has dealt with. */
  private hear(): void {
    const { id, error } = this.widget.get('_restyled') ?? {};
    const answered = this.pending.splice(0, this.pending.findIndex((one) => one.id === id) + 1);
    for (const one of answered) one.settle(one.id === id ? error : undefined);
  }

  over(figure?: Figure): Figure | undefined {
    this.hear();
    if (figure === undefined) return undefined;
    return this.pending.reduce((before, { change }) => {
      const after = restyled(before, change);
      if (change.slot !== 'layout') return after;
      const { moved, settled } = figure;
      const first = this.layouts.get(change) ?? { layout: after.layout, moved, settled };
      this.layouts.set(change, first);
      // Only what was dragged or stopped since belongs to the new layout.
      return {
        ...after,
        layout: first.layout,
        moved: moved?.xy === first.moved?.xy ? undefined : moved,
        settled: settled === first.settled ? undefined : settled,
      };
    }, figure);
  }
}
