import { GraphinkError, listChoices, oneOf, quote, suggest } from '../errors.js';
import { columnLength, numberColumn, type Column } from '../data/column.js';
import { plural, zoneName } from '../data/describe.js';
import { countOf, type Graph, type Target } from '../data/graph.js';
import {
  isMeasure,
  MEASURE_NAMES,
  measureInfo,
  type Measured,
  type MeasureName,
  type MeasureRequest,
} from '../data/measures/catalogue.js';
import type { Field } from './descriptors.js';
import type { KeptScale } from './kept.js';

const WEIGHT_RULES = {
  any: { least: -Infinity, words: 'finite' },
  'not negative': { least: 0, words: 'finite and not negative' },
  positive: { least: Number.MIN_VALUE, words: 'finite and above zero' },
};

/** The attribute exists, but its values have not left the kernel. */
export class MissingColumn extends Error {
  constructor(
    readonly target: Target,
    readonly attribute: string,
  ) {
    super(`The values of the ${target.slice(0, -1)} attribute ${quote(attribute)} are missing.`);
  }
}

export function isAbsolute(field: Field): boolean {
  return typeof field === 'object' && 'absolute' in field && field.absolute === true;
}

/** 1 for each element that a filter lets through. */
export type Shown = Readonly<Record<Target, Uint8Array>>;

/** Where an evaluation gets its data, and who hears about it. */
export interface Source {
  readonly graph: Graph;
  measure(request: MeasureRequest): Measured;
  /** Set where ranges are to fit only these elements. */
  readonly shown?: Shown;
  readonly kept?: readonly KeptScale[];
  onScale?(scale: KeptScale): void;
  onRead?(target: Target, attribute: string): void;
  warn?(message: string): void;
}

export interface Data {
  readonly name: string;
  readonly column: Column;
  readonly origin: 'attribute' | 'measure' | 'inline';
  /** Set for a measure whose numbers stand for groups. */
  readonly groups?: boolean;
  readonly note?: string;
}

export function hasAttribute(graph: Graph, target: Target, name: string): boolean {
  return graph[target].some((attribute) => attribute.name === name);
}

/** The node attribute that has the first of these lower-case names that any has, in any case. */
export function nodeAttributeAmong({ nodes }: Graph, names: readonly string[]): string | undefined {
  const named = (wanted: string) => nodes.find(({ name }) => name.toLowerCase() === wanted);
  return names.map(named).find(Boolean)?.name;
}

function measuresOf(target: Target): string[] {
  return MEASURE_NAMES.filter((name) => measureInfo(name).targets.includes(target));
}

export function fieldNames(graph: Graph, target: Target): string[] {
  return [...graph[target].map(({ name }) => name), ...measuresOf(target)];
}

/** Whether `name` means data of the nodes or of the edges, rightly or not for `target`. */
export function namesData(graph: Graph, target: Target, name: string): boolean {
  return isMeasure(name) || hasAttribute(graph, target, name);
}

export function noSuchField(graph: Graph, target: Target, name: string, also = ''): GraphinkError {
  const element = target.slice(0, -1);
  const other = target === 'nodes' ? 'edges' : 'nodes';
  const names = graph[target].map((attribute) => attribute.name);
  const hint = hasAttribute(graph, other, name)
    ? ` It is an attribute of the ${other}.`
    : suggest(name, fieldNames(graph, target));
  const attributes = names.length
    ? `The ${element} attributes are ${listChoices(names)}`
    : `The ${target} have no attributes`;
  const measures = measuresOf(target);
  const rest = measures.length ? `; the measures are ${listChoices(measures)}` : '';
  return new GraphinkError(
    `no ${element} attribute ${quote(name)}${also}.${hint} ${attributes}${rest}.`,
  );
}

export function readAttribute(source: Source, target: Target, name: string): Column {
  const found = source.graph[target].find((attribute) => attribute.name === name);
  if (!found) {
    // With no elements, nothing shows which attributes they would have had.
    if (countOf(source.graph, target) === 0) return numberColumn([]);
    throw noSuchField(source.graph, target, name);
  }
  if (!found.column) throw new MissingColumn(target, name);
  source.onRead?.(target, name);
  return found.column;
}

/** The column's numbers. Refuses text, quoting some of it. */
export function numbersOf({ name, column }: Pick<Data, 'name' | 'column'>): Float64Array {
  if (column.type !== 'category') return column.values;
  const { codes, levels, ordered } = column;
  const isNumeric = (level: unknown) => typeof level === 'number' || typeof level === 'boolean';
  const text = levels.find((level) => !isNumeric(level));
  if (text !== undefined && !ordered) {
    const subject = name === '' ? 'the data' : quote(name);
    throw new GraphinkError(`numbers are needed, but ${subject} holds ${quote(text)}.`);
  }
  const numbers = levels.map((level, code) => (text === undefined ? Number(level) : code));
  return new Float64Array(codes.length).map((_, index) => numbers[codes[index]] ?? NaN);
}

