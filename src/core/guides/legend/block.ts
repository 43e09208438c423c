import type { Graphic } from '../../primitives/graphic.js';
import type { Frame } from '../../scene/scene.js';

/** Something measured but not yet placed. It draws nothing outside its width and height. */
export interface Block extends Frame {
  /** How much was given up to make it fit, in units of one entry left out. */
  readonly loss: number;
  /** The graphics, with the block's top left corner at (x, y). */
  draw(x: number, y: number): Graphic[];
}

export interface Placed {
  readonly block: Block;
  readonly x: number;
  readonly y: number;
}

export type Direction = 'down' | 'across';

export function fits(size: Frame, room: Frame): boolean {
  return size.width <= room.width && size.height <= room.height;
}

export function greatest<Item>(items: readonly Item[], measure: (item: Item) => number): number {
  return items.reduce((most, item) => Math.max(most, measure(item)), 0);
}

export function group(parts: readonly Placed[]): Block {
  return {
    width: greatest(parts, ({ block, x }) => x + block.width),
    height: greatest(parts, ({ block, y }) => y + block.height),
    loss: parts.reduce((total, { block }) => total + block.loss, 0),
    draw: (left, top) => parts.flatMap(({ block, x, y }) => block.draw(left + x, top + y)),
  };
}

export function withLoss(block: Block, loss: number): Block {
  return { ...block, loss: block.loss + loss };
}

function lengthOf(size: Frame, direction: Direction): number {
  return direction === 'down' ? size.height : size.width;
}

/** One block after another. Empty ones take no gap. */
export function stack(blocks: readonly Block[], direction: Direction, gap = 0): Block {
  const parts: Placed[] = [];
  let offset = 0;
  for (const block of blocks) {
    parts.push(direction === 'down' ? { block, x: 0, y: offset } : { block, x: offset, y: 0 });
    if (block.height > 0) offset += lengthOf(block, direction) + gap;
  }
  return group(parts.filter(({ block }) => block.height > 0));
}

/** Breaks `items` into runs that are at most `limit` long, as words break into lines. */
export function runsOf<Item extends Frame>(
  items: readonly Item[],
  direction: Direction,
  limit: number,
  gap = 0,
): Item[][] {
  const runs: Item[][] = [];
  let end = Infinity;
  for (const item of items) {
    end += gap + lengthOf(item, direction);
    if (end > limit) {
      runs.push([]);
      end = lengthOf(item, direction);
    }
    runs[runs.length - 1].push(item);
  }
  return runs;
}
