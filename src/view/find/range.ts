import { clamp } from '../../core/numbers.js';
import type { Direction } from '../../core/guides/legend/block.js';
import { html } from '../dom.js';

/** Places along a bar, from 0 at its low end to 1. */
export type Span = readonly [low: number, high: number];

/** A press that moves less than this share of the bar is a click, which picks nothing. */
const LEAST_DRAG = 0.02;
const KEY_STEP = 0.05;

function slider(label: string): HTMLInputElement {
  const input = html('input', 'range-end');
  Object.assign(input, { type: 'range', min: 0, max: 1, step: KEY_STEP });
  input.setAttribute('aria-label', label);
  return input;
}

/** Lies over a colour bar. The pointer drags along it, and the keyboard has a slider for each end. */
export function rangePicker(name: string, direction: Direction, pick: (span?: Span) => void) {
  const ends = [slider(`Start of the range of ${name}`), slider(`End of the range of ${name}`)];
  const frame = html('div', 'range-frame');
  const element = html('div', 'range', frame, ...ends);
  element.title = 'Drag to pick a range';
  const between = (a: number, b: number): Span => [Math.min(a, b), Math.max(a, b)];
  const placeOf = ({ clientX, clientY }: PointerEvent) => {
    const { left, bottom, width, height } = element.getBoundingClientRect();
    const place = direction === 'down' ? (bottom - clientY) / height : (clientX - left) / width;
    return clamp(place, 0, 1);
  };

  let start = 0;
  const follow = (event: PointerEvent) => {
    if (!element.hasPointerCapture(event.pointerId)) return;
    const place = placeOf(event);
    if (Math.abs(place - start) >= LEAST_DRAG) pick(between(start, place));
    else if (event.type === 'pointerup') pick();
    if (event.type === 'pointerup') ends[0].focus({ preventScroll: true });
  };
  element.addEventListener('pointerdown', (event) => {
    start = placeOf(event);
    element.setPointerCapture(event.pointerId);
  });
  element.addEventListener('pointermove', follow);
  element.addEventListener('pointerup', follow);
  element.addEventListener('input', () => pick(between(+ends[0].value, +ends[1].value)));

  const show = (span?: Span) => {
    const [low, high] = span ?? [0, 1];
    [ends[0].value, ends[1].value] = [String(low), String(high)];
    const [before, after] = [`${100 * low}%`, `${100 - 100 * high}%`];
    frame.style.inset = direction === 'down' ? `${after} 0 ${before}` : `0 ${after} 0 ${before}`;
    frame.hidden = !span;
  };
  return { element, show };
}
