import { ILayoutRestorer, type JupyterFrontEndPlugin } from '@jupyterlab/application';
import { showErrorMessage, WidgetTracker } from '@jupyterlab/apputils';
import { ABCWidgetFactory, DocumentWidget, type DocumentRegistry } from '@jupyterlab/docregistry';
import type { Contents } from '@jupyterlab/services';
import { Toolbar } from '@jupyterlab/ui-components';
import { Widget } from '@lumino/widgets';
import { messageOf } from '../../../core/errors.js';
import { fileTypes, SHARED_TYPES } from './file-types.js';
import { makeReadOnly, ViewerModelFactory } from './read-only.js';
import { saveAs } from './save-as.js';
import { Viewer } from './viewer.js';

const FACTORY = 'graphink';

class ViewerFactory extends ABCWidgetFactory<DocumentWidget<Viewer>> {
  constructor(
    private readonly contents: Contents.IManager,
    options: DocumentRegistry.IWidgetFactoryOptions<DocumentWidget<Viewer>>,
  ) {
    super(options);
  }

  protected createNewWidget(context: DocumentRegistry.Context): DocumentWidget<Viewer> {
    const content = new Viewer(context, this.contents);
    // The default toolbar would fold the menus away, where this one lets them shrink.
    const toolbar = new Toolbar();
    toolbar.addItem('settings', new Widget({ node: content.controls.node }));
    return new DocumentWidget({ context, content, toolbar });
  }
}

export const viewerPlugin: JupyterFrontEndPlugin<void> = {
  id: 'graphink:viewer',
  description: 'Opens graph files as pictures, with no kernel.',
  autoStart: true,
  optional: [ILayoutRestorer],
  activate({ commands, docRegistry, serviceManager, shell }, restorer: ILayoutRestorer | null) {
    const { own, others } = fileTypes();
    for (const type of [...own, ...others]) docRegistry.addFileType(type);
    const models = new ViewerModelFactory();
    docRegistry.addModelFactory(models);
    const factory = new ViewerFactory(serviceManager.contents, {
      name: FACTORY,
      modelName: models.name,
      readOnly: true,
      fileTypes: [...[...own, ...others].map(({ name }) => name), ...SHARED_TYPES],
      defaultFor: own.map(({ name }) => name),
    });
    docRegistry.addWidgetFactory(factory);

    const tracker = new WidgetTracker<DocumentWidget<Viewer>>({ namespace: 'graphink-viewer' });
    async function saveCurrentAs(): Promise<void> {
      const tab = tracker.find((candidate) => candidate === shell.currentWidget);
      if (tab === undefined) return;
      try {
        const path = await saveAs(serviceManager.contents, tab.context, tab.content.fileText());
        if (path) await commands.execute('docmanager:open', { path, factory: FACTORY });
      } catch (error) {
        await showErrorMessage('Not saved', messageOf(error));
      }
    }
    factory.widgetCreated.connect((_, tab) => {
      // Several tabs may share a context.
      if (!tab.context.model.readOnly) makeReadOnly(tab.context, () => void saveCurrentAs());
      tab.title.icon = own[0].icon;
      tab.context.pathChanged.connect(() => void tracker.save(tab), tab);
      void tracker.add(tab);
    });
    void restorer?.restore(tracker, {
      command: 'docmanager:open',
      args: ({ context }) => ({ path: context.path, factory: FACTORY }),
      name: ({ context }) => context.path,
    });
  },
};
