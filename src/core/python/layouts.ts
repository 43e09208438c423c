import type { Scalar } from '../data/column.js';
import { DEFAULT_LAYOUT, traitsOf } from '../layouts/catalogue.js';
import type { Layout } from '../layouts/index.js';
import type { Field, Sequential } from '../mappings/descriptors.js';
import type { NodeRef } from '../mappings/node-ref.js';
import { fieldCode, nodeCode, perElement } from './data.js';
import { call, literal, Unwritable } from './literals.js';
import { mappingCode, type MappingScope } from './mappings.js';

type Option = Scalar | Field | NodeRef | Sequential | { readonly x: Field; readonly y: Field };

function optionCode(value: Option, scope: MappingScope): string {
  if (typeof value !== 'object') return literal(value);
  if ('kind' in value) return mappingCode(value, scope);
  if ('index' in value || 'id' in value) return nodeCode(value, scope.graph);
  if ('x' in value) throw perElement(scope);
  return fieldCode(value, scope);
}

/** Undefined for the default layout. */
export function layoutCode(layout: Layout, scope: MappingScope): string | undefined {
  const { kind } = layout;
  const { holdsPositions, takesEdgeStyle } = traitsOf(layout);
  if (holdsPositions) throw new Unwritable('it has a position for each node');
  const options = Object.entries(layout).filter(
    ([name, value]) =>
      !['kind', 'sizes', 'kept'].includes(name) && (value ?? undefined) !== undefined,
  );
  if (options.length === 0) return kind === DEFAULT_LAYOUT ? undefined : literal(kind);
  if (layout.edgeStyle && !takesEdgeStyle) throw new Unwritable('Python gives it no `edge_style`');
  const keywords = options.map(([name, value]) => {
    const target = name === 'weight' ? 'edges' : 'nodes';
    return [name, optionCode(value, { ...scope, target })];
  });
  return call(`gi.layouts.${kind}`, [], Object.fromEntries(keywords));
}
