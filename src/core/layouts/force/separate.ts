import { Contacts } from './contacts.js';

/** Up to this size, trying every pair is quicker than searching for contacts. */
const FEW = 24;
const SEARCHES = 5;
const SWEEPS = 6;
/** Searches look this much further than discs reach, to stay good for several sweeps. */
const FORESIGHT = 1.4;
/** Pushing a little too far lets pressure out of a crowd sooner. */
const OVERSHOOT = 1.3;
/** An overlap of this share of the distance wanted is let be. */
const TOLERANCE = 0.02;

interface Discs {
  readonly xy: Float64Array;
  readonly radii: Float64Array;
  readonly held?: Uint8Array;
}

/** Pushes overlapping discs apart, for a bounded time. Those that are `held` do not move. */
export function separate(xy: Float64Array, radii: Float64Array, held?: Uint8Array): void {
  const discs = { xy, radii, held };
  const size = radii.length;
  const contacts = size > FEW ? new Contacts(size) : undefined;
  for (let sweep = 0; sweep < SEARCHES * SWEEPS; sweep++) {
    if (sweep % SWEEPS === 0) contacts?.find(xy, radii, FORESIGHT);
    const moved = contacts ? sweepContacts(discs, contacts) : sweepAll(discs);
    if (moved === 0 && sweep % SWEEPS === 0) return;
  }
}

function sweepContacts(discs: Discs, { pairs, count }: Contacts): number {
  let moved = 0;
  for (let pair = 0; pair < count; pair++) {
    if (pushApart(discs, pairs[2 * pair], pairs[2 * pair + 1])) moved++;
  }
  return moved;
}

function sweepAll(discs: Discs): number {
  let moved = 0;
  for (let a = 0; a < discs.radii.length; a++) {
    for (let b = 0; b < a; b++) if (pushApart(discs, a, b)) moved++;
  }
  return moved;
}

function pushApart({ xy, radii, held }: Discs, a: number, b: number): boolean {
  if (held?.[a] && held[b]) return false;
  const wanted = radii[a] + radii[b];
  let dx = xy[2 * a] - xy[2 * b];
  let dy = xy[2 * a + 1] - xy[2 * b + 1];
  if (dx * dx + dy * dy >= wanted * wanted * (1 - 2 * TOLERANCE)) return false;
  if (dx * dx + dy * dy < 1e-18) {
    dx = 1e-9 * ((a % 7) - 3.5);
    dy = 1e-9 * ((b % 5) - 2.5);
  }
  const length = Math.sqrt(dx * dx + dy * dy);
  // Short steps keep a deep pile in order while it opens.
  const move = Math.min(OVERSHOOT * (wanted - length), wanted / 4) / length;
  // The smaller disc gives way more.
  const share = held && held[a] !== held[b] ? held[b] : radii[b] / wanted;
  xy[2 * a] += dx * move * share;
  xy[2 * a + 1] += dy * move * share;
  xy[2 * b] -= dx * move * (1 - share);
  xy[2 * b + 1] -= dy * move * (1 - share);
  return true;
}
