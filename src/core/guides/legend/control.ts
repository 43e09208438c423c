/** The parts of a legend that pick out elements. They add nothing to what is drawn. */
import type { Target } from '../../data/graph.js';
import type { Guide } from '../../mappings/guide.js';
import type { Graphic } from '../../primitives/graphic.js';
import type { Box } from '../../scene/scene.js';
import type { Block, Direction } from './block.js';

/** Whether a row stands for one of the Figure's elements. */
type Membership = (element: number) => boolean;

export type Meaning = {
  readonly target: Target;
  /** Tells the legend from the others. */
  readonly legend: string;
  readonly tooltip?: string;
} & (
  | { readonly kind: 'row'; readonly label: string; readonly has: Membership }
  | { readonly kind: 'bar'; readonly direction: Direction; placeOf(element: number): number }
);

export type Control = Meaning & { readonly box: Box };

/** `block`, whose first graphic tells where it was drawn and what it stands for. */
export function controlled(block: Block, meaning?: Meaning): Block {
  if (!meaning) return block;
  const draw = (x: number, y: number) => {
    const control = { ...meaning, box: { x, y, width: block.width, height: block.height } };
    return block
      .draw(x, y)
      .map((graphic, index) => (index > 0 ? graphic : { ...graphic, control }));
  };
  return { ...block, draw };
}

export function controlsIn(graphics: readonly (Graphic | string)[]): Control[] {
  return graphics.flatMap((graphic) =>
    typeof graphic === 'string' ? [] : (graphic.control ?? controlsIn(graphic.children)),
  );
}

/** A graduated symbol stands for the elements that are nearer to it than to any other. */
export function stepMembers({ ramp }: Guide): (Membership | undefined)[] {
  const { steps = [], placeOf } = ramp ?? {};
  const nearest = (place: number) =>
    steps.reduce((best, step) =>
      Math.abs(step.at - place) < Math.abs(best.at - place) ? step : best,
    );
  return steps.map(
    (step) => placeOf && ((element) => placeOf(element) >= 0 && nearest(placeOf(element)) === step),
  );
}

/** An entry with no count is a key to a blend, and stands for no elements in particular. */
export function entryMembers({ entries, rowOf }: Guide): (Membership | undefined)[] {
  return entries.map(({ count }, row) =>
    rowOf && count !== undefined ? (element) => rowOf(element) === row : undefined,
  );
}
