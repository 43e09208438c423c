import type { AnyModel } from '@anywidget/types';
import { closeButton } from '../../view/toolbar/buttons.js';
import { html, onAbort } from '../../view/dom.js';
import { follow } from './follow.js';

/** Shows the tracebacks of the user's callbacks at the end of `element`, until dismissed. */
export function showTrouble(widget: AnyModel, element: HTMLElement, signal: AbortSignal): void {
  const dismiss = closeButton('Dismiss the error', () => {
    widget.set('_trouble', '');
    widget.save_changes();
  });
  const box = html('div', 'trouble');
  box.setAttribute('role', 'alert');
  const show = () => {
    const text: string | undefined = widget.get('_trouble');
    if (!text) return box.remove();
    box.replaceChildren(text, dismiss);
    element.append(box);
  };
  follow(widget, '_trouble', show, signal);
  onAbort(signal, () => box.remove());
}
