import type { Frame } from '../../scene/scene.js';
import type { Theme } from '../../style/theme.js';
import { fits, runsOf, stack, withLoss, type Block, type Direction } from './block.js';
import type { Legend } from './legend.js';
import { ASIDE, textBlock } from './text.js';

const GAP = { down: 18, across: 28 };
/** The shares of the room's width and height that one legend is offered. */
const WIDTH_SHARES = [1, 1 / 2, 1 / 3];
const HEIGHT_SHARES = [1, 0.85, 0.7, 0.6, 0.5, 0.42, 0.35, 0.3, 0.25, 0.2];
const NARROWEST = 90;
/** Leaving a legend out is worse than shortening any list. */
const LEGEND_LOSS = 1e9;
/** How many pixels of the graph's room it is worth giving up to show one more entry. */
const PIXELS_PER_LOSS = 400;

function flow(blocks: readonly Block[], direction: Direction, room: Frame): Block {
  const cross = direction === 'down' ? 'across' : 'down';
  const limit = direction === 'down' ? room.height : room.width;
  const runs = runsOf(blocks, direction, limit, GAP[direction]);
  const lanes = runs.map((run) => stack(run, direction, GAP[direction]));
  return stack(lanes, cross, GAP[cross]);
}

/** Those of `blocks` that fit, earlier ones first, and a line that counts the others. */
function fill(blocks: readonly Block[], direction: Direction, room: Frame, theme: Theme): Block {
  const whole = flow(blocks, direction, room);
  if (fits(whole, room)) return whole;
  const above = { width: room.width, height: room.height - ASIDE.leading - GAP.down / 2 };
  const kept: Block[] = [];
  for (const block of blocks) {
    if (fits(flow([...kept, block], direction, above), above)) kept.push(block);
  }
  const left = blocks.length - kept.length;
  const noun = left === 1 ? 'legend' : 'legends';
  const words = kept.length > 0 ? `and ${left} more ${noun}` : `No room for ${left} ${noun}`;
  const more = textBlock(words, ASIDE, theme, room.width, kept.length > 0 ? 1 : 2);
  const parts = [flow(kept, direction, above), ...(fits(more, room) ? [more] : [])];
  return withLoss(stack(parts, 'down', GAP.down / 2), left * LEGEND_LOSS);
}

/**
 * The legends, following each other in `direction` inside `room`. Of several ways to share the
 * room out, it takes the one that says the most and then leaves the most for the graph.
 */
export function arrange(
  legends: readonly Legend[],
  direction: Direction,
  room: Frame,
  theme: Theme,
): Block {
  const attempt = (offer: Frame) => {
    const blocks = legends.map((legend) => legend(offer, direction));
    return fill(blocks, direction, room, theme);
  };
  const cost = ({ width, height, loss }: Block) =>
    (direction === 'down' ? width : height) + PIXELS_PER_LOSS * loss;

  let best = attempt(room);
  for (const widthShare of WIDTH_SHARES) {
    const width = Math.floor((room.width + GAP.across) * widthShare) - GAP.across;
    if (widthShare < 1 && width < NARROWEST) break;
    for (const heightShare of HEIGHT_SHARES) {
      const candidate = attempt({ width, height: Math.floor(room.height * heightShare) });
      if (cost(candidate) < cost(best)) best = candidate;
    }
  }
  return best;
}
