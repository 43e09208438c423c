import { onAbort, pageWide } from '../dom.js';

/** How many layouts and measures run at once in a page. */
const MOST_AT_ONCE = 4;

export interface Claim {
  start(): void;
  /** Asks for the turn back. The holder aborts its signal if it agrees. */
  giveWay(): void;
}

interface Turns {
  readonly running: Set<Claim>;
  readonly waiting: Set<Claim>;
}

/** Views of different builds, such as a widget and the npm package's, share only the page. */
function turns(): Turns {
  return pageWide<Turns>('turns', () => ({ running: new Set(), waiting: new Set() }));
}

function admit(): void {
  const { running, waiting } = turns();
  for (const claim of waiting) {
    if (running.size >= MOST_AT_ONCE) return;
    waiting.delete(claim);
    running.add(claim);
    claim.start();
  }
}

/** Asks those who run to make room for those who wait. */
export function pressForTurns(): void {
  const { running, waiting } = turns();
  for (const claim of [...running]) {
    if (running.size + waiting.size > MOST_AT_ONCE) claim.giveWay();
  }
}

/** Starts `claim` now or when there is room. Aborting `signal` ends the turn, or the wait. */
export function takeTurn(claim: Claim, signal: AbortSignal): void {
  const { running, waiting } = turns();
  onAbort(signal, () => {
    waiting.delete(claim);
    // The worker that had the turn ends on this same signal, and must be gone first.
    if (running.delete(claim)) queueMicrotask(admit);
  });
  waiting.add(claim);
  admit();
  pressForTurns();
}
