/** Finds the bundle of this build. The kernel's side is python/graphink/_view/bundle.py. */
import type { AnyModel } from '@anywidget/types';
import { pageWide } from '../../view/dom.js';
import { follow } from '../anywidget/follow.js';
import { send } from '../anywidget/send.js';
import type * as Widget from '../widget.js';
import { extensionHook } from './extension.js';

/** Names the symbol under which the bundle puts its exports. webpack.config.js defines it. */
declare const BUNDLE_KEY: string;

type Bundle = typeof Widget;

/** What the loaders of one build share in a page. */
interface Loading {
  readonly pageId: string;
  readonly bundle: Promise<Bundle>;
  readonly resolve: (bundle: Bundle) => void;
  /** The import under way, so that views which arrive together parse the bundle once. */
  importing?: Promise<unknown>;
}

/** Some widget managers wait for a model that they lack, and others reject. */
const LOOKUP_MS = 3000;

function loading(): Loading {
  return pageWide<Loading>(`loading.${BUNDLE_KEY}`, () => {
    let resolve!: Loading['resolve'];
    const bundle = new Promise<Bundle>((settle) => (resolve = settle));
    return { pageId: Math.random().toString(36), bundle, resolve };
  });
}

/** Hands the bundle to all who wait for it, if the page has it. Gives whether it does. */
function announce(): boolean {
  const bundle = (globalThis as Record<symbol, Bundle | undefined>)[Symbol.for(BUNDLE_KEY)];
  if (bundle) loading().resolve(bundle);
  return bundle !== undefined;
}

async function importScript(script: string): Promise<void> {
  const address = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
  try {
    await import(/* webpackIgnore: true */ address);
  } finally {
    URL.revokeObjectURL(address);
    loading().importing = undefined;
  }
}

async function evaluate(script?: string): Promise<void> {
  if (!script || announce()) return;
  await (loading().importing ??= importScript(script));
  if (!announce()) throw new Error('the kernel has two builds of graphink. Restart it.');
}

/** The script in the model that the kernel's views share, if this host can reach that. */
async function sharedScript(widget: AnyModel): Promise<string | undefined> {
  try {
    const id = widget.get('_bundle').replace('IPY_MODEL_', '');
    const late = new Promise<undefined>((resolve) => setTimeout(resolve, LOOKUP_MS));
    return (await Promise.race([widget.widget_manager.get_model(id), late]))?.get('_script');
  } catch {
    return undefined;
  }
}

/** Tries each source that needs no answer from the kernel, the quickest first. */
async function findBundle(widget: AnyModel): Promise<boolean> {
  if (!announce()) await evaluate(widget.get('_script') || (await sharedScript(widget)));
  // If the extension fails, the kernel remains.
  if (!announce())
    await extensionHook()
      .load?.()
      .catch(() => undefined);
  return announce();
}

/**
 * Resolves for its callers in the order in which they came. Calls `onAsk` if the bundle has to be
 * asked of the kernel, which answers only between cells.
 */
export function loadBundle(
  widget: AnyModel,
  signal: AbortSignal,
  onAsk?: () => void,
): Promise<Bundle> {
  return new Promise((resolve, reject) => {
    const { bundle, pageId } = loading();
    void bundle.then(resolve);
    const ask = () => {
      follow(widget, '_script', () => void evaluate(widget.get('_script')).catch(reject), signal);
      const isModelLost = typeof widget.widget_manager?.get_model === 'function';
      send(widget, { type: 'script', page: pageId, isModelLost });
      onAsk?.();
    };
    findBundle(widget)
      .then((isFound) => isFound || signal.aborted || ask())
      .catch(reject);
  });
}
