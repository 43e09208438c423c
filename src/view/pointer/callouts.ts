import { pointIn } from '../dom.js';

type Offset = readonly [number, number];

/** Lets the user drag a callout by its frame, and tells `dropped` its new offset from its subject. */
export function dragCallouts(
  root: HTMLElement,
  dropped: (index: number, offset: Offset) => void,
  signal: AbortSignal,
): void {
  const begin = (down: PointerEvent) => {
    const frame = down.target;
    if (!(frame instanceof SVGElement) || !frame.dataset.callout || down.button !== 0) return;
    // Neither a selection nor a pan starts here.
    down.stopPropagation();
    down.preventDefault();
    const ending = new AbortController();
    const start = pointIn(root, down);
    let [right, below] = [0, 0];
    const shift = (x: number, y: number) => {
      [right, below] = [x, y];
      for (const part of [frame, frame.nextElementSibling]) {
        part?.setAttribute('transform', `translate(${x} ${y})`);
      }
    };
    const follow = (move: PointerEvent) => {
      const { x, y } = pointIn(root, move);
      shift(x - start.x, y - start.y);
    };
    const drop = () => {
      const [x, y] = (frame.dataset.offset ?? '').split(' ').map(Number);
      if (right || below) dropped(Number(frame.dataset.callout), [x + right, y + below]);
    };
    const options = { signal: ending.signal };
    root.addEventListener('pointermove', follow, options);
    root.addEventListener('pointerup', drop, options);
    root.addEventListener('pointercancel', () => shift(0, 0), options);
    root.addEventListener('lostpointercapture', () => ending.abort(), options);
    root.setPointerCapture(down.pointerId);
  };
  root.addEventListener('pointerdown', begin, { capture: true, signal });
}
