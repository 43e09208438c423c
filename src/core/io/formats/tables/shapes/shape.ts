import type { Choice } from '../roles.js';

/** What a table holds, and in which columns. */
export type Shape = EdgeList | Interactions | Matrix | Adjacency | NodeList;

export interface EdgeList {
  readonly kind: 'edgelist';
  readonly source: number;
  readonly target: number;
  /** A column with no name of its own, and the name that its place and values give it. */
  readonly renamed?: { readonly column: number; readonly name: 'weight' | 'relation' };
  /** Set if arrows between the ends say so. */
  readonly directed?: boolean;
}

/** Cytoscape's edge table, which has both ends in one name: "A (pp) B". */
export interface Interactions {
  readonly kind: 'interactions';
  readonly column: number;
  /** The column that has the "pp" alone. */
  readonly type?: number;
}

export interface Matrix {
  readonly kind: 'matrix';
  /** Whether the first column names the rows. */
  readonly isLabelled: boolean;
}

export interface Adjacency {
  readonly kind: 'adjacency';
  readonly key: number;
  /** Columns of nominations. If absent, all that follows a row's node is its neighbours. */
  readonly neighbours?: readonly number[];
}

export interface NodeList {
  readonly kind: 'nodelist';
  readonly key: number;
}

/** A shape that the evidence speaks for. */
export interface Finding<S extends Shape = Shape> {
  readonly shape: S;
  /** Set for a close call: what was assumed, and the option that settles it. */
  readonly warning?: string;
}

/** What the user has said about a table. */
export interface Stated {
  readonly format?: 'edgelist' | 'matrix' | 'adjacency' | 'nodelist';
  readonly source?: Choice;
  readonly target?: Choice;
  readonly nodeId?: Choice;
  /** The name of its file. */
  readonly name?: string;
  /** Set if a table of nodes comes with it, so that this is not one. */
  readonly hasNodeTable?: boolean;
}
