import { parseColor, toHex } from '../../core/color/color.js';
import { colormapInfo, colormapNames, inHex } from '../../core/color/colormap.js';
import { GraphinkError, oneOf } from '../../core/errors.js';
import type { Column } from '../../core/data/column.js';
import { countOf, type Graph, type Target } from '../../core/data/graph.js';
import { isMeasure } from '../../core/data/measures/catalogue.js';
import { channelNames, type ChannelName } from '../../core/figure/channels.js';
import { toColormap } from '../../core/mappings/constant.js';
import type { Context } from '../../core/mappings/context.js';
import type { ColormapSpec, Field } from '../../core/mappings/descriptors.js';
import { numbersOf, readField, type Source } from '../../core/mappings/field.js';
import type { Mapping } from '../../core/mappings/kinds.js';
import { contextFor } from '../../core/style/channel.js';
import type { Resolver } from '../../core/scene/resolver.js';
import { spellValues } from '../../core/style/values.js';
import { respell } from './spelling.js';
import type { View } from './view.js';

/** The nodes or the edges of a graph, which need not be in any view. */
interface Elements {
  readonly graph: Graph;
  readonly target: Target;
  readonly memory: { readonly resolver: Resolver };
}

interface Results {
  readonly values: (string | number)[];
  readonly warnings: string[];
}

type Reading = readonly [ChannelName, Context['type']?];

const AS_NUMBERS: Reading = ['size', 'number'];
const AS_COLORS: Reading = ['color'];
const AS_TEXT: Reading = ['label'];

function sourceOf({ graph, memory }: Elements): Source {
  return memory.resolver.sourceFor(graph);
}

/** The kernel has the user's own values of an attribute, so it needs only the name. */
function field(input: Elements & { field: Field }): { attribute: string } | { column: Column } {
  const { name, column, origin } = readField(sourceOf(input), input.target, input.field);
  const isStored = origin === 'attribute' && countOf(input.graph, input.target) > 0;
  return isStored ? { attribute: name } : { column };
}

/** The numbers of a view's field, from the measures that the view has worked out already. */
function fieldNumbers({ figure, memory, target, field }: View & { target: Target; field: Field }) {
  return numbersOf(readField(memory.resolver.sourceFor(figure.graph), target, field));
}

function hasColormap(part: unknown): boolean {
  if (typeof part !== 'object' || part === null || ArrayBuffer.isView(part)) return false;
  return 'cmap' in part || Object.values(part).some(hasColormap);
}

function evaluateAs(elements: Elements, mapping: Mapping, [channel, type]: Reading): Results {
  const { graph, target } = elements;
  const warnings = new Set<string>();
  const source = { ...sourceOf(elements), warn: (text: string) => warnings.add(respell(text)) };
  const context = contextFor(source, { target, channel }, type);
  const series = { values: context.evaluate(mapping).values, words: context.words };
  const values = spellValues(series, context.type, countOf(graph, target));
  return { values, warnings: [...warnings] };
}

/** Without a channel, the results are numbers if they can be, else colours, else text. */
function evaluate(input: Elements & { mapping: Mapping; channel: ChannelName | null }): Results {
  const { mapping, channel, target } = input;
  if (channel && channelNames(target).includes(channel)) {
    return evaluateAs(input, mapping, [channel]);
  }
  const mistakes: GraphinkError[] = [];
  for (const reading of hasColormap(mapping) ? [AS_COLORS] : [AS_NUMBERS, AS_COLORS, AS_TEXT]) {
    try {
      return evaluateAs(input, mapping, reading);
    } catch (error) {
      if (!(error instanceof GraphinkError)) throw error;
      mistakes.push(error);
    }
  }
  throw mistakes[0];
}

function color({ value }: { value: unknown }): string | null {
  const parsed = parseColor(value);
  return parsed === null ? null : toHex(parsed);
}

function colormap({ spec, choices }: { spec: ColormapSpec; choices: string[] | null }): object {
  const found = toColormap(spec);
  if (choices) oneOf('colormap', found.name, choices);
  return inHex(found);
}

/** What `graphink.mappings` asks outside of any view. */
export const MAPPING_OPERATIONS = {
  field,
  fieldNumbers,
  evaluate,
  color,
  colormap,
  colormapGroup: ({ group }: { group: string }) =>
    colormapNames().filter((name) => colormapInfo(name)?.group === group),
  isMeasure: ({ name }: { name: string }) => isMeasure(name),
};
