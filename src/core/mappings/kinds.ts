import { GraphinkError, oneOf, quote } from '../errors.js';
import { auto } from './auto.js';
import type { Context, Outcome } from './context.js';
import type { Auto, Fixed, Qualitative, Sequential } from './descriptors.js';
import { egoNetwork, type EgoNetwork } from './ego-network.js';
import { ego, type Ego } from './ego.js';
import { filter, type Filter } from './filter.js';
import { fixed } from './fixed.js';
import { fromNode, type FromNode } from './from-node.js';
import { KINDS } from './kind-names.js';
import { withLegendOptions } from './legend-options.js';
import { percentile, type Percentile } from './percentile.js';
import { qualitative } from './qualitative.js';
import { sequential } from './sequential.js';
import { stack, type Stack } from './stack.js';
import { top, type Top } from './top.js';

export type Mapping =
  | Auto
  | Ego
  | EgoNetwork
  | Filter
  | Fixed
  | FromNode
  | Percentile
  | Qualitative
  | Sequential
  | Stack
  | Top;

type Evaluator<M> = (mapping: M, context: Context) => Outcome;

const EVALUATORS: { [M in Mapping as M['kind']]: Evaluator<M> } = {
  auto,
  ego,
  egoNetwork,
  filter,
  fixed,
  fromNode,
  percentile,
  qualitative,
  sequential,
  stack,
  top,
};

export function evaluateMapping(mapping: Mapping, context: Context): Outcome {
  if (typeof mapping !== 'object' || mapping === null) {
    throw new GraphinkError(`${quote(mapping)} is not a mapping.`);
  }
  const evaluator = EVALUATORS[oneOf('mapping kind', mapping.kind, KINDS)] as Evaluator<Mapping>;
  return withLegendOptions(evaluator(mapping, context), mapping);
}
