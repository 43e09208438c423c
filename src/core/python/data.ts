/** Fields, nodes and predicates as Python. */
import { valueAt } from '../data/column.js';
import type { Graph, Target } from '../data/graph.js';
import type { Field } from '../mappings/descriptors.js';
import { fieldNamed, isAbsolute } from '../mappings/field.js';
import type { NodeRef } from '../mappings/node-ref.js';
import type { Predicate } from '../mappings/predicate.js';
import { call, items, literal, optional, Unwritable } from './literals.js';

export interface Scope {
  readonly graph: Graph;
  readonly target: Target;
}

export function perElement({ target }: Scope): Unwritable {
  return new Unwritable(`it has a value for each ${target.slice(0, -1)}`);
}

export function fieldCode(field: Field, scope: Scope): string {
  const code = signedCode(field, scope);
  return isAbsolute(field) ? `abs(${code})` : code;
}

function signedCode(field: Field, scope: Scope): string {
  if (typeof field === 'string') return literal(field);
  if ('column' in field) throw perElement(scope);
  if ('attribute' in field) return call('gi.attribute', [literal(field.attribute)]);
  const exact = field.exact ? 'True' : undefined;
  return call('gi.measure', [literal(field.measure)], { weight: optional(field.weight), exact });
}

export function nodeCode(node: NodeRef, { ids }: Graph): string {
  return literal('id' in node ? node.id : valueAt(ids, node.index));
}

function predicateCode(test: Predicate, scope: Scope): string {
  const inner = (operand: Predicate) => `(${predicateCode(operand, scope)})`;
  if ('operand' in test) return `~${inner(test.operand)}`;
  if ('operands' in test) return test.operands.map(inner).join(test.op === 'and' ? ' & ' : ' | ');
  const { field } = test;
  const data = fieldCode(
    typeof field === 'string' ? fieldNamed(scope.graph, scope.target, field) : field,
    scope,
  );
  if (test.op === 'is') throw new Unwritable('Python cannot combine a test of truth with others');
  if (test.op === 'in') return `${data}.isin([${items(test.values, literal)}])`;
  if (test.op === 'between') return call(`${data}.between`, [test.low, test.high].map(literal));
  return `${data} ${test.op} ${literal(test.value)}`;
}

/** A whole test, which may also be data that is true or false. */
export function testCode(test: Predicate, scope: Scope): string {
  return test.op === 'is' ? fieldCode(test.field, scope) : predicateCode(test, scope);
}
