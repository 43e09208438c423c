/**
 * The measures follow networkx, on typed arrays. graphology's take only a graphology Graph, whose
 * objects for a million edges cost more than all the rest of a picture. The tests use them as a
 * second opinion.
 */
import { components } from '../components.js';
import type { Topology } from '../graph.js';
import { betweenness } from './betweenness.js';
import type { Measured, MeasureName, MeasureRequest, Progress } from './catalogue.js';
import { closeness } from './closeness.js';
import { clustering } from './clustering.js';
import { community } from './community.js';
import { coreNumber } from './cores.js';
import { COUNTS } from './degree.js';
import { disparity } from './disparity.js';
import { eigenvector, pagerank } from './spectral.js';
import { inSafeUnit } from '../../magnitude.js';

type Compute = (graph: Topology, request: MeasureRequest, report: Progress) => Measured;

const COMPUTE: Record<MeasureName, Compute> = {
  ...COUNTS,
  betweenness,
  closeness,
  pagerank,
  eigenvector,
  clustering,
  core_number: (graph, _, report) => ({ values: coreNumber(graph, report) }),
  component: (graph) => ({ values: Float64Array.from(components(graph).of) }),
  community,
  disparity,
};

/** Only the ratios of their weights count. */
const UNITLESS: readonly MeasureName[] = [
  'betweenness',
  'pagerank',
  'eigenvector',
  'clustering',
  'community',
  'disparity',
];

export function computeMeasure(
  graph: Topology,
  request: MeasureRequest,
  report: Progress = () => undefined,
): Measured {
  const { name, weights } = request;
  const safe = weights && UNITLESS.includes(name) ? inSafeUnit(weights) : weights;
  return COMPUTE[name](graph, { ...request, weights: safe }, report);
}
