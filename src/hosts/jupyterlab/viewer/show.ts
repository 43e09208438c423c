import { figureText } from '../../../core/figure/file.js';
import { html, onAbort } from '../../../view/dom.js';
import { memoryModel } from '../../../view/model.js';
import { mount } from '../widget-bundle.js';
import type { GraphFile, Reading } from './reader.js';

/** The tab decides the height, whatever the Figure asks for. */
const CSS = `
.graphink-file { display: flex; flex-direction: column; height: 100%; }
.graphink-file > .graphink-view { flex: 1; min-height: 0; height: auto !important; }
.graphink-warnings {
  flex: none; max-height: 6em; overflow: auto; padding: 4px 12px; white-space: pre-wrap;
  color: var(--jp-ui-font-color1); font-size: var(--jp-ui-font-size1);
  background: var(--jp-layout-color2); border-left: 4px solid var(--jp-warn-color1);
}
.graphink-warnings:empty { display: none; }`;

function readInWorker(file: GraphFile, signal: AbortSignal): Promise<Reading> {
  const worker = new Worker(new URL('./reader.js', import.meta.url));
  return new Promise<Reading>((resolve, reject) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = ({ message }) => reject(new Error(message ?? 'the reader did not load.'));
    onAbort(signal, () => reject(signal.reason));
    worker.postMessage(file);
  }).finally(() => worker.terminate());
}

/**
 * Reads `file`, then puts its picture in place of what `element` holds, until `signal` aborts.
 * Returns a function that gives the picture, with the user's changes, as a .graphink file's text.
 */
export async function showFile(element: HTMLElement, file: GraphFile, signal: AbortSignal) {
  signal.throwIfAborted();
  const reading = await readInWorker(file, signal);
  if ('failure' in reading) throw new Error(reading.failure);

  const warnings = html('div', 'warnings', reading.warnings.join('\n'));
  warnings.setAttribute('role', 'note');
  const page = html('div', 'file', html('style', 'style', CSS), warnings);
  element.replaceChildren(page);
  const model = memoryModel(() => reading.figure);
  const view = mount(page, model, signal);
  return () => {
    const figure = view?.capture()?.figure;
    if (!view || !figure) {
      throw new Error('The picture is not finished. Wait for it or press Stop, then save again.');
    }
    return figureText({ ...figure, camera: view.session.viewpoint });
  };
}
