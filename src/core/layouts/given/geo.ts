import { indicesWhere } from '../../arrays.js';
import { GraphinkError, listChoices } from '../../errors.js';
import { plural } from '../../data/describe.js';
import type { Graph } from '../../data/graph.js';
import type { Field } from '../../mappings/descriptors.js';
import { nodeAttributeAmong, numbersOf, readField } from '../../mappings/field.js';
import type { Arranged, LayoutContext, Placement } from '../layout.js';
import { isPlaced } from '../points.js';
import { placeTheRest } from './unplaced.js';

const USUAL_NAMES = {
  longitude: ['longitude', 'lon', 'lng', 'long'],
  latitude: ['latitude', 'lat'],
};

/** Left out, each is the attribute that has one of the usual names, in any case. */
export interface Geo extends Arranged<'geo'> {
  readonly longitude?: Field;
  readonly latitude?: Field;
}

function usualField(graph: Graph, option: keyof typeof USUAL_NAMES): Field {
  const attribute = nodeAttributeAmong(graph, USUAL_NAMES[option]);
  if (attribute) return { attribute };
  throw new GraphinkError(
    `geo needs \`${option}\`, since no node attribute is one of ${listChoices(USUAL_NAMES[option])}.`,
  );
}

export function placeOnMap(layout: Geo, context: LayoutContext): Placement {
  const { graph } = context;
  if (graph.nodeCount === 0) return { xy: new Float64Array() };
  const axes = (['longitude', 'latitude'] as const).map((option) =>
    numbersOf(readField(context, 'nodes', layout[option] ?? usualField(graph, option))),
  );
  const xy = new Float64Array(2 * graph.nodeCount).map((_, at) => axes[at % 2][at >> 1]);
  const lost = indicesWhere(graph.nodeCount, (node) => !isPlaced(xy, node)).length;
  if (lost === graph.nodeCount) {
    throw new GraphinkError('no node has both a `longitude` and a `latitude`.');
  }
  if (lost > 0) {
    context.warn?.(`the map shows ${plural(lost, 'node')} without coordinates, at a guess.`);
  }
  placeTheRest(graph, xy);
  return { xy };
}
