import type { Attribute, Styling } from '../../graph/graph.js';

function find(attributes: readonly Attribute[], pattern: RegExp, type?: string) {
  return attributes.find(
    ({ name, column }) => pattern.test(name) && (!type || column?.type === type),
  );
}

/** The columns that are named for a channel. */
export function channelsIn(attributes: readonly Attribute[]): Styling['nodes'] {
  const label = find(attributes, /^label$/i)?.name;
  const color = find(attributes, /^colou?r$/i, 'category')?.name;
  const size = find(attributes, /^(?:size|width)$/i, 'number')?.name;
  return { ...(label && { label }), ...(color && { color }), ...(size && { size }) };
}

export function positionIn(nodes: readonly Attribute[]): Styling['position'] {
  const [x, y] = [/^x$/i, /^y$/i].map((pattern) => find(nodes, pattern));
  const isComplete = ({ column }: Attribute) =>
    column?.type === 'number' && column.values.every(Number.isFinite);
  return x && y && isComplete(x) && isComplete(y) ? { x: x.name, y: y.name } : undefined;
}
