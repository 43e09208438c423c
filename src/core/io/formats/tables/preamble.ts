import { ARROWS } from './dialect.js';
import type { Table } from './table.js';

const KONECT = /^%[ \t]*(sym|asym|bip)\b/;
const SNAP = /^#[ \t]*(un)?directed\b/im;

/** What an edge list says of itself: in KONECT's first line, in SNAP's, or by its arrows. */
export function statedIn({ preamble, delimiter }: Table): {
  directed?: boolean;
  isTwoMode?: boolean;
} {
  const konect = KONECT.exec(preamble)?.[1];
  if (konect) return { directed: konect === 'asym', isTwoMode: konect === 'bip' };
  const snap = SNAP.exec(preamble);
  return { directed: snap ? !snap[1] : ARROWS.get(delimiter) };
}
