/** Keeps descriptors in step with the mappers that they came from. */
import type { DrawOptions } from '../core/binding/build.js';
import type { Figure } from '../core/figure/figure.js';
import { checkAll } from '../core/scene/check.js';
import { onLegendEntry } from './legend-entry.js';
import { ORIGIN, type Mapper, type Origin } from './mapper.js';

function isPlain(value: unknown): value is Record<string, unknown> & { [ORIGIN]?: Origin } {
  return (
    typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype
  );
}

/** Every mapper behind `value`, however deeply its mappings nest. */
function mappersIn(value: unknown): Mapper[] {
  if (!isPlain(value)) return [];
  const nested = Object.values(value).flatMap(mappersIn);
  const own = value[ORIGIN]?.mapper;
  return [...new Set(own ? [own, ...nested] : nested)];
}

/** `value`, with all that came from `mapper` described again. The rest keeps its identity. */
function refreshed<T>(value: T, mapper: Mapper): T {
  if (!isPlain(value) || !mappersIn(value).includes(mapper)) return value;
  const origin = value[ORIGIN];
  const source = origin?.mapper === mapper ? origin.describe() : value;
  const kept = 'icon' in value ? { ...source, icon: value.icon } : source;
  const entries = Object.entries(kept).map(([key, entry]) => [key, refreshed(entry, mapper)]);
  return Object.defineProperty(Object.fromEntries(entries), ORIGIN, { value: origin });
}

/** `value`, with an icon on the descriptor that `path` leads to. */
function withIcon<T>(value: T, [key, ...rest]: readonly string[], icon: string): T {
  if (!isPlain(value)) return value;
  const changed = key === undefined ? { icon } : { [key]: withIcon(value[key], rest, icon) };
  return Object.defineProperty({ ...value, ...changed }, ORIGIN, { value: value[ORIGIN] });
}

function descriptorsOf({ nodes, edges, layout }: Figure) {
  return { nodes, edges, layout };
}

/** `figure` as its mappers now stand: they may have changed since `of` was called. */
export function upToDate(figure: Figure): Figure {
  const parts = descriptorsOf(figure);
  return { ...figure, ...mappersIn(parts).reduce((now, mapper) => refreshed(now, mapper), parts) };
}

/**
 * Gives `change` new descriptors whenever a mapper of `figure` is updated, or one of the `given`
 * mappings that it was made from gets a legend entry, until `signal` aborts.
 */
export function followMappers(
  figure: Figure,
  change: (parts: Partial<Figure>) => void,
  signal?: AbortSignal,
  given: Pick<DrawOptions, 'nodes' | 'edges'> = {},
): void {
  if (signal?.aborted) return;
  let parts = descriptorsOf(figure);
  const relabel = (path: readonly string[], label: string) => {
    const next = withIcon(parts, path, label);
    checkAll({ ...figure, ...next });
    parts = next;
    change({ nodes: next.nodes, edges: next.edges });
  };
  onLegendEntry(given, relabel, signal);
  const mappers = mappersIn(parts);
  if (mappers.length === 0) return;
  // The layout keeps the room that it left for the first sizes, so that a restyle moves nothing.
  const frozen = () => ({ sizes: figure.nodes.size ?? null, ...parts.layout });
  let layout = frozen();
  change({ layout });
  const follow = (mapper: Mapper) => {
    const [before, next] = [parts, refreshed(parts, mapper)];
    checkAll({ ...figure, ...next });
    parts = next;
    if (next.layout !== before.layout) layout = frozen();
    change({ ...next, layout });
  };
  for (const mapper of mappers) {
    const stop = mapper.onUpdated(follow);
    signal?.addEventListener('abort', stop);
  }
}
