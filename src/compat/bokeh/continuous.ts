import { numbersIn } from './data.js';
import { continuous, poolOf, type ContinuousOptions, type EqHistOptions } from './settings.js';
import { numberColumn } from '../../core/data/column.js';
import type { Graph, Target } from '../../core/data/graph.js';
import type { Field, Sequential } from '../../core/mappings/descriptors.js';
import { BokehMapper, toField, type MapperData } from './mapper.js';

/** Data of another picture: of its nodes, unless the edges are named. */
type OfGraph = readonly [graph: Graph, field: Field, target?: Target];

/** The options of the linear, log and eq-hist colour mappers. */
export interface ContinuousMapperOptions extends ContinuousOptions {
  /** The columns from which the range is taken, in place of the mapped data. */
  readonly domain?: readonly (MapperData | OfGraph)[] | null;
  /** For each column of `domain`, the rows that count. With none, all do. */
  readonly domainSelected?: readonly (readonly number[] | null)[] | null;
}

const NAMES = [
  'palette',
  'low',
  'high',
  'lowColor',
  'highColor',
  'nanColor',
  'domain',
  'domainSelected',
];

function isOfGraph(item: MapperData | OfGraph): item is OfGraph {
  return Array.isArray(item) && item[0]?.nodeCount !== undefined;
}

function pooledField(item: MapperData | OfGraph): Field {
  if (isOfGraph(item))
    return { column: numberColumn(numbersIn(item[0], item[2] ?? 'nodes', item[1])) };
  return toField(item);
}

function describeOn(
  scale: Parameters<typeof continuous>[0],
  options: ContinuousMapperOptions,
  data: MapperData,
): Sequential {
  const pool = poolOf(options.domain, options.domainSelected, pooledField);
  return { ...continuous(scale, options), field: toField(data), pool };
}

/** Divides a range of numbers among the colours of a palette. */
export abstract class ContinuousColorMapper<
  Options extends ContinuousMapperOptions = ContinuousMapperOptions,
> extends BokehMapper<Options> {
  get palette(): ContinuousMapperOptions['palette'] {
    return this.options.palette;
  }
  set palette(palette: ContinuousMapperOptions['palette']) {
    this.update({ palette } as Partial<Options>);
  }

  get low(): ContinuousMapperOptions['low'] {
    return this.options.low;
  }
  set low(low: ContinuousMapperOptions['low']) {
    this.update({ low } as Partial<Options>);
  }

  get high(): ContinuousMapperOptions['high'] {
    return this.options.high;
  }
  set high(high: ContinuousMapperOptions['high']) {
    this.update({ high } as Partial<Options>);
  }

  get lowColor(): ContinuousMapperOptions['lowColor'] {
    return this.options.lowColor;
  }
  set lowColor(lowColor: ContinuousMapperOptions['lowColor']) {
    this.update({ lowColor } as Partial<Options>);
  }

  get highColor(): ContinuousMapperOptions['highColor'] {
    return this.options.highColor;
  }
  set highColor(highColor: ContinuousMapperOptions['highColor']) {
    this.update({ highColor } as Partial<Options>);
  }

  get nanColor(): ContinuousMapperOptions['nanColor'] {
    return this.options.nanColor;
  }
  set nanColor(nanColor: ContinuousMapperOptions['nanColor']) {
    this.update({ nanColor } as Partial<Options>);
  }

  get domain(): ContinuousMapperOptions['domain'] {
    return this.options.domain;
  }
  set domain(domain: ContinuousMapperOptions['domain']) {
    this.update({ domain } as Partial<Options>);
  }

  get domainSelected(): ContinuousMapperOptions['domainSelected'] {
    return this.options.domainSelected;
  }
  set domainSelected(domainSelected: ContinuousMapperOptions['domainSelected']) {
    this.update({ domainSelected } as Partial<Options>);
  }
}

/** Each colour takes an equal part of the range. */
export class LinearColorMapper extends ContinuousColorMapper {
  constructor(options: ContinuousMapperOptions) {
    super(options, NAMES);
  }

  protected describe(options: ContinuousMapperOptions, data: MapperData): Sequential {
    return describeOn('lin', options, data);
  }
}

/** Each colour takes an equal ratio of the range. */
export class LogColorMapper extends ContinuousColorMapper {
  constructor(options: ContinuousMapperOptions) {
    super(options, NAMES);
  }

  protected describe(options: ContinuousMapperOptions, data: MapperData): Sequential {
    return describeOn('log', options, data);
  }
}

/** Each colour takes about as many values as any other. */
export class EqHistColorMapper extends ContinuousColorMapper<
  ContinuousMapperOptions & EqHistOptions
> {
  constructor(options: ContinuousMapperOptions & EqHistOptions) {
    super(options, [...NAMES, 'bins', 'rescaleDiscreteLevels']);
  }

  get bins(): EqHistOptions['bins'] {
    return this.options.bins;
  }
  set bins(bins: EqHistOptions['bins']) {
    this.update({ bins });
  }

  get rescaleDiscreteLevels(): EqHistOptions['rescaleDiscreteLevels'] {
    return this.options.rescaleDiscreteLevels;
  }
  set rescaleDiscreteLevels(rescaleDiscreteLevels: EqHistOptions['rescaleDiscreteLevels']) {
    this.update({ rescaleDiscreteLevels });
  }

  protected describe(options: ContinuousMapperOptions, data: MapperData): Sequential {
    return describeOn('eqhist', options, data);
  }
}
