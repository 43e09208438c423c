import { GraphinkError } from '../errors.js';

/** The line that `offset` is on, from 1. Lines are counted only when there is a mistake to place. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  let index = text.indexOf('\n');
  for (; index >= 0 && index < offset; index = text.indexOf('\n', index + 1)) line++;
  return line;
}

export function errorAt(text: string, offset: number, cause: string): GraphinkError {
  return new GraphinkError(`line ${lineAt(text, offset)}: ${cause}`);
}
