import type { AnyModel } from '@anywidget/types';
import { onAbort } from '../../view/dom.js';

/** Calls `listener` now, and whenever the trait changes until `signal` aborts. */
export function follow(
  widget: AnyModel,
  name: string,
  listener: () => void,
  signal: AbortSignal,
): void {
  widget.on(`change:${name}`, listener);
  onAbort(signal, () => widget.off(`change:${name}`, listener));
  listener();
}
