import { ILayoutRestorer, type JupyterFrontEndPlugin } from '@jupyterlab/application';
import { WidgetTracker } from '@jupyterlab/apputils';
import { ABCWidgetFactory, DocumentWidget, type DocumentRegistry } from '@jupyterlab/docregistry';
import type { Contents } from '@jupyterlab/services';
import { fileTypes, SHARED_TYPES } from './file-types.js';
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
    // Saving would put back the bytes that the file had when it was opened.
    context.model.readOnly = true;
    return new DocumentWidget({ context, content: new Viewer(context, this.contents) });
  }
}

export const viewerPlugin: JupyterFrontEndPlugin<void> = {
  id: 'graphink:viewer',
  description: 'Opens graph files as pictures, with no kernel.',
  autoStart: true,
  optional: [ILayoutRestorer],
  activate({ docRegistry, serviceManager }, restorer: ILayoutRestorer | null) {
    const { own, others } = fileTypes();
    for (const type of [...own, ...others]) docRegistry.addFileType(type);
    const factory = new ViewerFactory(serviceManager.contents, {
      name: FACTORY,
      // Bytes, so that encodings and gzip are left to the readers.
      modelName: 'base64',
      readOnly: true,
      fileTypes: [...[...own, ...others].map(({ name }) => name), ...SHARED_TYPES],
      defaultFor: own.map(({ name }) => name),
    });
    docRegistry.addWidgetFactory(factory);

    const tracker = new WidgetTracker<DocumentWidget<Viewer>>({ namespace: 'graphink-viewer' });
    factory.widgetCreated.connect((_, tab) => {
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