/** An edge without the attribute weighs 1, as in networkx. */
export function readWeights(source: Source, name: string): Float64Array {
  const weights = numbersOf({ name, column: readAttribute(source, 'edges', name) });
  return weights.map((weight) => (Number.isNaN(weight) ? 1 : weight));
}

function weightsFor(source: Source, measure: MeasureName, attribute: string): Float64Array {
  const allowed = measureInfo(measure).weights;
  if (!allowed) {
    const weighted = MEASURE_NAMES.filter((name) => measureInfo(name).weights);
    throw new GraphinkError(
      `${quote(measure)} takes no \`weight\`, but got ${quote(attribute)}.` +
        ` The measures that take one are ${listChoices(weighted)}.`,
    );
  }
  const { least, words } = WEIGHT_RULES[allowed];
  const weights = readWeights(source, attribute);
  const wrong = weights.find((weight) => weight < least || !Number.isFinite(weight));
  if (wrong === undefined) return weights;
  throw new GraphinkError(
    `the \`weight\` of ${quote(measure)} must be ${words}, but ${quote(attribute)} holds ${quote(wrong)}.`,
  );
}

const USUAL_WEIGHT = 'weight';

/** The weight of a measure that needs one and was given none. */
function usualWeight({ graph, warn }: Source, measure: MeasureName): string | undefined {
  if (hasAttribute(graph, 'edges', USUAL_WEIGHT)) return USUAL_WEIGHT;
  warn?.(`${quote(measure)} compares weights, but every edge weighs 1. Name its \`weight\`.`);
  return undefined;
}

function readMeasure(
  source: Source,
  target: Target,
  field: Extract<Field, { measure: string }>,
): Data {
  const name = oneOf('measure', field.measure, MEASURE_NAMES);
  const { targets, groups, needsWeights, estimates = false } = measureInfo(name);
  if (!targets.includes(target)) {
    throw new GraphinkError(`${quote(name)} is a measure of ${targets[0]}, not of ${target}.`);
  }
  const weight = field.weight ?? (needsWeights ? usualWeight(source, name) : undefined);
  const weights = weight === undefined ? undefined : weightsFor(source, name, weight);
  const exact = estimates && (field.exact ?? false);
  const { values, note } = source.measure({ name, target, weight, weights, exact });
  const isImplied = weight === undefined || (needsWeights && weight === USUAL_WEIGHT);
  const title = isImplied ? name : `${name} by ${weight}`;
  return { name: title, column: numberColumn(values), origin: 'measure', groups, note };
}

export function checkLength(graph: Graph, target: Target, column: Column): Column {
  const [given, wanted] = [columnLength(column), countOf(graph, target)];
  if (given === wanted) return column;
  throw new GraphinkError(
    `got ${plural(given, 'value')} for ${plural(wanted, target.slice(0, -1))}.`,
  );
}

/** What a bare name means. */
export function fieldNamed(graph: Graph, target: Target, name: string): Exclude<Field, string> {
  const isStored = hasAttribute(graph, target, name);
  const info = isMeasure(name) ? measureInfo(name) : undefined;
  const wins = info && (!isStored || (info.reserved && info.targets.includes(target)));
  return wins ? { measure: name } : { attribute: name };
}

function withoutSigns(data: Data): Data {
  const { name, column, origin } = data;
  if (column.type === 'date') {
    throw new GraphinkError(`abs needs numbers, but ${quote(name)} holds dates.`);
  }
  const values = numbersOf(data).map(Math.abs);
  return {
    ...data,
    name: `|${name}|`,
    column: column.type === 'category' ? numberColumn(values) : { ...column, values },
    origin: origin === 'attribute' ? 'inline' : origin,
  };
}

export function readField(source: Source, target: Target, field: Field): Data {
  const data = readSigned(source, target, field);
  return isAbsolute(field) ? withoutSigns(data) : data;
}

function readSigned(source: Source, target: Target, field: Field): Data {
  if (typeof field === 'string') {
    return readField(source, target, fieldNamed(source.graph, target, field));
  }
  if ('measure' in field) return readMeasure(source, target, field);
  if ('attribute' in field) {
    const column = readAttribute(source, target, field.attribute);
    return { name: field.attribute, column, origin: 'attribute', note: zoneName(column) };
  }
  const column = checkLength(source.graph, target, field.column);
  return { name: field.name ?? '', column, origin: 'inline', note: zoneName(column) };
}
