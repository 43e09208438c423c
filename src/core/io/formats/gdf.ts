/** GUESS's format, which Gephi writes: a table of nodes and one of edges, with typed columns. */
import { errorAt } from '../decoding/lines.js';
import { quote } from '../../errors.js';
import { plural } from '../../data/describe.js';
import type { Graph } from '../../data/graph.js';
import type { FormatOptions } from './options.js';
import { filledLines } from './records.js';
import { XmlGraphBuilder } from './xml/builder.js';
import { hexColor, parserFor, type Parse } from './xml/values.js';

const LOOKS = { nodeSize: 'width', edgeSize: 'width', yDown: false };
const HEADING = /^(node|edge)def ?>/i;
const TYPE =
  /\s(varchar|text|string|bool(?:ean)?|(?:tiny|big)?int(?:eger)?|long|float|double)\b(?:\(\d+\))?/i;
const OWN_NAME = /^(?:label|x|y|color|width|height|weight|directed)$/i;
const CLOSING = { "'": /(?<!\\)'\s*(?=,|$)/g, '"': /(?<!\\)"\s*(?=,|$)/g };

export function looksLikeGdf(text: string): boolean {
  return /^(?:node|edge)def ?>/i.test(
    text
      .slice(0, 4096)
      .replace(/^[ \t]*#.*/gm, '')
      .trimStart(),
  );
}

/** Either kind of quote may hold commas. One that is never closed is part of the value. */
function cellsOf(line: string): string[] {
  const cells: string[] = [];
  const unclosed = new Set<string>();
  for (let at = 0; at <= line.length;) {
    while (line[at] === ' ' || line[at] === '\t') at++;
    const mark = line[at];
    if ((mark === "'" || mark === '"') && !unclosed.has(mark)) {
      CLOSING[mark].lastIndex = at + 1;
      const close = CLOSING[mark].exec(line);
      if (close) {
        const quoted = line.slice(at + 1, close.index);
        cells.push(quoted.replaceAll(`\\${mark}`, mark).replaceAll(mark + mark, mark));
        at = close.index + close[0].length + 1;
        continue;
      }
      unclosed.add(mark);
    }
    const next = line.indexOf(',', at) + 1 || line.length + 1;
    cells.push(line.slice(at, next - 1).trim());
    at = next;
  }
  return cells;
}

function asColor(text: string): string {
  return hexColor(text.split(',')) ?? text;
}

interface GdfColumn {
  readonly name: string;
  readonly parse: Parse;
  readonly isTyped: boolean;
  readonly fallback: string;
}

/** Reads a declaration such as "age INT default 0". */
function columnOf(declaration: string): GdfColumn {
  const [head, fallback = ''] = declaration.split(/\sdefault\s/i);
  const type = TYPE.exec(head);
  const [written] = cellsOf(head.slice(0, type?.index));
  const name = OWN_NAME.test(written) ? written.toLowerCase() : written;
  const parse = name === 'color' ? asColor : parserFor(type?.[1].replace(/^(?:tiny|big)/i, ''));
  return {
    name,
    parse,
    isTyped: type !== null || name === 'label',
    fallback: cellsOf(fallback)[0],
  };
}

export function readGdf(text: string, { warn }: FormatOptions): Graph {
  const place = { text, offset: 0 };
  const fail = (cause: string) => errorAt(text, place.offset, cause);
  const draft = new XmlGraphBuilder(place, 'gdf', warn);
  let columns: GdfColumn[] | undefined;
  let isEdge = false;
  for (const { line, offset } of filledLines(text)) {
    place.offset = offset;
    const heading = HEADING.exec(line);
    if (heading) {
      isEdge = heading[1].toLowerCase() === 'edge';
      columns = line.slice(heading[0].length).split(',').map(columnOf);
      continue;
    }
    if (!columns && line[0] === '#') continue;
    if (!columns) throw fail(`expected "nodedef>" and the columns, not ${quote(line)}.`);
    const given = cellsOf(line);
    if (!given.some(Boolean)) continue;
    if (given.slice(columns.length).some(Boolean)) {
      const counts = `${plural(given.length, 'value')} for ${plural(columns.length, 'column')}`;
      throw fail(`this row has ${counts}. Put values with commas in quotes.`);
    }
    const cells = columns.map(({ fallback }, at) => given[at] || fallback);
    if (!cells[0] || (isEdge && !cells[1])) {
      throw fail(isEdge ? 'an edge needs two nodes.' : 'this node has no name.');
    }
    const arrow = isEdge ? columns.findIndex(({ name }) => name === 'directed') : -1;
    const row = isEdge
      ? draft.addEdge(cells[0], cells[1], /^(?:true|1)$/i.test(cells[arrow] ?? ''))
      : draft.addNode(cells[0]);
    columns.forEach((column, at) => {
      if (at <= Number(isEdge) || at === arrow || !cells[at]) return;
      const field = draft[isEdge ? 'edges' : 'nodes'].declared(column.name);
      field.inferred = !column.isTyped;
      field.set(row, draft.parse(column, cells[at]));
    });
  }
  return draft.build(false, LOOKS);
}
