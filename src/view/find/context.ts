import type { Scene } from '../../core/scene/scene.js';
import type { Session } from '../session.js';
import type { Stage } from '../stage.js';

/** What the ways of finding share. It lasts as long as the Screen. */
export interface Context {
  readonly root: HTMLElement;
  readonly stage: Stage;
  readonly session: Session;
  readonly signal: AbortSignal;
  scene(): Scene | undefined;
}

/** Removes `element`, and keeps the keyboard in the view if it was there. */
export function dismiss(element: HTMLElement, { root }: Context): void {
  const hadFocus = element.matches(':focus-within');
  element.remove();
  if (hadFocus) root.querySelector<HTMLElement>('.graphink-plot')?.focus({ preventScroll: true });
}
