/** Cytoscape's edge tables, in which an edge is named "A (pp) B". */
import type { Sample } from '../sample.js';
import type { Finding, Interactions } from './shape.js';

/** The two ends, or blanks if `name` is not of that form. `type` tells where ids have brackets too. */
export function splitInteraction(name: string, type?: string): [string, string] {
  const middle =
    type && name.includes(` (${type}) `) ? ` (${type}) ` : / \([^()]+\) /.exec(name)?.[0];
  if (!middle) return ['', ''];
  const at = name.indexOf(middle);
  return [name.slice(0, at), name.slice(at + middle.length)];
}

export function findInteractions({ header = [], rows }: Sample): Finding<Interactions> | undefined {
  const type = header.findIndex((name) => /^(?:shared )?interaction$/i.test(name));
  const column = header.findIndex(
    (name, at) =>
      /^(?:shared )?name$/i.test(name) &&
      rows.every((row) => splitInteraction(row[at] ?? '').every(Boolean)),
  );
  if (column < 0 || rows.length === 0) return undefined;
  if (type >= 0) return { shape: { kind: 'interactions', column, type } };
  const shape = { kind: 'interactions', column } as const;
  if (header.includes('SUID') || header.includes('shared name')) return { shape };
  const warning =
    'names such as "A (pp) B" are taken to be edges. If not, set `format` to "nodelist".';
  return { shape, warning };
}
