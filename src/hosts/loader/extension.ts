import { pageWide } from '../../view/dom.js';

/** Where the JupyterLab extension offers to evaluate its bundle, which may be of another build. */
export function extensionHook(): { load?: () => Promise<unknown> } {
  return pageWide('extension', () => ({}));
}
