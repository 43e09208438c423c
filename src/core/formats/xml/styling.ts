import type { Attribute, Styling } from '../../graph/graph.js';
import type { Fields } from './fields.js';

const HEX_COLOR = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;

type Found = Required<Attribute> | undefined;

function find({ ownFields, declaredFields }: Fields, name: string): Found {
  return ownFields.get(name)?.attribute ?? declaredFields.get(name)?.attribute;
}

function isColors(found: Found): boolean {
  const column = found?.column;
  return column?.type === 'category' && column.levels.every((level) => HEX_COLOR.test(`${level}`));
}

/** Sizes are relative, so one size for all says nothing. */
function isSizes(found: Found): boolean {
  if (found?.column.type !== 'number') return false;
  const { values } = found.column;
  return values.some((value) => !Object.is(value, values[0]));
}

function hasNumbers(found: Found): found is Required<Attribute> {
  return (
    found?.column.type === 'number' &&
    found.column.values.some((value) => value !== 0 && Number.isFinite(value))
  );
}

function channelsOf(fields: Fields, sizeName: string): Styling['nodes'] {
  const [label, color, size] = ['label', 'color', sizeName].map((name) => find(fields, name));
  const shape = fields.ownFields.get('shape')?.attribute;
  return {
    ...(label && { label: label.name }),
    ...(isColors(color) && { color: color?.name }),
    ...(isSizes(size) && { size: size?.name }),
    ...(shape && { shape: shape.name }),
  };
}

/** How a format keeps its looks. */
export interface Looks {
  readonly nodeSize: string;
  readonly edgeSize: string;
  readonly yDown: boolean;
}

/** Names the attributes, among fields that are built, that the picture should start from. */
export function stylingOf(nodes: Fields, edges: Fields, looks: Looks): Styling {
  const [x, y] = [find(nodes, 'x'), find(nodes, 'y')];
  const isPlaced =
    [x, y].every((axis) => axis?.column.type === 'number') && [x, y].some(hasNumbers);
  const directed = edges.ownFields.get('directed')?.attribute?.name;
  return {
    nodes: channelsOf(nodes, looks.nodeSize),
    edges: { ...channelsOf(edges, looks.edgeSize), ...(directed && { directed }) },
    ...(x && y && isPlaced && { position: { x: x.name, y: y.name, yDown: looks.yDown } }),
  };
}
