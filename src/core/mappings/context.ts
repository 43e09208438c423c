import type { Rgba } from '../color/color.js';
import type { Target } from '../data/graph.js';
import type { ChannelName, ChannelType } from '../figure/channels.js';
import type { Range } from './descriptors.js';
import type { Source } from './field.js';
import type { Guide } from './guide.js';
import type { Mapping } from './kinds.js';
import type { Vocabulary } from './vocabulary.js';

export const MISSING_COLOR: Rgba = 0xd3d3d3ff;

/** What an evaluator knows: the data, and the channel that it is filling. */
export interface Context extends Source {
  readonly target: Target;
  readonly channel: ChannelName;
  readonly type: ChannelType;
  readonly words: Vocabulary;
  /** The value of an element about which a mapping says nothing. */
  readonly standard: number;
  /** The sizes or opacities that data spans when the user names none. */
  readonly range: Range;
  /** Evaluates a nested mapping for the same channel, by default on the same elements. */
  evaluate(mapping: Mapping, target?: Target): Outcome;
}

export interface Outcome {
  /** One value for each element, or one for all: see `Series`. */
  readonly values: Float64Array;
  /** 1 for each element that took the fallback. Absent when none did. */
  readonly missing?: Uint8Array;
  readonly fallback?: number;
  /** Where the values follow magnitudes: a mapping that colours the elements by sign. */
  readonly signs?: Mapping;
  readonly guides: readonly Guide[];
}

export function constantOutcome(value: number): Outcome {
  return { values: Float64Array.of(value), guides: [] };
}

/** Puts `fallback` in place of each NaN in `values`, and says where. */
export function withFallback(values: Float64Array, fallback: number) {
  let missing: Uint8Array | undefined;
  let missingCount = 0;
  for (let index = 0; index < values.length; index++) {
    if (!Number.isNaN(values[index])) continue;
    (missing ??= new Uint8Array(values.length))[index] = 1;
    values[index] = fallback;
    missingCount++;
  }
  return { values, missing, missingCount, fallback };
}
