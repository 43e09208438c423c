import { channels, contrast, parseColor, toHex, type Rgba } from '../core/color/color.js';
import type { Options } from '../core/figure/figure.js';
import { DARK, LIGHT, type Theme } from '../core/style/theme.js';
import { onAbort } from './dom.js';

const BLACK = 0x000000ff;
const WHITE = 0xffffffff;

function isDark(color: Rgba): boolean {
  return contrast(color, WHITE) > contrast(color, BLACK);
}

function parentOf(element: Element): Element | null {
  const parent = element.parentNode;
  return parent instanceof ShadowRoot ? parent.host : element.parentElement;
}

function backgroundBehind(element: Element): Rgba | undefined {
  for (let at: Element | null = element; at; at = parentOf(at)) {
    // The tint of a selected cell passes; the picture stays.
    if (at.classList.contains('jp-mod-selected')) continue;
    const color = parseColor(getComputedStyle(at).backgroundColor);
    if (color !== null && channels(color)[3] === 255) return color;
  }
  return undefined;
}

function themeOfHost(host: Element): Theme {
  const background = backgroundBehind(host);
  if (background !== undefined) return { ...(isDark(background) ? DARK : LIGHT), background };
  // A transparent frame hides the page behind it, but its text was coloured to suit that page.
  return isDark(parseColor(getComputedStyle(host).color) ?? BLACK) ? LIGHT : DARK;
}

/** Returns a function that gives the theme to draw in: the same object until it changes. */
export function followTheme(
  host: Element,
  onChange: () => void,
  signal: AbortSignal,
): (choice: Options['theme']) => Theme {
  const observer = new MutationObserver(onChange);
  for (const element of [document.documentElement, document.body]) {
    if (element) observer.observe(element, { attributes: true });
  }
  onAbort(signal, () => observer.disconnect());
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', onChange, { signal });
  // A theme's style sheet may arrive after the attribute that announces it, and may fade in.
  const onLoad = ({ target }: Event) => target instanceof HTMLLinkElement && onChange();
  const onFade = ({ target }: Event) =>
    target instanceof Node && target.contains(host) && onChange();
  document.addEventListener('load', onLoad, { capture: true, signal });
  document.addEventListener('transitionend', onFade, { signal });

  let current = LIGHT;
  return (choice = 'auto') => {
    const next = choice === 'auto' ? themeOfHost(host) : { light: LIGHT, dark: DARK }[choice];
    if (next.background !== current.background) current = next;
    return current;
  };
}

/** Hands the theme to the style sheet. */
export function applyTheme(root: HTMLElement, theme: Theme): void {
  for (const name of ['background', 'ink', 'muted'] as const) {
    root.style.setProperty(`--graphink-${name}`, toHex(theme[name]));
  }
}
