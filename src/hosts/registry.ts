/** The ids of the widget models in this page, and an event named after each as it arrives. */
interface Registry {
  readonly ids: Set<string>;
  readonly arrivals: EventTarget;
}

/** The widget and the JupyterLab extension are separate bundles, which share only the page. */
function registry(): Registry {
  const page = globalThis as Record<symbol, Registry | undefined>;
  return (page[Symbol.for('graphink.registry')] ??= {
    ids: new Set(),
    arrivals: new EventTarget(),
  });
}

/** Announces a model. Returns the function that withdraws it. */
export function register(modelId: string): () => void {
  const { ids, arrivals } = registry();
  ids.add(modelId);
  arrivals.dispatchEvent(new Event(modelId));
  return () => ids.delete(modelId);
}

/** Resolves once the model exists in this page, and rejects if `signal` aborts first. */
export function whenRegistered(modelId: string, signal: AbortSignal): Promise<void> {
  const { ids, arrivals } = registry();
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    if (ids.has(modelId)) return resolve();
    arrivals.addEventListener(modelId, () => resolve(), { once: true, signal });
    signal.addEventListener('abort', () => reject(signal.reason), { once: true });
  });
}
