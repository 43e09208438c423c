import type { Curve } from '../mappings/curve.js';
import type { Auto, ColormapSpec, Sequential } from '../mappings/descriptors.js';
import type { Mapping } from '../mappings/kinds.js';
import { fieldCode, nodeCode, perElement, testCode, type Scope } from './data.js';
import { call, items, literal, optional, Unwritable, type Keywords } from './literals.js';
import { continuousMapper, cutsFactors, FROM_MAPPER, stackCode } from './mappers.js';

export interface MappingScope extends Scope {
  /** Code for a mapping whose builder takes no `title`, so that the view must be told of it. */
  titled(code: string, title: string | false): string;
}

/** The options that only the classes of `gi.mappers` set. */
const OF_MAPPERS = [
  'fill',
  'transform',
  'pool',
  'bins',
  'rescaleDiscreteLevels',
  'binned',
  'banded',
  'below',
  'above',
] as const satisfies readonly (keyof Sequential)[];

function cmapCode(cmap?: ColormapSpec): string | undefined {
  return typeof cmap === 'object' ? `[${items(cmap.colors, literal)}]` : optional(cmap);
}

function isMappers(mapping: Sequential): boolean {
  return OF_MAPPERS.some((option) => mapping[option] !== undefined);
}

function hasFunction({ scale, also, post }: Sequential): boolean {
  const curves: (string | Curve | undefined)[] = [scale, post, ...(also ?? [])];
  return curves.some((curve) => curve !== undefined && typeof curve !== 'string');
}

/** Whether `gi.sequential` can say all of it with constants. */
export function isPlain(mapping: Sequential): boolean {
  return !isMappers(mapping) && !hasFunction(mapping);
}

function sequentialCode(mapping: Sequential, scope: Scope, legend: Keywords): string {
  if (hasFunction(mapping)) throw new Unwritable('only the results of its function are kept');
  const { field, scale, outRange, inRange, center, fallback, cmap } = mapping;
  return call('gi.sequential', [fieldCode(field, scope)], {
    scale: scale === 'lin' ? undefined : optional(scale as string | undefined),
    outRange: optional(outRange),
    inRange: optional(inRange),
    fallback: optional(fallback),
    cmap: cmapCode(cmap),
    center: optional(center),
    ...legend,
  });
}

/** A bare name is data at the top of a channel, and a constant inside another mapping. */
function autoCode({ field, cmap }: Auto, scope: Scope, mayBeBare: boolean): string {
  const data = fieldCode(field, scope);
  if (mayBeBare && cmap === undefined) return data;
  return call('gi.mappings.Automatic', [data], { cmap: cmapCode(cmap) });
}

export function mappingCode(mapping: Mapping, scope: MappingScope, isNested = false): string {
  if (mapping.icon !== undefined) throw new Unwritable(FROM_MAPPER);
  const title = mapping.legend === false ? false : mapping.title;
  const legend = title === false ? { legend: 'False' } : { title: optional(title) };
  const withTitle = (code: string) => (title === undefined ? code : scope.titled(code, title));
  const inner = (part: Mapping) => mappingCode(part, scope, true);
  const maybe = (part?: Mapping) => part && inner(part);

  switch (mapping.kind) {
    case 'auto':
      return withTitle(autoCode(mapping, scope, !isNested && title === undefined));
    case 'fixed': {
      if ('column' in mapping) throw perElement(scope);
      const value = literal(mapping.value);
      const isBare = title === undefined && (isNested || typeof mapping.value !== 'string');
      return isBare ? value : withTitle(`gi.fixed(${value})`);
    }
    case 'sequential':
      if (!isMappers(mapping)) return sequentialCode(mapping, scope, legend);
      return withTitle(`${continuousMapper(mapping)}.of(${fieldCode(mapping.field, scope)})`);
    case 'qualitative': {
      const { field, pairs, fallback, cmap } = mapping;
      if (cutsFactors(mapping)) throw new Unwritable(FROM_MAPPER);
      const table = pairs ? [`{${items(pairs, (pair) => pair.map(literal).join(': '))}}`] : [];
      const options = { fallback: optional(fallback), cmap: cmapCode(cmap), ...legend };
      return call('gi.qualitative', [fieldCode(field, scope), ...table], options);
    }
    case 'filter': {
      const { base, matched, where } = mapping;
      return call('gi.filtering', [inner(base), inner(matched), testCode(where, scope)], legend);
    }
    case 'percentile': {
      const { base, matched, field, range, method } = mapping;
      return call('gi.percentile', [inner(base), inner(matched), fieldCode(field, scope)], {
        percRange: optional(range),
        method: method === 'linear' ? undefined : optional(method),
        ...legend,
      });
    }
    case 'fromNode': {
      const ofNodes = mappingCode(mapping.mapping, { ...scope, target: 'nodes' }, true);
      const options = { fallback: optional(mapping.fallback), ...legend };
      return call('gi.from_node', [ofNodes, literal(mapping.source)], options);
    }
    case 'ego': {
      const { centre, ego, neighbors, egoEdge, other } = mapping;
      const roles = { '"ego"': ego, '"neighbors"': neighbors, '"ego_edge"': egoEdge, None: other };
      const given = Object.entries(roles).flatMap(([role, part]) =>
        part ? `${role}: ${inner(part)}` : [],
      );
      const table = `{${given.join(', ')}}`;
      return call('gi.ego_mapping', [nodeCode(centre, scope.graph), table], legend);
    }
    case 'egoNetwork':
      return call('gi.filter_ego_network', [inner(mapping.base)], {
        egoNetwork: maybe(mapping.network),
        attr: nodeCode(mapping.centre, scope.graph),
        ego: maybe(mapping.ego),
        incoming: maybe(mapping.incoming),
        outgoing: maybe(mapping.outgoing),
        mutuals: maybe(mapping.mutuals),
        ...legend,
      });
    case 'stack':
      return withTitle(stackCode(mapping, scope));
    case 'top': {
      const { count, field, text } = mapping;
      return call('gi.top', [literal(count)], {
        by: field === 'degree' ? undefined : fieldCode(field, scope),
        text: text && mappingCode(text, scope),
      });
    }
  }
}
