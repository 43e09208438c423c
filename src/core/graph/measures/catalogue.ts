import type { Target } from '../graph.js';

/** What the page must know about a measure. How to compute it is in compute.ts, for the worker. */
export interface MeasureInfo {
  readonly targets: readonly Target[];
  /** The name means the measure even where an attribute has it. */
  readonly reserved?: boolean;
  /** The values number groups. */
  readonly groups?: boolean;
}

export const MEASURES = {
  degree: { targets: ['nodes'], reserved: true },
  community: { targets: ['nodes'], groups: true },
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
