import type { Target } from '../../data/graph.js';
import { channelNames, channelType, drawnChannels, TARGETS } from '../../figure/channels.js';
import { choicesOf } from '../../mappings/choices.js';
import { largest, type Series } from '../../mappings/series.js';
import { remember } from '../../memo.js';
import { seriesOf, type Drawing } from '../../primitives/drawing.js';

/**
 * A Drawing as a flat record of parts that can be sent to a worker, with keys such as `nodes.xy`.
 * Each part keeps its identity while its source is unchanged.
 */
export type RasterScene = Readonly<Record<string, unknown>>;

/** What leads back to the Figure is of no use in painting. */
const UNPAINTED = ['ids', 'origin', 'place'];

const numbers = remember(
  (series: Series) => [series.values],
  ({ values }): Series => ({ values, words: [] }),
);

const spelled = remember(
  (series: Series) => [series.values, series.words],
  ({ values, words }): Series => ({
    values,
    words: Array.from({ length: largest({ values }) + 1 }, (_, index) => words.at(index) ?? ''),
  }),
);

function partsOf(drawing: Drawing, target: Target): [string, unknown][] {
  const leftOut: string[] = [...channelNames(target), ...UNPAINTED];
  const plain = Object.entries(drawing[target]).filter(([name]) => !leftOut.includes(name));
  const channels = drawnChannels(target).map((name) => {
    const isWorded = choicesOf(channelType(target, name)) !== undefined;
    return [name, (isWorded ? spelled : numbers)(seriesOf(drawing, target, name))];
  });
  return [...plain, ...channels].map(([name, part]) => [`${target}.${name}`, part]);
}

export function portable(drawing: Drawing): RasterScene {
  const parts = TARGETS.flatMap((target) => partsOf(drawing, target));
  return { theme: drawing.theme, fit: drawing.fit, ...Object.fromEntries(parts) };
}

export function drawingOf(scene: RasterScene): Drawing {
  const drawing: Record<string, unknown> & Record<Target, Record<string, unknown>> = {
    nodes: {},
    edges: {},
  };
  for (const [key, part] of Object.entries(scene)) {
    const [name, column] = key.split('.');
    if (column === undefined) drawing[name] = part;
    else drawing[name as Target][column] = part;
  }
  return drawing as unknown as Drawing;
}
