/** How an input was understood, in words. */
import { quote } from '../../errors.js';
import type { Graph } from '../../data/graph.js';

const TOPICS = ['format', 'sheet', 'table', 'ends', 'weight', 'direction', 'node key'] as const;
/** What tells one reading of an input from another at a glance. */
const SUMMED_UP = ['format', 'sheet', 'table', 'ends'] as const;
/** Up to the first full stop that ends a sentence, outside quotes. */
const FIRST_SENTENCE = /^(?:"(?:[^"\\]|\\.)*"|[^.]|\.(?=\S))*/;

export type Topic = (typeof TOPICS)[number];

/** For each topic: a sentence on what was found, then one on the option that changes it. */
export type Reading = Partial<Record<Topic, string>> & {
  /** The type of an object in memory, which has no format. */
  readonly input?: string;
};

type Described = Pick<Graph, 'directed' | 'edges'>;

function weightOf({ edges }: Described): string {
  const names = edges.map(({ name }) => name);
  const weight = names.find((name) => name.toLowerCase() === 'weight');
  if (weight) return `the attribute ${quote(weight)}. Show it with \`edgeSize\`.`;
  if (names.length === 0) return 'none, as the edges have no attributes.';
  return `none. Show another attribute, such as ${quote(names[0])}, with \`edgeSize\`.`;
}

/** A line for each topic. `directed` is the option, where the user gave it. */
export function readingText(reading: Reading, graph: Described, directed?: boolean): string {
  const direction = graph.directed ? 'directed' : 'undirected';
  const lines: Reading = {
    format: reading.input && `${reading.input}, in memory.`,
    weight: weightOf(graph),
    direction: `${direction}. Change with \`directed\`.`,
    ...reading,
    ...(directed !== undefined && { direction: `${direction}, as \`directed\` says.` }),
  };
  return TOPICS.flatMap((topic) => (lines[topic] ? `${topic}: ${lines[topic]}` : [])).join('\n');
}

export function readingSummary(reading: Reading): string {
  const sentences = SUMMED_UP.flatMap((topic) => reading[topic] ?? []);
  return sentences.map((text) => FIRST_SENTENCE.exec(text)?.[0]).join(', ');
}
