import { onAbort, pageWide } from '../view/dom.js';
import type { Model } from '../view/model.js';
import type { Mounted } from '../view/mount.js';

/** A widget model in this page, and the views that show it. */
export interface Live {
  readonly model: Model;
  readonly views: Set<Mounted>;
}

/** The widget models in this page by id, and an event named after each as it arrives. */
interface Registry {
  readonly models: Map<string, Live>;
  readonly arrivals: EventTarget;
}

/** The widget and the JupyterLab extension are separate bundles, which share only the page. */
function registry(): Registry {
  return pageWide<Registry>('registry', () => ({ models: new Map(), arrivals: new EventTarget() }));
}

/** Announces a model. Returns the function that withdraws it. */
export function register(modelId: string, model: Model): () => void {
  const { models, arrivals } = registry();
  const live = { model, views: new Set<Mounted>() };
  models.set(modelId, live);
  arrivals.dispatchEvent(new Event(modelId));
  // A reopened notebook may have registered the same id again by then.
  return () => models.get(modelId) === live && models.delete(modelId);
}

export function registered(modelId: string): Live | undefined {
  return registry().models.get(modelId);
}

/** Calls `listener` if the model is in this page, and each time that it arrives anew. */
export function onRegistered(
  modelId: string,
  listener: (live: Live) => void,
  signal: AbortSignal,
): void {
  const tell = () => {
    const live = registered(modelId);
    if (live && !signal.aborted) listener(live);
  };
  registry().arrivals.addEventListener(modelId, tell, { signal });
  tell();
}

/** Resolves once the model exists in this page, and rejects if `signal` aborts first. */
export function whenRegistered(modelId: string, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    onRegistered(modelId, () => resolve(), signal);
    onAbort(signal, () => reject(signal.reason));
  });
}
