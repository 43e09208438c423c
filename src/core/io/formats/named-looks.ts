/** For formats in which an attribute's name alone says that it styles the picture. */
import type { Attribute, Styling } from '../../data/graph.js';

type Names<Part extends string> = Readonly<Record<Part, RegExp>>;

const CHANNELS = { label: /^label$/i, color: /^colou?r$/i, size: /^(?:size|width)$/i };
const AXES = { x: /^x$/i, y: /^y$/i };

function find(attributes: readonly Attribute[], pattern: RegExp, type?: string) {
  return attributes.find(
    ({ name, column }) => pattern.test(name) && (!type || column?.type === type),
  );
}

export function channelsIn(
  attributes: readonly Attribute[],
  names: Names<'label' | 'color' | 'size'> = CHANNELS,
): Styling['nodes'] {
  const label = find(attributes, names.label)?.name;
  const color = find(attributes, names.color, 'category')?.name;
  const size = find(attributes, names.size, 'number')?.name;
  return { ...(label && { label }), ...(color && { color }), ...(size && { size }) };
}

/** Undefined unless every node has both coordinates. */
export function positionIn(
  nodes: readonly Attribute[],
  names: Names<'x' | 'y'> = AXES,
): Styling['position'] {
  const [x, y] = [find(nodes, names.x), find(nodes, names.y)];
  const isComplete = ({ column }: Attribute) =>
    column?.type === 'number' && column.values.every(Number.isFinite);
  return x && y && isComplete(x) && isComplete(y) ? { x: x.name, y: y.name } : undefined;
}
