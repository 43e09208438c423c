/** Legend entries that are set on a mapping after it is built, and maybe after it is drawn. */
import { isMapping, type AnyMapping } from '../core/binding/unbound.js';

type Listener = (label: string) => void;

const LISTENERS = Symbol('listeners');

/** They are hidden on the mapping, so that it remains plain data. */
export function listenersOf(mapping: object & { [LISTENERS]?: Set<Listener> }): Set<Listener> {
  const listeners = mapping[LISTENERS] ?? new Set();
  Reflect.defineProperty(mapping, LISTENERS, { value: listeners });
  return listeners;
}

/** Every mapping among `values`, however deeply they nest, with the keys that lead to it. */
function mappingsAmong(values: object, path: readonly string[]): [AnyMapping, string[]][] {
  return Object.entries(values).flatMap(([key, value]): [AnyMapping, string[]][] =>
    isMapping(value) ? [[value, [...path, key]], ...mappingsAmong(value, [...path, key])] : [],
  );
}

/**
 * Calls `listener` when a mapping that was given for a channel gets an entry, until `signal` aborts.
 * `path` leads to its descriptor in the Figure.
 */
export function onLegendEntry(
  { nodes, edges }: { readonly nodes?: object; readonly edges?: object },
  listener: (path: readonly string[], label: string) => void,
  signal?: AbortSignal,
): void {
  const found = [
    ...mappingsAmong(nodes ?? {}, ['nodes']),
    ...mappingsAmong(edges ?? {}, ['edges']),
  ];
  for (const [mapping, path] of found) {
    const call: Listener = (label) => listener(path, label);
    listenersOf(mapping).add(call);
    signal?.addEventListener('abort', () => listenersOf(mapping).delete(call));
  }
}
