import { GraphinkError, oneOf } from '../errors.js';
import { encode } from './constant.js';
import type { Context, Outcome } from './context.js';
import type { Constant, Described } from './descriptors.js';
import type { Guide } from './guide.js';
import type { Mapping } from './kinds.js';
import { joinGuides, recount, soleEntry, withTitle } from './recount.js';
import { at } from './series.js';

const SOURCES = ['incoming', 'outgoing', 'matching'] as const;
const ENDS = { incoming: 'source node', outgoing: 'target node', matching: 'both ends' };

/** Edges take the value of their source (`incoming`), their target (`outgoing`), or of both. */
export interface FromNode extends Described<'fromNode'> {
  readonly mapping: Mapping;
  readonly source: (typeof SOURCES)[number];
  /** For `matching` edges whose ends differ. */
  readonly fallback?: Constant;
}

/** The node whose value each edge takes, or -1 where its ends should match and do not. */
function originsOf(source: FromNode['source'], nodes: Outcome, context: Context): Int32Array {
  const { graph, type, words } = context;
  const origins = new Int32Array(source === 'outgoing' ? graph.target : graph.source);
  if (source !== 'matching') return origins;
  // Equal labels need not have the same number.
  const valueOf = (node: number) => (type === 'text' ? words.at(at(nodes, node)) : at(nodes, node));
  for (let edge = 0; edge < origins.length; edge++) {
    if (valueOf(origins[edge]) !== valueOf(graph.target[edge])) origins[edge] = -1;
  }
  return origins;
}

function retitle(guide: Guide, source: FromNode['source']): Guide {
  const ends = source === 'matching' ? ENDS[source] : `the ${ENDS[source]}`;
  const same = guide.title ? `same ${guide.title}` : 'ends alike';
  const title = guide.title ? `${guide.title} of ${ends}` : ENDS[source];
  return { ...guide, title, name: title, borrowers: source === 'matching' ? same : `as ${ends}` };
}

export function fromNode(mapping: FromNode, context: Context): Outcome {
  const source = oneOf('`source`', mapping.source, SOURCES);
  if (context.target !== 'edges') {
    throw new GraphinkError(
      '`fromNode` gives edges the values of their nodes, so nodes cannot use it.',
    );
  }
  const nodes = context.evaluate(mapping.mapping, 'nodes');
  const inherited = nodes.fallback ?? context.standard;
  const fallback = mapping.fallback === undefined ? inherited : encode(mapping.fallback, context);
  const origins = originsOf(source, nodes, context);
  const values = new Float64Array(origins.length);
  const missing = new Uint8Array(origins.length);
  for (let edge = 0; edge < origins.length; edge++) {
    const node = origins[edge];
    values[edge] = node < 0 ? fallback : at(nodes, node);
    missing[edge] = node < 0 ? 1 : (nodes.missing?.[node] ?? 0);
  }

  const lent = { ...nodes, guides: nodes.guides.map((guide) => ({ ...guide, lender: guide })) };
  const borrowed = recount(lent, origins.length, (edge) => origins[edge]);
  const subject = nodes.guides.length === 1 ? nodes.guides[0].title : '';
  const label = subject ? `different ${subject}` : 'ends differ';
  const differing = soleEntry(label, values, (edge) => origins[edge] < 0);
  const guides = [...borrowed.map((guide) => retitle(guide, source)), ...differing];
  const joined = borrowed.length === 1 ? [guides.reduce(joinGuides)] : guides;
  return {
    values,
    missing: missing.includes(1) ? missing : undefined,
    fallback,
    guides: withTitle(joined, mapping.title),
  };
}
