/** The names of the kinds, apart from their evaluators, which the builders can do without. */
import type { Mapping } from './kinds.js';

const NAMES: Record<Mapping['kind'], true> = {
  auto: true,
  ego: true,
  egoNetwork: true,
  filter: true,
  fixed: true,
  fromNode: true,
  percentile: true,
  qualitative: true,
  sequential: true,
  stack: true,
  top: true,
};

export const KINDS = Object.keys(NAMES) as Mapping['kind'][];

export function isKind(kind: unknown): boolean {
  return KINDS.some((known) => known === kind);
}
