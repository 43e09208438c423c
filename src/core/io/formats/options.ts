import type { Graph } from '../../data/graph.js';
import type { Topic } from './reading.js';

/** The options of `readGraph`. */
export interface ReadOptions {
  /** The file's name. Its extension hints at the format, and messages start with it. */
  readonly name?: string;
  readonly format?: string;
  readonly encoding?: string;
  /** Overrides what the file says. */
  readonly directed?: boolean;
  /** The contents of a table with a row for each node. */
  readonly nodes?: Uint8Array | string;
  /** What messages call the file in `nodes`. */
  readonly nodesName?: string;
  /** The column of `nodes` that holds the ids: its name, or its position from 0. */
  readonly nodeId?: string | number;
  /** The workbook's sheet that holds the edges: its name, or its position from 0. */
  readonly sheet?: string | number;
  /** The column in which edges start: its name, or its position from 0. */
  readonly source?: string | number;
  /** The column in which edges end. */
  readonly target?: string | number;
  /** What separates a table's columns. A space stands for any run of spaces and tabs. */
  readonly delimiter?: string;
  /** Whether a table's first row names its columns. */
  readonly header?: boolean;
  /** The decimal mark in a table, which settles what 1,234 is. */
  readonly decimal?: '.' | ',';
  /** Whether 01/02/2024 is the first of February. */
  readonly dayFirst?: boolean;
  /** Is told of anything that was guessed or left out. */
  readonly onWarning?: (message: string) => void;
}

/** What a reader is given. `warn` puts the file's name in front. */
export interface FormatOptions extends ReadOptions {
  readonly warn: (message: string) => void;
  /** Says how the input was understood. A later note replaces an earlier one on its topic. */
  readonly note: (topic: Topic, text: string) => void;
}

export interface Format {
  readonly extensions: readonly string[];
  recognizes(text: string): boolean;
  read(text: string, options: FormatOptions): Graph;
}
