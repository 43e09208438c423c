import { mean } from 'd3-array';
import { countUpTo, flag, nonNegative, positive, refuse, whole } from '../../checks.js';
import { topologyOf, type Topology } from '../../data/graph.js';
import { readWeights } from '../../mappings/field.js';
import type { Arranged, LayoutContext, Placement } from '../layout.js';
import type { Settings } from './index.js';
import { inSafeUnit } from '../../magnitude.js';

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

function settingsOf(layout: ForceAtlas2, nodeCount: number): Settings {
  const option = <T>(check: (name: string, value: unknown) => T, name: keyof Settings) =>
    check(name, layout[name]);
  const linLogMode = option(flag, 'linLogMode') ?? false;
  // Rounding hides the last bits of the logarithm, in which hosts may differ.
  const slowDown = linLogMode ? 1 : 1 + Math.round(16 * Math.log(nodeCount || 1)) / 16;
  return {
    gravity: option(nonNegative, 'gravity') ?? 0.05,
    scalingRatio: option(positive, 'scalingRatio') ?? (linLogMode ? 0.5 : 10),
    strongGravityMode: option(flag, 'strongGravityMode') ?? true,
    linLogMode,
    outboundAttractionDistribution: option(flag, 'outboundAttractionDistribution') ?? false,
    adjustSizes: option(flag, 'adjustSizes') ?? false,
    edgeWeightInfluence: option(nonNegative, 'edgeWeightInfluence') ?? 1,
    slowDown: option(positive, 'slowDown') ?? slowDown,
    barnesHutOptimize: option(flag, 'barnesHutOptimize') ?? nodeCount > MOST_EXACT,
    barnesHutTheta: option(nonNegative, 'barnesHutTheta') ?? 1.2,
  };
}

/** Relative to their mean, so that the unit of the weights does not matter. */
function weightsOf(name: string, context: LayoutContext): Float64Array {
  if (typeof name !== 'string') refuse('weight', "an edge attribute's name", name);
  const weights = readWeights(context, name);
  const wrong = weights.find((weight) => weight < 0 || !Number.isFinite(weight));
  if (wrong !== undefined) refuse('weight', 'finite and not negative on every edge', wrong);
  const scaled = inSafeUnit(weights);
  const typical = mean(scaled) || 1;
  return scaled.map((weight) => weight / typical);
}

function iterationsOf({ iterations }: ForceAtlas2, nodeCount: number): number {
  return countUpTo(Infinity)('iterations', iterations) ?? (nodeCount > MOST_EXACT ? 300 : 600);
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
  const { weight } = layout;
  const seed = whole('seed', layout.seed) ?? 0;
  const iterations = iterationsOf(layout, graph.nodeCount);
  const settings = settingsOf(layout, graph.nodeCount);
  const weights = weight === undefined ? undefined : weightsOf(weight, context);
  const radii = settings.adjustSizes ? context.radii() : undefined;
  const options = { seed, iterations, settings, weights, radii };
  return { xy: context.run({ kind: 'forceatlas2', label: 'Laying out', graph, options }) };
}
