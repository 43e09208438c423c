import { Dialog, InputDialog, showDialog } from '@jupyterlab/apputils';
import type { DocumentRegistry } from '@jupyterlab/docregistry';
import { ServerConnection, type Contents } from '@jupyterlab/services';
import { messageOf } from '../../../core/errors.js';

const ENDING = '.graphink';

function suggestedPath(source: string): string {
  const path = source.replace(/(\.[^./]*)?(\.gz)?$/i, ENDING);
  return path.toLowerCase() === source.toLowerCase()
    ? `${path.slice(0, -ENDING.length)}-copy${ENDING}`
    : path;
}

async function stat(contents: Contents.IManager, path: string) {
  try {
    return await contents.get(path, { content: false, hash: true });
  } catch (error) {
    const isMissing =
      error instanceof ServerConnection.ResponseError && error.response.status === 404;
    if (isMissing) return undefined;
    throw error;
  }
}

/**
 * A link, or another case on some disks, names the same file. The server gives no inode, so only
 * the contents can tell, or the times where it is too old to give a hash.
 */
function mayBeSameFile(a: Contents.IModel, b?: Contents.IModel): boolean {
  if (a.hash) return a.hash === b?.hash;
  return a.created === b?.created && a.last_modified === b.last_modified && a.size === b.size;
}

async function mayReplace(path: string): Promise<boolean> {
  const { button } = await showDialog({
    title: 'Replace the file?',
    body: `"${path}" already exists.`,
    buttons: [Dialog.cancelButton(), Dialog.warnButton({ label: 'Replace' })],
  });
  return button.accept;
}

/** Gives false if the user would rather keep the file that is at `path`. */
async function write(contents: Contents.IManager, source: string, path: string, text: string) {
  const existing = await stat(contents, path);
  if (path === source || (existing && mayBeSameFile(existing, await stat(contents, source)))) {
    throw new Error('that is the open file, or identical to it. Choose another name.');
  }
  if (existing && !(await mayReplace(path))) return false;
  await contents.save(path, { type: 'file', format: 'text', content: text });
  return true;
}

/**
 * Asks for a path until `text` is saved there, as a .graphink file other than that of `context`.
 * Gives the path, or undefined if the user cancels.
 */
export async function saveAs(
  contents: Contents.IManager,
  context: DocumentRegistry.Context,
  text: string,
): Promise<string | undefined> {
  const drive = contents.driveName(context.path);
  let name = suggestedPath(context.localPath);
  let label = 'Path of the new file';
  for (;;) {
    const title = 'Save as a graphink file';
    const { value } = await InputDialog.getText({ title, label, text: name, okLabel: 'Save' });
    if (!value?.trim()) return undefined;
    name = value.trim();
    if (!name.toLowerCase().endsWith(ENDING)) name += ENDING;
    const path = contents.normalize(drive ? `${drive}:${name}` : name);
    try {
      if (await write(contents, context.path, path, text)) return path;
    } catch (error) {
      label = `Not saved: ${messageOf(error)}`;
    }
  }
}
