import type { Topology } from '../graph.js';
import type { Measured, MeasureName, MeasureRequest } from './catalogue.js';
import { community } from './community.js';
import { degree } from './degree.js';

type Compute = (
  graph: Topology,
  request: MeasureRequest,
  report?: (done: number) => void,
) => Measured;

const COMPUTE: Record<MeasureName, Compute> = {
  degree: (graph, { weights }) => ({ values: degree(graph, 'both', weights) }),
  community: (graph, { weights }) => ({ values: community(graph, weights) }),
};

export const computeMeasure: Compute = (graph, request, report) =>
  COMPUTE[request.name](graph, request, report);
