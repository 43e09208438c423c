import type { NotebookPanel } from '@jupyterlab/notebook';
import type { Kernel, KernelMessage } from '@jupyterlab/services';

function mentionsGraphink({ msg }: Kernel.IAnyMessageArgs): boolean {
  if (msg.header.msg_type !== 'execute_request') return false;
  return (msg as KernelMessage.IExecuteRequestMsg).content.code.includes('graphink');
}

/** Loads the view's code while the kernel imports graphink, so that no picture waits for it. */
export function preloadOnImport({ sessionContext }: NotebookPanel): void {
  const onMessage = (_: unknown, message: Kernel.IAnyMessageArgs) => {
    // Whatever fails here is loaded again, and reported, when it is needed.
    if (mentionsGraphink(message)) import('./saving/tools.js').catch(() => undefined);
  };
  const listen = () => sessionContext.session?.anyMessage.connect(onMessage);
  sessionContext.sessionChanged.connect(listen);
  listen();
}
