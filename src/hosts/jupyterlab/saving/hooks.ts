/**
 * JupyterLab tells of a save only as it reads the notebook, and waits for no listener. But Save,
 * autosave, Close, Export and Print all await these public methods, so they are wrapped.
 */
import type { Bundle, Context } from './outputs.js';

export interface Hooks {
  /** Brings the outputs up to date, waiting so long for layouts. Gives whether all had ended. */
  prepare(patience: number): Promise<boolean>;
  /** What the file should hold in place of an output's bundle. */
  saved(bundle: Bundle): Bundle;
  reverted(): void;
}

/** How long a layout may keep the user's other work from the disk. */
const BRIEF_MS = 1500;
/** How long it may keep a tab from closing, or an export from starting. */
const LONG_MS = 15_000;

interface NotebookJson {
  readonly cells: readonly { readonly outputs?: readonly { readonly data?: Bundle }[] }[];
}

function withBundles(notebook: NotebookJson, saved: Hooks['saved']): NotebookJson {
  const cells = notebook.cells.map((cell) => {
    const outputs = cell.outputs?.map((one) =>
      one.data ? { ...one, data: saved(one.data) } : one,
    );
    return outputs ? { ...cell, outputs } : cell;
  });
  return { ...notebook, cells };
}

export function addHooks(context: Context, hooks: Hooks): void {
  const { model } = context;
  const save = context.save.bind(context);
  const saveAs = context.saveAs.bind(context);
  const revert = context.revert.bind(context);
  const toJSON = model.toJSON.bind(model) as () => unknown;
  // No fault in a picture may keep the notebook from being saved.
  const prepare = (patience: number) =>
    hooks.prepare(patience).catch((error: unknown) => {
      console.warn('graphink could not save the latest state of its views.', error);
      return true;
    });

  context.save = async () => {
    const isWhole = await prepare(BRIEF_MS);
    if (!context.isDisposed) await save();
    if (isWhole) return;
    await prepare(LONG_MS);
    if (!context.isDisposed && model.dirty) await save();
  };
  context.saveAs = async () => {
    await prepare(BRIEF_MS);
    return saveAs();
  };
  context.revert = async () => {
    await revert();
    if (!context.isDisposed) hooks.reverted();
  };
  Object.assign(model, { toJSON: () => withBundles(toJSON() as NotebookJson, hooks.saved) });
}
