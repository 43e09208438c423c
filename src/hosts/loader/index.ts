/** The `_esm` that every widget sends. It passes anywidget's calls on to the bundle. */
import { html, onAbort } from '../../view/dom.js';
import type { RenderContext } from '../anywidget/index.js';
import { loadBundle } from './bundle.js';

const WAITING =
  'Waiting for the kernel to send the code that shows this picture. ' +
  'If no cell is running, run this one again.';

/** Returns at once, because anywidget allows it two seconds. A model with no view registers too. */
function initialize({ model }: Pick<RenderContext, 'model'>): () => void {
  const ending = new AbortController();
  const { signal } = ending;
  loadBundle(model, signal).then(
    (bundle) => signal.aborted || onAbort(signal, bundle.default.initialize({ model })),
    // `render` meets the same failure, and has somewhere to show it.
    () => undefined,
  );
  return () => ending.abort();
}

function render(context: RenderContext): () => void {
  const ending = new AbortController();
  const { signal } = ending;
  const notice = html('div', 'loading');
  notice.setAttribute('role', 'status');
  const say = (text: string) => {
    notice.textContent = text;
    if (!signal.aborted) context.el.append(notice);
  };
  onAbort(signal, () => notice.remove());
  loadBundle(context.model, signal, () => say(WAITING))
    .then((bundle) => {
      notice.remove();
      if (!signal.aborted) onAbort(signal, bundle.default.render(context));
    })
    .catch((error) => say(`graphink could not show this picture: ${error}`));
  return () => ending.abort();
}

export default { initialize, render };
