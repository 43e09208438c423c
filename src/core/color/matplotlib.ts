import { schemeCategory10 } from 'd3-scale-chromatic';
import { inflateSync } from 'fflate';
import { decodeUtf8, fromBase64 } from '../bytes.js';
import { parseCss } from './css.js';
import { pack, type Rgba } from './rgba.js';
import { XKCD_CHANNELS, XKCD_NAMES } from './xkcd-table.js';

const LETTERS: ReadonlyMap<string, Rgba> = new Map([
  ['b', 0x0000ffff],
  ['g', 0x008000ff],
  ['r', 0xff0000ff],
  ['c', 0x00bfbfff],
  ['m', 0xbf00bfff],
  ['y', 0xbfbf00ff],
  ['k', 0x000000ff],
  ['w', 0xffffffff],
]);
const TABLEAU = 'blue orange green red purple brown pink gray olive cyan'.split(' ');
const CYCLE = /^C\d+$/;
const GREY_LEVEL = /^\+?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/;

function unpackNames(): Map<string, Rgba> {
  const named = new Map<string, Rgba>([['none', 0]]);
  TABLEAU.forEach((name, index) => named.set(`tab:${name}`, tab10(index)));
  named.set('tab:grey', tab10(TABLEAU.indexOf('gray')));
  const bytes = inflateSync(fromBase64(XKCD_CHANNELS));
  const names = decodeUtf8(inflateSync(fromBase64(XKCD_NAMES))).split(',');
  names.forEach((name, index) => {
    const color = pack(bytes[3 * index], bytes[3 * index + 1], bytes[3 * index + 2]);
    named.set(`xkcd:${name}`, color);
  });
  // matplotlib answers to "gray" wherever the survey wrote "grey".
  for (const [name, color] of [...named]) named.set(name.replaceAll('grey', 'gray'), color);
  return named;
}

function tab10(index: number): Rgba {
  return parseCss(schemeCategory10[index]) ?? 0;
}

const NAMED: ReadonlyMap<string, Rgba> = unpackNames();

export function matplotlibNames(): string[] {
  return [...NAMED.keys()];
}

/** The spellings that matplotlib adds to CSS: "k", "C1", "0.5", "none", "tab:…" and "xkcd:…". */
export function parseMatplotlib(text: string): Rgba | null {
  const exact = text.trim();
  const lower = exact.toLowerCase();
  if (CYCLE.test(exact)) return tab10(Number(exact.at(-1)));
  if (GREY_LEVEL.test(lower)) {
    const grey = Number(lower) * 255;
    return grey <= 255 ? pack(grey, grey, grey) : null;
  }
  return LETTERS.get(exact) ?? NAMED.get(lower) ?? null;
}
