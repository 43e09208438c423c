import type { Column } from './column.js';

export type Target = 'nodes' | 'edges';

/** Who is linked to whom. Edge i runs from node `source[i]` to node `target[i]`. */
export interface Topology {
  readonly nodeCount: number;
  readonly directed: boolean;
  readonly source: Uint32Array;
  readonly target: Uint32Array;
}

/** Attributes are a list, not a record, so that no name (`__proto__`, `id`) is special. */
export interface Attribute {
  readonly name: string;
  /** Absent while the values are still in the kernel. */
  readonly column?: Column;
}

/** The attributes in which a file keeps its own styling. They become the picture's defaults. */
export interface Styling {
  readonly nodes?: {
    readonly label?: string;
    readonly color?: string;
    readonly size?: string;
    readonly shape?: string;
  };
  readonly edges?: {
    readonly label?: string;
    readonly color?: string;
    readonly size?: string;
    /** Where direction is mixed: a boolean attribute, false for the edges that have no arrow. */
    readonly directed?: string;
  };
  /** Set for a picture that was stored in format version 1, which keeps the defaults of its day. */
  readonly defaults?: 1;
  /** Set if the sizes are quantities, such as counts, and so need a legend. */
  readonly quantities?: boolean;
  /** `yDown` is set for formats that use screen coordinates. */
  readonly position?: { readonly x: string; readonly y: string; readonly yDown?: boolean };
}

/** The options with which the graph was read, for Copy as Python. */
export interface ReadWith {
  /** The name of the file of nodes, or true for a table in memory. */
  readonly nodes?: string | true;
  readonly nodeId?: string | number;
  readonly sheet?: string | number;
  readonly directed?: boolean;
  readonly source?: string | number;
  readonly target?: string | number;
  readonly format?: string;
  readonly encoding?: string;
  readonly delimiter?: string;
  readonly header?: boolean;
  readonly decimal?: string;
  readonly dayFirst?: boolean;
}

/** A graph as columns. */
export interface Graph extends Topology {
  readonly ids: Column;
  readonly nodes: readonly Attribute[];
  readonly edges: readonly Attribute[];
  readonly styling?: Styling;
  readonly readWith?: ReadWith;
}

/** Whether a default that has changed since format version 1 must take its earlier form. */
export function hasFirstDefaults({ styling }: Pick<Graph, 'styling'>): boolean {
  return styling?.defaults === 1;
}

export function countOf(graph: Topology, target: Target): number {
  return target === 'nodes' ? graph.nodeCount : graph.source.length;
}

export function topologyOf({ nodeCount, directed, source, target }: Topology): Topology {
  return { nodeCount, directed, source, target };
}

/** Nodes and edges together. */
export function sizeOf({ nodeCount, source }: Topology): number {
  return nodeCount + source.length;
}
