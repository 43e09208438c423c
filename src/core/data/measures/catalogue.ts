import type { Target } from '../graph.js';

/** What the page must know about a measure. How to compute it is in compute.ts, for the worker. */
interface MeasureInfo {
  readonly targets: readonly Target[];
  /** The name means the measure even where an attribute has it. */
  readonly reserved?: boolean;
  /** The values number groups. */
  readonly groups?: boolean;
  /** The edge weights that make sense for it. Absent where it takes none. */
  readonly weights?: 'any' | 'not negative' | 'positive';
  /** It says nothing without weights, and so reads the attribute "weight" unless told of another. */
  readonly needsWeights?: boolean;
  /** It may give an estimate, unless asked to be exact. */
  readonly estimates?: boolean;
}

const MEASURES = {
  degree: { targets: ['nodes'], reserved: true, weights: 'any' },
  indegree: { targets: ['nodes'], reserved: true, weights: 'any' },
  outdegree: { targets: ['nodes'], reserved: true, weights: 'any' },
  centrality: { targets: ['nodes'], reserved: true },
  // A link of no length would give endless shortest paths.
  betweenness: {
    targets: ['nodes', 'edges'],
    reserved: true,
    weights: 'positive',
    estimates: true,
  },
  closeness: { targets: ['nodes'], reserved: true, weights: 'not negative', estimates: true },
  pagerank: { targets: ['nodes'], weights: 'not negative' },
  eigenvector: { targets: ['nodes'], weights: 'not negative', estimates: true },
  clustering: { targets: ['nodes'], weights: 'not negative' },
  core_number: { targets: ['nodes'] },
  component: { targets: ['nodes'], groups: true },
  community: { targets: ['nodes'], groups: true, weights: 'not negative' },
  disparity: { targets: ['edges'], weights: 'not negative', needsWeights: true },
} as const satisfies Record<string, MeasureInfo>;

export type MeasureName = keyof typeof MEASURES;

export const MEASURE_NAMES = Object.keys(MEASURES) as MeasureName[];

export function isMeasure(name: string): name is MeasureName {
  return Object.hasOwn(MEASURES, name);
}

export function measureInfo(name: MeasureName): MeasureInfo {
  return MEASURES[name];
}

export interface MeasureRequest {
  readonly name: MeasureName;
  readonly target: Target;
  /** The edge attribute that `weights` comes from. */
  readonly weight?: string;
  readonly weights?: Float64Array;
  readonly exact: boolean;
}

export interface Measured {
  readonly values: Float64Array;
  /** Set where the values are an estimate. */
  readonly note?: string;
}

/** Hears the share of the work that is done, from 0 to 1. */
export type Progress = (done: number) => void;
