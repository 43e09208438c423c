import { Base64ModelFactory, type DocumentRegistry } from '@jupyterlab/docregistry';

/**
 * Gives bytes, so that encodings and gzip are left to the readers. JupyterLab shares a context among
 * all tabs with the same model name, so with a name of its own the viewer restricts no editor.
 */
export class ViewerModelFactory extends Base64ModelFactory {
  constructor() {
    // The server itself saves a collaborative document.
    super(false);
  }

  override get name(): string {
    return 'graphink-file';
  }
}

/**
 * Takes from `context` every way of writing to its file or to the file's checkpoint. JupyterLab has
 * no hook for this: it makes the context itself, and saves whether or not the model is `readOnly`.
 */
export function makeReadOnly(context: DocumentRegistry.Context, saveAs: () => void): void {
  context.model.readOnly = true;
  const inherited = Object.getPrototypeOf(context);
  Object.defineProperties(context, {
    canSave: { value: false },
    // Save then points to Save As, and Save All goes on to an editor that has the same file.
    contentsModel: {
      get() {
        const file = Reflect.get(inherited, 'contentsModel', context);
        return file && { ...file, writable: false };
      },
    },
  });
  const writers: Partial<DocumentRegistry.Context> = {
    save: async () => {},
    // Returns at once: if any file is saved meanwhile, JupyterLab closes every tab on this one.
    saveAs: async () => {
      saveAs();
      return false;
    },
    listCheckpoints: async () => [],
    createCheckpoint: async () => ({ id: '', last_modified: '' }),
    restoreCheckpoint: async () => {},
    deleteCheckpoint: async () => {},
  };
  Object.assign(context, writers);
}
