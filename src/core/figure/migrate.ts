/** Brings a Figure of an earlier format version up to the current one. */
import { GraphinkError } from '../errors.js';
import { isRecord } from '../guards.js';
import { FIGURE_VERSION, type Figure } from './figure.js';
import { refuse } from './validators/parts.js';

/** Comes before all other checks, since any other complaint about a newer figure would mislead. */
export function checkVersion(value: unknown): void {
  if (!isRecord(value) || typeof value.version !== 'number') refuse('it', 'has no format version');
  if (value.version <= FIGURE_VERSION) return;
  throw new GraphinkError(
    `this figure has format version ${value.version}, and this graphink reads up to ` +
      `${FIGURE_VERSION}. Upgrade graphink to open it.`,
  );
}

/** Version 2 only adds optional fields to version 1. */
export function migrate(figure: Omit<Figure, 'version'> & { readonly version: number }): Figure {
  return { ...figure, version: FIGURE_VERSION };
}
