import { IJupyterWidgetRegistry } from '@jupyter-widgets/base';
import type { JupyterFrontEndPlugin } from '@jupyterlab/application';

/** The version of the protocol in docs/format.md, which need not change with a release. */
const PROTOCOL_VERSION = '1.0.0';

export const commPlugin: JupyterFrontEndPlugin<void> = {
  id: 'graphink:widget',
  description: 'Lets a kernel in any language draw with graphink, over a comm.',
  autoStart: true,
  optional: [IJupyterWidgetRegistry],
  activate(_, registry: IJupyterWidgetRegistry | null) {
    registry?.registerWidget({
      name: 'graphink',
      version: PROTOCOL_VERSION,
      exports: async () => ({ ...(await import('./widget.js')) }),
    });
  },
};
