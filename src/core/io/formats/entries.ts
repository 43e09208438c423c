import { numberColumn } from '../../data/column.js';
import type { Graph } from '../../data/graph.js';
import { checkSize } from '../../data/limit.js';
import { AttributeTable } from './builder.js';

export interface Entry {
  /** From 0, as is `column`. */
  readonly row: number;
  readonly column: number;
  readonly weight?: number;
  /** Which of several matrices this is in. They come one after another. */
  readonly relation?: string | number;
  readonly imaginary?: number;
}

/** The entries of a matrix, as edges from rows to columns. Zeros and missing values make none. */
export class Entries {
  private list: Entry[] = [];

  add(entry: Entry): void {
    if ((entry.weight === 0 && !entry.imaginary) || Number.isNaN(entry.weight)) return;
    // Half of them may turn out to mirror the others.
    checkSize(0, Math.ceil(this.list.push(entry) / 2), { soFar: true });
  }

  /** If every entry has its mirror image, this keeps one of each pair. Returns whether it did. */
  fold(size: number): boolean {
    const unmatched = new Map<number, Entry>();
    let relation: Entry['relation'];
    for (const entry of this.list) {
      const { row, column, weight, imaginary } = entry;
      if (entry.relation !== relation && unmatched.size > 0) return false;
      relation = entry.relation;
      if (row === column) continue;
      const key = Math.min(row, column) * size + Math.max(row, column);
      const other = unmatched.get(key);
      if (!other) unmatched.set(key, entry);
      else if (other.row === row || other.weight !== weight || other.imaginary !== imaginary) {
        return false;
      } else unmatched.delete(key);
    }
    if (unmatched.size > 0) return false;
    this.list = this.list.filter(({ row, column }) => row <= column);
    return true;
  }

  /** Completes a matrix of which one half is given. The signs multiply the parts of each value. */
  mirror(realSign = 1, imaginarySign = 1): void {
    for (const { row, column, weight, imaginary, relation } of this.list.slice()) {
      if (row === column) continue;
      this.add({
        row: column,
        column: row,
        weight: weight && realSign * weight,
        imaginary: imaginary && imaginarySign * imaginary,
        relation,
      });
    }
  }

  /** Nodes count from 1. If there are `columns`, they are a second mode, and follow the rows. */
  build(directed: boolean, rows: number, columns = 0): Graph {
    const { list } = this;
    const nodeCount = rows + columns;
    checkSize(nodeCount, list.length);
    const isWeighted = list.some(({ weight }) => weight !== undefined);
    const edges = new AttributeTable();
    list.forEach(({ weight = 1, imaginary, relation }, edge) => {
      if (imaginary !== undefined) {
        edges.add(edge, 'weight', Math.hypot(weight, imaginary));
        edges.add(edge, 'real', weight);
        edges.add(edge, 'imaginary', imaginary);
      } else if (isWeighted) edges.add(edge, 'weight', weight);
      if (relation !== undefined) edges.add(edge, 'relation', relation);
    });
    const numbers = new Float64Array(nodeCount).map((_, node) => node + 1);
    const modes = numberColumn(numbers.map((number) => (number <= rows ? 1 : 2)));
    return {
      nodeCount,
      directed,
      source: new Uint32Array(list.length).map((_, edge) => list[edge].row),
      target: new Uint32Array(list.length).map((_, edge) => list[edge].column + (columns && rows)),
      ids: numberColumn(numbers),
      nodes: columns > 0 ? [{ name: 'mode', column: modes }] : [],
      edges: edges.build(list.length),
    };
  }
}
