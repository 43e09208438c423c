/** Which of a Figure's elements its filter lets through. */
import { within } from '../../errors.js';
import type { GraphFilter } from '../../figure/figure.js';
import { countOf, type Graph, type Target } from '../../data/graph.js';
import { isMeasure, measureInfo } from '../../data/measures/catalogue.js';
import { TARGETS } from '../../figure/channels.js';
import type { Field } from '../../mappings/descriptors.js';
import { hasAttribute, type Shown, type Source } from '../../mappings/field.js';
import { select, type Predicate } from '../../mappings/predicate.js';
import { contextFor } from '../../style/channel.js';
import { isCorrelation, offDiagonal } from '../../mappings/correlation.js';

function fieldsIn(predicate: Predicate): Field[] {
  if ('operands' in predicate) return predicate.operands.flatMap(fieldsIn);
  return 'operand' in predicate ? fieldsIn(predicate.operand) : [predicate.field];
}

function measuresOnlyEdges(field: Field): boolean {
  if (typeof field === 'string' || !('measure' in field)) return false;
  return isMeasure(field.measure) && !measureInfo(field.measure).targets.includes('nodes');
}

function attributesIn(field: Field): string[] {
  if (typeof field === 'string') return isMeasure(field) ? [] : [field];
  return 'attribute' in field ? [field.attribute] : [];
}

/** Those that have all the attributes. Failing that, the likelier ones, which will name the mistake. */
function targetsOf(predicate: Predicate, graph: Graph): Target[] {
  const fields = fieldsIn(predicate);
  if (fields.some(measuresOnlyEdges)) return ['edges'];
  const names = fields.flatMap(attributesIn);
  if (names.length === 0) return ['nodes'];
  const known = (target: Target) => names.filter((name) => hasAttribute(graph, target, name));
  const targets = TARGETS.filter((target) => known(target).length === names.length);
  if (targets.length > 0) return targets;
  const isOfEdges = known('edges').length > known('nodes').length || graph.nodes.length === 0;
  return [isOfEdges ? 'edges' : 'nodes'];
}

/** 1 for each node at an end of one of the flagged edges. */
function endsOf(edges: Uint8Array, { nodeCount, source, target }: Graph): Uint8Array {
  const nodes = new Uint8Array(nodeCount);
  for (let edge = 0; edge < edges.length; edge++) {
    if (edges[edge]) nodes[source[edge]] = nodes[target[edge]] = 1;
  }
  return nodes;
}

/** An edge shows only if both of its ends do. */
export function shownBy(filter: GraphFilter, source: Source): Shown {
  const { graph } = source;
  const { where } = filter;
  const [nodes, edges] = TARGETS.map((target) => {
    const shown = new Uint8Array(countOf(graph, target)).fill(1);
    const context = contextFor(source, { target, channel: 'alpha' });
    const bare = where && targetsOf(where, graph).includes(target) ? where : undefined;
    for (const predicate of [filter[target], bare]) {
      if (!predicate) continue;
      const { passes } = within('`filter`', () => select(predicate, context));
      for (let index = 0; index < shown.length; index++) shown[index] &= passes[index];
    }
    return shown;
  });
  for (let edge = 0; edge < edges.length; edge++) {
    edges[edge] &= nodes[graph.source[edge]] & nodes[graph.target[edge]];
  }
  if (filter.isolates !== false) return { nodes, edges };
  // The diagonal of a matrix of correlations is not drawn, so it keeps no node.
  const drawn = isCorrelation(source)
    ? offDiagonal(graph).map((isLink, edge) => isLink & edges[edge])
    : edges;
  return { nodes: endsOf(drawn, graph), edges: drawn };
}
