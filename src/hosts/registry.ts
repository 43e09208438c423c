import { onAbort, pageWide } from '../view/dom.js';
import type { Model } from '../view/model.js';
import type { Mounted } from '../view/mount.js';

/** A model in this page, and the views that show it. */
export interface Live {
  readonly model: Model;
  readonly views: Set<Mounted>;
  /** The widget manager that made it. A kernel with an older graphink gives none of the rest. */
  readonly manager?: unknown;
  /** That manager's connection to its kernel, at the time. */
  readonly kernel?: unknown;
  /** Names the model's state: equal states have equal stamps, in any page. */
  readonly stamp?: () => string;
}

const ANY_MODEL = '*';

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
export function register(modelId: string, live: Live): () => void {
  const { models, arrivals } = registry();
  models.set(modelId, live);
  arrivals.dispatchEvent(new Event(modelId));
  arrivals.dispatchEvent(new CustomEvent(ANY_MODEL, { detail: live }));
  // A reopened notebook may have registered the same id again by then.
  return () => models.get(modelId) === live && models.delete(modelId);
}

/** Counts `view` among those that show `live`, until `signal` aborts. */
export function addView({ views }: Live, view: Mounted, signal: AbortSignal): void {
  views.add(view);
  onAbort(signal, () => views.delete(view));
}

/** The latest model of this id, which may be another notebook's or a closed one's. */
export function registered(modelId: string): Live | undefined {
  return registry().models.get(modelId);
}

/** Calls `listener` each time that a model of this id arrives in the page. */
export function onRegistered(modelId: string, listener: () => void, signal: AbortSignal): void {
  registry().arrivals.addEventListener(modelId, listener, { signal });
}

export function onAnyRegistered(listener: (live: Live) => void, signal: AbortSignal): void {
  const tell = (event: Event) => listener((event as CustomEvent<Live>).detail);
  registry().arrivals.addEventListener(ANY_MODEL, tell, { signal });
}
