/** A picture as the result of a cell in Deno's Jupyter kernel, where there is no page. */
import { GraphinkError } from '../core/errors.js';
import type { Figure } from '../core/figure/figure.js';
import { keptOf } from '../core/storage/output.js';
import { shareable } from '../core/storage/shareable.js';
import { summarize } from '../core/data/describe.js';
import { paintStill } from '../core/paint/still.js';
import { directResolver } from '../core/scene/direct.js';
import { MIME_TYPE } from './mime.js';

const TOO_LARGE =
  'This graph takes more than 1 MB, so it shows as a still. To explore it, write a page with toHtml.';

function bundleOf(figure: Figure, warn: (message: string) => void): Record<string, unknown> {
  const resolver = directResolver();
  const still = {
    'text/plain': summarize(figure.graph),
    'image/svg+xml': paintStill(resolver, figure, 'svg', {}).svg,
  };
  const kept = keptOf(shareable(resolver, figure));
  if ('figure' in kept) return { ...still, [MIME_TYPE]: kept };
  warn(TOO_LARGE);
  return still;
}

/** The Lab extension draws the Figure, and other front ends show the SVG. */
export function cellResult(figure: Figure, warn: (message: string) => void): object {
  const refuse = () => {
    throw new GraphinkError('`value`: the selection stays in the browser, out of reach of Deno.');
  };
  const result = { [Symbol.for('Jupyter.display')]: () => bundleOf(figure, warn) };
  return Object.defineProperty(result, 'value', { get: refuse, set: refuse });
}
