import type { JupyterFrontEndPlugin } from '@jupyterlab/application';
import type { CodeCell } from '@jupyterlab/cells';
import type { NotebookPanel } from '@jupyterlab/notebook';
import { DisposableDelegate, type IDisposable } from '@lumino/disposable';
import { extensionHook } from '../loader/extension.js';
import { MIME_TYPE } from '../mime.js';
import { preloadOnImport } from './preload.js';
import { FigureRenderer } from './renderer.js';
import { Writer } from './saving/writer.js';
import { commPlugin } from './comm/plugin.js';
import { viewerPlugin } from './viewer/plugin.js';

/** Ahead of the widget renderer, whose rank is −10. */
const RANK = -20;

/** A second view of an open notebook renders its outputs before any extension is added. */
function renderAgain(panel: NotebookPanel): void {
  for (const cell of panel.content.widgets) {
    if (cell.model.type !== 'code') continue;
    const area = (cell as CodeCell).outputArea;
    for (let index = 0; index < area.model.length; index++) {
      // The public way, `setData`, would mark the notebook as changed.
      if (MIME_TYPE in area.model.get(index).data) area['onStateChanged'](area.model, index);
    }
  }
}

function addRenderer(panel: NotebookPanel, writer: Writer): IDisposable {
  const { rendermime } = panel.content;
  const createRenderer = () => new FigureRenderer(rendermime, writer.links, writer.edits);
  // Safe in an untrusted notebook: a Figure holds no code and no URL.
  rendermime.addFactory({ safe: true, mimeTypes: [MIME_TYPE], createRenderer }, RANK);
  renderAgain(panel);
  return new DisposableDelegate(() => rendermime.removeMimeType(MIME_TYPE));
}

const plugin: JupyterFrontEndPlugin<void> = {
  id: 'graphink:renderer',
  description: 'Shows graphink pictures in notebooks, with or without a kernel.',
  autoStart: true,
  activate(app) {
    extensionHook().load = () => import('./widget-bundle.js');
    // Several panels may show one notebook, which has one writer.
    const writers = new WeakMap<NotebookPanel['context'], Writer>();
    const createNew = (panel: NotebookPanel) => {
      const writer = writers.get(panel.context) ?? new Writer(panel.context);
      writers.set(panel.context, writer);
      preloadOnImport(panel);
      return addRenderer(panel, writer);
    };
    // Per notebook, because a global renderer would hide the live widget in Voilà and consoles.
    app.docRegistry.addWidgetExtension('Notebook', { createNew });
  },
};

export default [plugin, viewerPlugin, commPlugin];
