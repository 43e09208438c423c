import { GraphinkError, quote } from '../../errors.js';
import { asCategories, columnFrom, type Scalar } from '../../data/column.js';
import type { Attribute, Graph } from '../../data/graph.js';
import { checkSize } from '../../data/limit.js';
import { errorAt, lineAt } from '../decoding/lines.js';
import { columnOfIds } from './values/ids.js';

export type Id = string | number;
type Value = Scalar | Date;

/** Columns are dense, so a small file that gives each element its own names could fill memory. */
const MOST_EMPTY_CELLS = 100_000_000;
const SO_FAR = { soFar: true };

export function checkEmptyCells(empty: number, names: number, count: number): void {
  if (empty <= MOST_EMPTY_CELLS) return;
  throw new GraphinkError(
    `${names} different attribute names on ${count} elements are too many to hold.`,
  );
}

/** For a graph whose ids were read as text: makes them numbers, if that loses nothing. */
export function withWrittenIds(graph: Graph): Graph {
  return { ...graph, ids: columnOfIds(asCategories(graph.ids).levels.map(String)) };
}

interface Entries {
  readonly rows: number[];
  readonly values: (Value | Value[])[];
}

/** Gathers the attributes of nodes, or of edges, one element after another. */
export class AttributeTable {
  private readonly entries = new Map<string, Entries>();

  /** A second value for the same row makes a list, as does starting with an empty one. */
  add(row: number, name: string, value: Value | []): void {
    let entries = this.entries.get(name);
    if (!entries) this.entries.set(name, (entries = { rows: [], values: [] }));
    const { rows, values } = entries;
    const last = rows.length - 1;
    if (last < 0 || rows[last] !== row) {
      rows.push(row);
      values.push(value);
    } else if (!Array.isArray(value)) {
      const earlier = values[last];
      if (Array.isArray(earlier)) earlier.push(value);
      else values[last] = [earlier, value];
    }
  }

  build(count: number): Attribute[] {
    let empty = 0;
    for (const { rows } of this.entries.values()) empty += count - rows.length;
    checkEmptyCells(empty, this.entries.size, count);
    return Array.from(this.entries, ([name, { rows, values }]) => {
      if (rows.length === count) return { name, column: columnFrom(values) };
      const spread = new Array<unknown>(count);
      rows.forEach((row, index) => (spread[row] = values[index]));
      return { name, column: columnFrom(spread) };
    });
  }
}

/** Turns nodes and edges, met in any order, into columns. Offsets into `text` place mistakes. */
export class GraphBuilder {
  readonly nodes = new AttributeTable();
  readonly edges = new AttributeTable();
  private readonly ids: (Id | undefined)[] = [];
  private readonly indexOf = new Map<Id, number>();
  private readonly nodeOffsets: number[] = [];
  private readonly sources: Id[] = [];
  private readonly targets: Id[] = [];
  private readonly edgeOffsets: number[] = [];

  constructor(private readonly text: string) {}

  get nodeCount(): number {
    return this.ids.length;
  }

  get edgeCount(): number {
    return this.sources.length;
  }

  /** A node with no id can have no edges, and is given a number that no other node uses. */
  addNode(id: Id | undefined, offset: number): void {
    if (id !== undefined) {
      const earlier = this.indexOf.get(id);
      if (earlier !== undefined) {
        const line = lineAt(this.text, this.nodeOffsets[earlier]);
        throw errorAt(
          this.text,
          offset,
          `the node on line ${line} already has the id ${quote(id)}.`,
        );
      }
      this.indexOf.set(id, this.ids.length);
    }
    this.ids.push(id);
    this.nodeOffsets.push(offset);
    checkSize(this.nodeCount, this.edgeCount, SO_FAR);
  }

  /** The index of the node with this id, which is added if it is new. */
  node(id: Id, offset: number): number {
    const index = this.indexOf.get(id);
    if (index !== undefined) return index;
    this.addNode(id, offset);
    return this.nodeCount - 1;
  }

  addEdge(source: Id, target: Id, offset: number): void {
    this.sources.push(source);
    this.targets.push(target);
    this.edgeOffsets.push(offset);
    checkSize(this.nodeCount, this.edgeCount, SO_FAR);
  }

  build(directed: boolean): Graph {
    let unused = 0;
    const nextUnused = () => {
      while (this.find(unused) !== undefined) unused++;
      return unused++;
    };
    return {
      nodeCount: this.nodeCount,
      directed,
      source: this.resolve('source', this.sources),
      target: this.resolve('target', this.targets),
      ids: columnFrom(this.ids.map((id) => id ?? nextUnused())),
      nodes: this.nodes.build(this.nodeCount),
      edges: this.edges.build(this.edgeCount),
    };
  }

  /** Some writers quote an id in one place and not in another. */
  private find(id: Id): number | undefined {
    const index = this.indexOf.get(id);
    if (index !== undefined) return index;
    if (typeof id === 'number') return this.indexOf.get(String(id));
    return String(Number(id)) === id ? this.indexOf.get(Number(id)) : undefined;
  }

  private resolve(end: string, ids: readonly Id[]): Uint32Array {
    return new Uint32Array(ids.length).map((_, edge) => {
      const index = this.find(ids[edge]);
      if (index !== undefined) return index;
      const cause = `this edge's ${end} is ${quote(ids[edge])}, but no node has that id.`;
      throw errorAt(this.text, this.edgeOffsets[edge], cause);
    });
  }
}
