import { html } from '../dom.js';

export function textButton(name: string, text: string, action: () => void): HTMLButtonElement {
  const element = html('button', name, text);
  element.type = 'button';
  element.addEventListener('click', action);
  return element;
}

/** Says what has been singled out, beside the button that undoes it. */
export function bannerWith(action: string, undo: () => void) {
  const words = html('span', 'words');
  words.setAttribute('aria-live', 'polite');
  const back = textButton('action', action, undo);
  back.title = `${action} (Escape)`;
  return { element: html('div', 'banner', words, back), words, back };
}
