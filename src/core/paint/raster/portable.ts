import { topologyOf, type Target, type Topology } from '../../data/graph.js';
import { at, largest, wordAt, type Series } from '../../mappings/series.js';
import { remember } from '../../memo.js';
import { DRAWN, type Drawing } from '../../primitives/drawing.js';

type Key = { [T in Target]: `${T}.${(typeof DRAWN)[T][number]}` }[Target];

/** The parts of a Drawing that travel as they are. */
type Plain = Omit<Drawing, 'graph' | Target>;

/**
 * A Drawing as a flat record of parts that can be sent to a worker. Each part keeps its identity
 * while its source is unchanged.
 */
export type RasterScene = Topology & Plain & Readonly<Record<Key, Series>>;

const WORDED = new Set(['shape', 'pattern', 'dash']);
/** Edges end at the boundaries of their nodes. */
const BOUNDARY: readonly Key[] = ['nodes.size', 'nodes.shape', 'nodes.contourSize'];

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

function keysOf(target: Target): Key[] {
  return DRAWN[target].map((channel) => `${target}.${channel}` as Key);
}

function plainParts({ theme, xy, fit, paths, raised, arrowScale, arrowless }: Plain): Plain {
  return { theme, xy, fit, paths, raised, arrowScale, arrowless };
}

export function portable(drawing: Drawing): RasterScene {
  const partsOf = (target: Target) => {
    const style: Readonly<Record<string, Series>> = drawing[target];
    return DRAWN[target].map((channel) => [
      `${target}.${channel}`,
      (WORDED.has(channel) ? spelled : numbers)(style[channel]),
    ]);
  };
  const channels = Object.fromEntries([...partsOf('nodes'), ...partsOf('edges')]);
  return {
    ...topologyOf(drawing.graph),
    ...plainParts(drawing),
    ...(channels as Record<Key, Series>),
  };
}

export function drawingOf(scene: RasterScene): Drawing {
  const styleOf = <T extends Target>(target: T) =>
    Object.fromEntries(
      DRAWN[target].map((channel) => [channel, scene[`${target}.${channel}` as Key]]),
    ) as Drawing[T];
  const [nodes, edges] = [styleOf('nodes'), styleOf('edges')];
  return { graph: topologyOf(scene), ...plainParts(scene), nodes, edges };
}

/** What a layer's pixels depend on, to compare by identity. */
export function layerInputs(scene: RasterScene, layer: Target): unknown[] {
  // A constant stands for itself: a default that follows a colour is remade with every recolouring.
  const input = (key: Key) => {
    const series = scene[key];
    return series.values.length === 1 ? wordAt(series, 0) || at(series, 0) : series;
  };
  const shared = [scene.xy, scene.theme.dark, scene.theme.background, ...keysOf(layer).map(input)];
  if (layer === 'nodes') return [...shared, scene.raised];
  const { source, target, directed, paths, arrowScale, arrowless } = scene;
  return [
    ...shared,
    source,
    target,
    directed,
    paths,
    arrowScale,
    arrowless,
    ...BOUNDARY.map(input),
  ];
}
