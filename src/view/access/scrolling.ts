import { clamp } from '../../core/numbers.js';
import type { Steering } from '../toolbar/buttons.js';
import { html, pointIn } from '../dom.js';
import type { Activity } from '../activity.js';
import { Engagement } from './engagement.js';

const HINT_MS = 1200;
/** Pixels in each `deltaMode` of a wheel event: a pixel, a line, a page. */
const WHEEL_UNITS = [1, 33, 400];
const LARGEST_WHEEL_STEP = 0.3;

function wheelFactor({ deltaY, deltaMode, ctrlKey }: WheelEvent): number {
  // A pinch on a trackpad arrives as small steps with Ctrl.
  const step = -deltaY * WHEEL_UNITS[deltaMode] * (ctrlKey ? 0.01 : 0.002);
  return Math.exp(clamp(step, -LARGEST_WHEEL_STEP, LARGEST_WHEEL_STEP));
}

function hinter(root: HTMLElement, activity: Activity): (text?: string) => void {
  const hint = html('div', 'hint');
  hint.setAttribute('aria-hidden', 'true');
  root.append(hint);
  const hideSoon = activity.debounced(() => hint.classList.remove('graphink-visible'), HINT_MS);
  return (text) => {
    hint.classList.toggle('graphink-visible', text !== undefined);
    if (text === undefined) return;
    hint.textContent = text;
    hideSoon();
  };
}

/** The wheel and one finger scroll the page until the picture is engaged. A pinch always zooms. */
export function shareScrolling(
  root: HTMLElement,
  plot: HTMLElement,
  steering: Steering,
  activity: Activity,
  signal: AbortSignal,
): void {
  const engagement = new Engagement(root, plot, signal);
  const hint = hinter(root, activity);
  const options = { capture: true, passive: false, signal };

  const onWheel = (event: WheelEvent) => {
    const isZoom = event.ctrlKey || event.metaKey;
    if (!isZoom && !plot.contains(event.target as Node)) return;
    // Cytoscape would take every turn of the wheel.
    event.stopPropagation();
    // A scroll that is already under way cannot be cancelled, and stays a scroll.
    if (!event.cancelable) return;
    if (!isZoom && !engagement.isOn) return hint('Click the picture or hold Ctrl to zoom');
    event.preventDefault();
    hint();
    steering.zoomBy(wheelFactor(event), pointIn(root, event));
  };
  root.addEventListener('wheel', onWheel, options);

  // Cytoscape pans and pinches with the touches that reach it.
  const onTouch = (event: TouchEvent) => {
    if (event.touches.length > 1 && event.cancelable) return event.preventDefault();
    if (engagement.isOn) return;
    event.stopPropagation();
    if (!event.cancelable) hint('Tap the picture to move it');
  };
  plot.addEventListener('touchstart', onTouch, options);
  plot.addEventListener('touchmove', onTouch, options);
}
