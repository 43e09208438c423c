import type { Size } from './geometry.js';

/** Boxes to pack in order, followed by a block of `loose` squares of side `pitch`. */
interface Cargo {
  readonly widths: Float64Array;
  readonly heights: Float64Array;
  readonly loose: number;
  readonly pitch: number;
}

/** A rectangle, with y down as on a page. */
interface Area {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** Packs into the smallest sheet of the frame's shape. Gives each box's centre, then each square's. */
export function pack(cargo: Cargo, [width, height]: Size): Float64Array {
  const { widths, heights, loose, pitch } = cargo;
  const centres = new Float64Array(2 * (widths.length + loose));
  const fits = (scale: number): boolean =>
    stow(cargo, { x: 0, y: 0, width: width * scale, height: height * scale }, centres);

  const area = widths.reduce((sum, side, box) => sum + side * heights[box], loose * pitch * pitch);
  let scale = Math.sqrt(area / (width * height));
  // A larger sheet does not always fit what a smaller one does, which rules out bisection.
  while (!fits(scale)) scale *= 1.02;
  for (let at = 1; at < centres.length; at += 2) centres[at] = -centres[at];
  return centres;
}

function stow(cargo: Cargo, sheet: Area, centres: Float64Array): boolean {
  const { widths, heights } = cargo;
  const spare: Area[] = [];
  let next = 0;

  /** Fills an area with rows, like lines of text. Beside a tall box, short ones get their own rows. */
  const fill = (area: Area): void => {
    const right = area.x + area.width;
    const bottom = area.y + area.height;
    let y = area.y;
    for (;;) {
      const first = next;
      let x = area.x;
      let height = 0;
      while (next < widths.length && x + widths[next] <= right && y + heights[next] <= bottom) {
        if (heights[next] <= height / 2) break;
        centres[2 * next] = x + widths[next] / 2;
        x += widths[next];
        height = Math.max(height, heights[next++]);
      }
      if (next === first) break;
      for (let box = first; box < next; box++) centres[2 * box + 1] = y + height / 2;
      fill({ x, y, width: right - x, height });
      y += height;
    }
    spare.push({ ...area, y, height: bottom - y });
  };

  fill(sheet);
  return next === widths.length && stowLoose(cargo, spare, centres);
}

/** Sets the squares out as one block, in the last spare area that holds them all. */
function stowLoose({ widths, loose, pitch }: Cargo, spare: Area[], centres: Float64Array): boolean {
  if (loose === 0) return true;
  const across = (length: number): number => Math.floor(length / pitch);
  const area = spare.findLast(({ width, height }) => across(width) * across(height) >= loose);
  if (!area) return false;
  const fewestRows = Math.floor((loose - 1) / across(area.width)) + 1;
  const likeTheArea = Math.round(Math.sqrt((loose * area.height) / area.width));
  const rows = Math.max(fewestRows, Math.min(likeTheArea, across(area.height)));
  const columns = Math.floor((loose - 1) / rows) + 1;
  for (let square = 0; square < loose; square++) {
    const at = 2 * (widths.length + square);
    centres[at] = area.x + ((square % columns) + 0.5) * pitch;
    centres[at + 1] = area.y + (Math.floor(square / columns) + 0.5) * pitch;
  }
  return true;
}
