import type { Figure } from '../../core/figure/figure.js';
import type { Column } from '../../core/data/column.js';
import { formatValue } from '../../core/data/describe.js';
import type { Target } from '../../core/data/graph.js';
import { namesData, readField, type Source } from '../../core/mappings/field.js';
import { wordAt } from '../../core/mappings/series.js';
import { originOf } from '../../core/transforms/origin.js';
import type { Scene } from '../../core/scene/scene.js';
import { graphemes } from '../../core/text/graphemes.js';
import type { Hit } from './picking.js';

export type Row = readonly [name: string, value: string];

export interface Description {
  readonly heading: string;
  readonly rows: readonly Row[];
}

/** Gives undefined where there is to be no tooltip. */
export type Describer = (hit: Hit, mostRows?: number) => Description | undefined;

const MOST_ROWS = 14;
const LONGEST_TEXT = 140;

function shorten(text: string): string {
  if (text.length <= LONGEST_TEXT) return text;
  return `${[...graphemes(text.slice(0, LONGEST_TEXT))].slice(0, -1).join('')}…`;
}

/** The data that drives a channel comes first, then the attributes asked for. */
function columnsOf(figure: Figure, source: Source, target: Target): Map<string, Column> {
  const { graph, options } = figure;
  const columns = new Map<string, Column>();
  for (const mapping of Object.values(figure[target])) {
    if (!mapping || !('field' in mapping)) continue;
    const { field } = mapping;
    if (typeof field === 'string' && !namesData(graph, target, field)) continue;
    const { name, column } = readField(source, target, field);
    const title = name || mapping.title;
    if (title) columns.set(title, column);
  }
  for (const { name, column } of graph[target]) {
    const isWanted = !options.tooltip || options.tooltip.includes(name);
    if (column && isWanted && !columns.has(name)) columns.set(name, column);
  }
  return columns;
}

export function nameOf(scene: Scene, row: number): string {
  const { label, ids } = scene.nodes;
  return shorten(wordAt(label, row) || formatValue(ids, originOf(scene, 'nodes', row)));
}

export function headingOf(scene: Scene, { target, index }: Hit): string {
  if (target === 'nodes') return nameOf(scene, index);
  const { edges } = scene;
  const link = edges.directed && !scene.edges.arrowless?.[index] ? '→' : '–';
  return `${nameOf(scene, edges.source[index])} ${link} ${nameOf(scene, edges.target[index])}`;
}

/** What tooltips say about `scene`, which `figure` resolved to with the data of `source`. */
export function describer(figure: Figure, scene: Scene, source: Source): Describer {
  if (figure.options.tooltip === false) return () => undefined;
  const columns = {
    nodes: columnsOf(figure, source, 'nodes'),
    edges: columnsOf(figure, source, 'edges'),
  };
  return (hit, mostRows = MOST_ROWS) => {
    const index = originOf(scene, hit.target, hit.index);
    const heading = headingOf(scene, hit);
    const rows = [...columns[hit.target]]
      .map(([name, column]): Row => [shorten(name), shorten(formatValue(column, index))])
      // A name is not repeated, but a number may equal its node's id by chance.
      .filter(([, value]) => value !== '' && (value !== heading || !Number.isNaN(Number(value))));
    if (rows.length <= mostRows) return { heading, rows };
    return {
      heading,
      rows: [...rows.slice(0, mostRows), ['…', `${rows.length - mostRows} more`]],
    };
  };
}
