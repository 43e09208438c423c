/** A text that may hold a graph or a table: a file, a member of an archive, or a sheet. */
import { decodeText } from '../decoding/decode.js';
import { GraphinkError, within } from '../../errors.js';
import type { Graph } from '../../data/graph.js';
import type { FormatOptions } from './options.js';

/** What a file leaves to the user's choice. It is filled in even if the reading then fails. */
export interface Choices {
  sheets?: readonly string[];
  /** The text of the edges and its options, if that is a table. */
  table?: { readonly text: string; readonly options: FormatOptions };
}

export interface SourceOptions extends FormatOptions {
  readonly choices: Choices;
}

export type TextReader = (text: string, options: SourceOptions) => Graph;

export interface Source {
  readonly name: string;
  /** Hands the text to `reader`, with the options that its origin settles. */
  read(reader: TextReader, options: SourceOptions): Graph;
}

/** Runs `work`, and puts `label` in front of each of its mistakes and warnings. */
export function labelled(
  label: string | undefined,
  options: SourceOptions,
  work: (options: SourceOptions) => Graph,
): Graph {
  if (!label) return work(options);
  const warn = (message: string) => options.warn(`${label}: ${message}`);
  return within(label, () => work({ ...options, warn }));
}

export function readDecoded(
  data: Uint8Array | string,
  reader: TextReader,
  options: SourceOptions,
): Graph {
  const text = decodeText(data, options.encoding, options.warn);
  if (!/\S/.test(text)) throw new GraphinkError('the file is empty.');
  return reader(text, options);
}
