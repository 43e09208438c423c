import type { Colormap } from './colormap.js';

/**
 * The colours of categories. The first eight stay apart under protanopia and deuteranopia; all
 * twenty stay apart from each other and from the greys of "missing" and "other", and show on light
 * and dark pages. There is little slack: tests/unit/palette.test.ts measures any change.
 */
export const DEFAULT_PALETTE: Colormap = {
  name: 'graphink',
  colors: Uint32Array.of(
    0x3e7cd0ff, // blue
    0xf09b2bff, // orange
    0x30a680ff, // green
    0xcf4335ff, // red
    0x6e3e9eff, // purple
    0x6cbdf0ff, // sky
    0xe189b1ff, // pink
    0x892b49ff, // wine
    0x8c6b48ff, // brown
    0x9db939ff, // lime
    0x11727eff, // teal
    0xed8e77ff, // salmon
    0xb79aeeff, // lavender
    0xd3468aff, // magenta
    0x2d6d2bff, // forest
    0x26c6c9ff, // turquoise
    0x37508bff, // navy
    0x8e831eff, // olive
    0xbb5eceff, // orchid
    0x7f6c87ff, // slate
  ),
};
