import { textButton } from '../toolbar/buttons.js';
import { html } from '../dom.js';

/** Says what has been singled out, beside the button that undoes it. */
export function bannerWith(action: string, undo: () => void) {
  const words = html('span', 'words');
  words.setAttribute('aria-live', 'polite');
  const back = textButton('action', action, undo);
  back.title = `${action} (Escape)`;
  return { element: html('div', 'banner', words, back), words, back };
}
