import {
  colorsNamed,
  modeA98,
  modeHsl,
  modeHwb,
  modeLab,
  modeLch,
  modeLrgb,
  modeOklab,
  modeOklch,
  modeP3,
  modeProphoto,
  modeRec2020,
  modeRgb,
  modeXyz50,
  modeXyz65,
  useMode,
} from 'culori/fn';
import { pack, type Rgba } from './rgba.js';

// Registering only the spaces of CSS Color 4 keeps the rest of culori out of the bundle.
const rgb = useMode(modeRgb);
for (const mode of [modeHsl, modeHwb, modeLab, modeLch, modeOklab, modeOklch]) useMode(mode);
for (const mode of [modeLrgb, modeP3, modeA98, modeProphoto, modeRec2020, modeXyz50, modeXyz65])
  useMode(mode);

// culori also takes hex without "#" and colour spaces of its own, which a browser does not.
const HEX = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/;
const FUNCTION = /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color(?!\(\s*--))\([^()]{5,200}\)$/;

export function cssNames(): string[] {
  return [...Object.keys(colorsNamed), 'transparent'];
}

/** A CSS name, #hex or colour function, whatever its case and outer spaces. */
export function parseCss(text: string): Rgba | null {
  const css = text.trim().toLowerCase();
  if (css === 'transparent') return 0;
  if (Object.hasOwn(colorsNamed, css)) {
    return colorsNamed[css as keyof typeof colorsNamed] * 256 + 255;
  }
  if (HEX.test(css)) {
    const digits = css.length > 5 ? css.slice(1) : css.slice(1).replace(/./g, '$&$&');
    return parseInt(digits.padEnd(8, 'f'), 16);
  }
  return FUNCTION.test(css) ? parseFunction(css.replace(/\s+/g, ' ')) : null;
}

function parseFunction(css: string): Rgba | null {
  try {
    const color = rgb(css);
    if (!color) return null;
    // A channel written as "none" is absent, and counts as zero.
    const { r = 0, g = 0, b = 0, alpha = /\/ ?none/.test(css) ? 0 : 1 } = color;
    return pack(r * 255, g * 255, b * 255, alpha * 255);
  } catch {
    // culori throws on some malformed arguments, where it usually returns nothing.
    return null;
  }
}
