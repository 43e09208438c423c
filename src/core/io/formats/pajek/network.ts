import { quote } from '../../../errors.js';
import { numberColumn } from '../../../data/column.js';
import { plural } from '../../../data/describe.js';
import type { Graph } from '../../../data/graph.js';
import { checkSize } from '../../../data/limit.js';
import { AttributeTable } from '../builder.js';
import { withTypes } from '../foreign-looks.js';
import { decodeEntities } from '../../decoding/entities.js';
import { errorAt } from '../../decoding/lines.js';
import { withArrows, withScreenPositions } from '../styling.js';
import { isNumber, linesOf, toNumber, type Line, type Section } from './sections.js';

const SHAPE = /^(?:ellipse|box|diamond|triangle|cross|empty|house|man|woman)$/i;
/** SocNetV's, which may also end a label that has no quotes. */
const OTHER_SHAPE = /^(?:circle|square|star|person(?:-b)?|bugs|heart|dice|custom)$/i;
const LINE_PARAMETER = /^(?:[wcpsal]|ap|l[prca]|lphi|fos|font|[hak][12]|[[%].*)$/i;
const KNOWN_PARAMETER = /^(?:[xy]_fact|s_size|[ibl]c|[wcl])$/i;
const TEXTS = /^(?:label|relation|time|[ibl]?c)$/;

function toLabel(field: string): string {
  return decodeEntities(field).replaceAll('\\n', '\n');
}

/** The vertices of one network, and the lines that its sections add. */
export class PajekNetwork {
  private readonly nodes = new AttributeTable();
  private readonly edges = new AttributeTable();
  private readonly source: number[] = [];
  private readonly target: number[] = [];
  private readonly arrows: boolean[] = [];
  private readonly byLabel = new Map<string, number>();
  private readonly relations = new Map<string, string>();
  private readonly count: number;
  /** How many vertices the first of two modes has; 0 in a one-mode network. */
  private readonly firstMode: number;
  private readonly xs: Float64Array;
  private readonly ys: Float64Array;
  /** Pajek counts from 1, but some programs that write its format count from 0. */
  private base = 1;

  constructor(
    private readonly text: string,
    vertices: Section,
  ) {
    // Orange may leave the number out.
    const title = vertices.title || String([...linesOf(text, vertices)].length);
    const counts = /^(\d+)(?:\s+(\d+))?\s*(?:%.*)?$/.exec(title);
    [this.count, this.firstMode] = [Number(counts?.[1]), Number(counts?.[2] ?? 0)];
    if (!(this.firstMode <= this.count)) {
      const cause = `*Vertices takes their number, then that of the first mode, not ${quote(vertices.title)}.`;
      throw errorAt(text, vertices.offset, cause);
    }
    checkSize(this.count, 0, { soFar: true });
    [this.xs, this.ys] = [0, 0].map(() => new Float64Array(this.count).fill(NaN));
    this.readVertices([...linesOf(text, vertices)]);
  }

  readLines(section: Section): void {
    const [, number, name] = /^(?::\s*|(?=\d+:))(\d+):?\s*"?([^"]*)/.exec(section.title) ?? [];
    if (name) this.relations.set(number, name);
    if (section.kind === 'matrix') return this.readMatrix(section, number);
    const arrow = section.kind.startsWith('arcs');
    for (const { fields, offset } of linesOf(this.text, section)) {
      const relation = /^\d+:$/.test(fields[0]) ? fields.shift()?.slice(0, -1) : number;
      const from = this.vertex(fields[0], offset);
      if (section.kind.endsWith('list')) {
        for (const to of fields.slice(1)) {
          this.addEdge(from, this.vertex(to.replace(/^-(?=\d+$)/, ''), offset), arrow, relation);
        }
        continue;
      }
      const edge = this.addEdge(from, this.vertex(fields[1], offset), arrow, relation);
      const weighted = isNumber(fields[2]);
      if (weighted) this.edges.add(edge, 'weight', toNumber(fields[2]));
      const rest = fields.slice(weighted ? 3 : 2);
      // Orange writes a label where the weight would be.
      if (!weighted && rest.length > 0 && !LINE_PARAMETER.test(rest[0])) {
        this.edges.add(edge, 'label', toLabel(rest.join(' ')));
      } else this.readParameters(this.edges, edge, { fields: rest, offset });
    }
  }

  build(): Graph {
    const { count } = this;
    for (let node = 0; this.firstMode > 0 && node < count; node++) {
      this.nodes.add(node, 'mode', node < this.firstMode ? 1 : 2);
    }
    const graph = {
      nodeCount: count,
      directed: false,
      source: Uint32Array.from(this.source),
      target: Uint32Array.from(this.target),
      ids: numberColumn(new Float64Array(count).map((_, node) => node + this.base)),
      nodes: withTypes(this.nodes.build(count), TEXTS),
      edges: withTypes(this.edges.build(this.source.length), TEXTS),
    };
    return withScreenPositions(withArrows(graph, this.arrows), this.xs, this.ys);
  }

  private readVertices(lines: readonly Line[]): void {
    if (lines.some(({ fields }) => fields[0] === '0')) this.base = 0;
    const byNode = new Array<Line | undefined>(this.count);
    for (const line of lines) {
      const node = this.vertex(line.fields[0], line.offset);
      if (byNode[node])
        throw errorAt(this.text, line.offset, `vertex ${node + this.base} is listed twice.`);
      byNode[node] = line;
    }
    byNode.forEach((line, node) => line && this.readVertex(node, line));
  }

  private readVertex(node: number, { fields: [, label, ...rest], offset }: Line): void {
    if (label === undefined) return;
    // A label should be in quotes if it has spaces, but files written by hand leave them out.
    const isParameter = (field: string) =>
      SHAPE.test(field) || KNOWN_PARAMETER.test(field) || field[0] === '[';
    const isWord = (field: string) => !isNumber(field) && !isParameter(field);
    const quoted = /^\S+\s+"/.test(this.text.slice(offset, offset + 64));
    while (!quoted && rest.length > 0 && isWord(rest[0])) label += ` ${rest.shift()}`;
    const place = this.readParameters(this.nodes, node, { fields: rest, offset });
    this.nodes.add(node, 'label', toLabel(label));
    this.byLabel.set(label, node);
    if (place.length === 1) this.nodes.add(node, 'value', place[0]);
    if (place.length > 1) [this.xs[node], this.ys[node]] = place;
    if (place.length > 2) this.nodes.add(node, 'z', place[2]);
  }

  /** Returns a vertex's coordinates, which SocNetV puts after its colour. */
  private readParameters(table: AttributeTable, row: number, { fields, offset }: Line): number[] {
    const place: number[] = [];
    const isVertex = table === this.nodes;
    for (let at = 0; at < fields.length && fields[at][0] !== '%'; at++) {
      const field = fields[at];
      if (field[0] === '[') table.add(row, 'time', field);
      else if (isVertex && place.length < 3 && isNumber(field)) place.push(toNumber(field));
      else if (isVertex && (SHAPE.test(field) || OTHER_SHAPE.test(field))) {
        table.add(row, 'shape', field.toLowerCase());
      } else {
        const value = fields[++at];
        if (value === undefined) {
          throw errorAt(this.text, offset, `${quote(field)} has no value after it.`);
        }
        const name = KNOWN_PARAMETER.test(field) ? field.toLowerCase() : field;
        if (name === 'l' && !isVertex) table.add(row, 'label', toLabel(value));
        else table.add(row, name, value);
      }
    }
    return place;
  }

  /** A two-mode matrix has a row for each vertex of the first mode, and a column for each other. */
  private readMatrix(section: Section, relation?: string): void {
    const columns = this.count - this.firstMode;
    const size = (this.firstMode || this.count) * columns;
    let cell = 0;
    for (const { fields, offset } of linesOf(this.text, section)) {
      for (const field of fields) {
        if (!isNumber(field)) throw errorAt(this.text, offset, `${quote(field)} is not a number.`);
        const [from, to] = [Math.floor(cell / columns), this.firstMode + (cell % columns)];
        if (cell++ >= size || toNumber(field) === 0) continue;
        const edge = this.addEdge(from, to, this.firstMode === 0, relation);
        this.edges.add(edge, 'weight', toNumber(field));
      }
    }
    if (cell === size) return;
    throw errorAt(
      this.text,
      section.offset,
      `this matrix needs ${plural(size, 'number')}, but has ${cell}.`,
    );
  }

  private addEdge(from: number, to: number, arrow: boolean, relation?: string): number {
    const edge = this.source.push(from) - 1;
    this.target.push(to);
    this.arrows.push(arrow);
    checkSize(this.count, edge + 1, { soFar: true });
    if (relation) this.edges.add(edge, 'relation', this.relations.get(relation) ?? relation);
    return edge;
  }

  private vertex(field: string | undefined, offset: number): number {
    if (field === undefined) throw errorAt(this.text, offset, 'this line needs two vertices.');
    const node = /^\d+$/.test(field) ? Number(field) - this.base : this.byLabel.get(field);
    if (node !== undefined && node >= 0 && node < this.count) return node;
    const range = `${this.base} to ${this.count + this.base - 1}`;
    throw errorAt(this.text, offset, `there is no vertex ${quote(field)}. They run from ${range}.`);
  }
}
