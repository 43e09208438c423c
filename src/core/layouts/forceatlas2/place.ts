import { mean } from 'd3-array';
import { GraphinkError, quote } from '../../errors.js';
import { topologyOf, type Topology } from '../../graph/graph.js';
import { readWeights } from '../../mappings/field.js';
import type { Arranged, LayoutContext, Placement } from '../layout.js';
import type { Settings } from './index.js';

export interface ForceAtlas2 extends Arranged<'forceatlas2'>, Partial<Settings> {
  readonly seed?: number;
  readonly iterations?: number;
  /** The edge attribute that says how hard each edge pulls. */
  readonly weight?: string;
}

/** Past so many nodes, repulsion is approximated and there are fewer steps. */
const MOST_EXACT = 1000;
/** What a node meets in the Barnes-Hut tree at θ = 1, and what a step costs besides, in forces. */
const [REGIONS_MET, STEP_OVERHEAD] = [200, 2000];
const DIVISORS = ['scalingRatio', 'slowDown'];

function refuse(name: string, wanted: string, value: unknown): never {
  throw new GraphinkError(`\`${name}\` must be ${wanted}, not ${quote(value)}.`);
}

function settingsOf(layout: ForceAtlas2, nodeCount: number): Settings {
  const defaults: Settings = {
    gravity: 0.05,
    scalingRatio: layout.linLogMode ? 0.5 : 10,
    strongGravityMode: true,
    linLogMode: false,
    outboundAttractionDistribution: false,
    adjustSizes: false,
    edgeWeightInfluence: 1,
    // Rounding hides the last bits of the logarithm, in which hosts may differ.
    slowDown: layout.linLogMode ? 1 : 1 + Math.round(16 * Math.log(nodeCount || 1)) / 16,
    barnesHutOptimize: nodeCount > MOST_EXACT,
    barnesHutTheta: 1.2,
  };
  const entries = Object.entries(defaults).map(([name, usual]: [string, unknown]) => {
    const value: unknown = layout[name as keyof Settings] ?? usual;
    if (typeof usual === 'boolean') {
      if (typeof value !== 'boolean') refuse(name, 'true or false', value);
    } else if (typeof value !== 'number' || !Number.isFinite(value) || value < 0) {
      refuse(name, 'a finite number that is not negative', value);
    } else if (value === 0 && DIVISORS.includes(name)) refuse(name, 'above zero', value);
    return [name, value];
  });
  return Object.fromEntries(entries) as Settings;
}

/** Relative to their mean, so that the unit of the weights does not matter. */
function weightsOf(name: string, context: LayoutContext): Float64Array {
  if (typeof name !== 'string') refuse('weight', "an edge attribute's name", name);
  const weights = readWeights(context, name);
  const wrong = weights.find((weight) => weight < 0 || !Number.isFinite(weight));
  if (wrong !== undefined) refuse('weight', 'finite and not negative on every edge', wrong);
  const typical = mean(weights) || 1;
  return weights.map((weight) => weight / typical);
}

function iterationsOf({ iterations }: ForceAtlas2, nodeCount: number): number {
  return iterations ?? (nodeCount > MOST_EXACT ? 300 : 600);
}

/** Roughly how many forces the layout works out. */
export function effortOf(layout: ForceAtlas2, { nodeCount, source }: Topology): number {
  const { barnesHutOptimize, barnesHutTheta } = settingsOf(layout, nodeCount);
  const regions = barnesHutOptimize ? REGIONS_MET / Math.min(1, barnesHutTheta) ** 2 : Infinity;
  const step = STEP_OVERHEAD + source.length + nodeCount * Math.min(nodeCount, regions);
  return iterationsOf(layout, nodeCount) * step;
}

export function placeByForceAtlas2(layout: ForceAtlas2, context: LayoutContext): Placement {
  const graph = topologyOf(context.graph);
  const { seed = 0, weight } = layout;
  const iterations = iterationsOf(layout, graph.nodeCount);
  if (!Number.isSafeInteger(seed)) refuse('seed', 'a whole number', seed);
  if (!Number.isSafeInteger(iterations) || iterations < 1) {
    refuse('iterations', 'a whole number above zero', iterations);
  }
  const settings = settingsOf(layout, graph.nodeCount);
  const weights = weight === undefined ? undefined : weightsOf(weight, context);
  const radii = settings.adjustSizes ? context.radii() : undefined;
  const options = { seed, iterations, settings, weights, radii };
  return { xy: context.run({ kind: 'forceatlas2', label: 'Laying out', graph, options }) };
}
