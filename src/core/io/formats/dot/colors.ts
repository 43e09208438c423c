import * as chromatic from 'd3-scale-chromatic';
import { parseCss } from '../../../color/css.js';
import { channels } from '../../../color/rgba.js';
import { rgb } from '../foreign-looks.js';

/** How much of its brightness an X11 colour keeps, from red1 to red4. */
const SHADES = [1, 0.932, 0.804, 0.548];
const X11_ONLY: ReadonlyMap<string, string> = new Map([
  ['lightgoldenrod', '#eedd82'],
  ['lightslateblue', '#8470ff'],
  ['navyblue', '#000080'],
  ['violetred', '#d02090'],
  ['green', '#00ff00'],
  ['gray', '#c0c0c0'],
  ['grey', '#c0c0c0'],
  ['maroon', '#b03060'],
  ['purple', '#a020f0'],
  ['none', 'transparent'],
  ['invis', 'transparent'],
]);

function fromHsv([hue, saturation, value]: number[]): string {
  const channel = (start: number) => {
    const sector = (start + 6 * hue) % 6;
    return value * (1 - saturation * Math.max(0, Math.min(sector, 4 - sector, 1)));
  };
  return rgb([5, 3, 1].map(channel));
}

/** "blues9" is Brewer's Blues in nine classes, and "set19" is Set1 in nine. */
function fromBrewer(scheme: string, index: number): string | undefined {
  for (const [name, colors] of Object.entries(chromatic)) {
    const family = name.toLowerCase().replace(/^scheme/, '');
    if (!Array.isArray(colors) || !scheme.startsWith(family)) continue;
    const classes: unknown =
      typeof colors[0] === 'string' ? colors : colors[Number(scheme.slice(family.length))];
    if (Array.isArray(classes)) return classes[index - 1];
  }
  return undefined;
}

function fromX11(name: string): string {
  const [, base, number] = /^([a-z]+)(\d+)$/.exec(name) ?? [];
  if (!base) return X11_ONLY.get(name) ?? name;
  if (/^gr[ae]y$/.test(base)) return rgb([0, 0, 0].fill(Number(number) / 100));
  const color = parseCss(X11_ONLY.get(base) ?? base);
  if (color === null) return name;
  const shares = channels(color).slice(0, 3);
  // The first shade is close to the colour at full brightness.
  return rgb(shares.map((share) => (share / Math.max(...shares)) * SHADES[Number(number) - 1]));
}

/** A colour, with any "/scheme/" before it, as CSS. Of a list of colours, the first counts. */
export function dotColor(written: string): string | undefined {
  const path = written.toLowerCase().split(/[:;]/)[0].trim().split('/');
  const [name, scheme = ''] = path.reverse();
  const numbers = name.split(/[\s,]+/).map(Number);
  let color: string | undefined = name.replaceAll(' ', '');
  if (numbers.length >= 3 && numbers.every(Number.isFinite)) color = fromHsv(numbers);
  else if (/^\d+$/.test(name)) color = fromBrewer(scheme, Number(name));
  else if (scheme !== 'svg') color = fromX11(color);
  return color && parseCss(color) !== null ? color : undefined;
}
