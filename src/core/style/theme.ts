import type { Rgba } from '../color/color.js';
import type { Options } from '../figure/figure.js';

export interface Theme {
  readonly dark: boolean;
  readonly background: Rgba;
  /** Labels and headings. */
  readonly ink: Rgba;
  /** Counts, ticks and other secondary text. */
  readonly muted: Rgba;
  readonly node: Rgba;
  readonly edge: Rgba;
}

export const LIGHT: Theme = {
  dark: false,
  background: 0xffffffff,
  ink: 0x1f2328ff,
  muted: 0x656d76ff,
  node: 0x3e7cd0ff,
  edge: 0x6b7480ff,
};

export const DARK: Theme = {
  dark: true,
  background: 0x111111ff,
  ink: 0xe8eaedff,
  muted: 0x9aa3adff,
  node: 0x5b9bebff,
  edge: 0xa3acb8ff,
};

/** Fonts that share the advance widths in src/core/text. */
export const FONT_FAMILY = "'Liberation Sans', Arial, Helvetica, sans-serif";

/** The theme where there is no page to follow. */
export function fileTheme({ theme }: Options): Theme {
  return theme === 'dark' ? DARK : LIGHT;
}
