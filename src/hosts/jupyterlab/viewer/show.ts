import { figureText } from '../../../core/storage/file.js';
import { html, onAbort } from '../../../view/dom.js';
import { memoryModel } from '../../../view/model.js';
import { mount } from '../widget-bundle.js';
import type { Drawable, GraphFile, Reading } from './reader.js';

export function readInWorker(file: GraphFile, signal: AbortSignal): Promise<Reading> {
  signal.throwIfAborted();
  const worker = new Worker(new URL('./reader.js', import.meta.url));
  return new Promise<Reading>((resolve, reject) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = ({ message }) => reject(new Error(message ?? 'the reader did not load.'));
    onAbort(signal, () => reject(signal.reason));
    worker.postMessage(file);
  }).finally(() => worker.terminate());
}

/**
 * Puts a file's picture in place of what `element` holds, until `signal` aborts.
 * Returns a function that gives the picture, with the user's changes, as a .graphink file's text.
 */
export function showFile(element: HTMLElement, reading: Drawable, signal: AbortSignal) {
  const warnings = html('div', 'warnings', reading.warnings.join('\n'));
  warnings.setAttribute('role', 'note');
  element.replaceChildren(warnings);
  const model = memoryModel(() => reading.figure);
  const view = mount(element, model, signal);
  return () => {
    const figure = view?.capture()?.figure;
    if (!view || !figure) {
      throw new Error('The picture is not finished. Wait for it or press Stop, then save again.');
    }
    return figureText({ ...figure, camera: view.session.viewpoint });
  };
}
