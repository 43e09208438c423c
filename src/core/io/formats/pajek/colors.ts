import { parseCss } from '../../../color/css.js';
import { rgb } from '../foreign-looks.js';

/** Close matches for the names in Pajek's crayon box that CSS lacks. */
const CRAYONS: ReadonlyMap<string, string> = new Map(
  (
    'apricot:ffad7a bittersweet:c20300 bluegreen:26ffab brickred:b80000 burntorange:ff7d00 ' +
    'canary:ffff80 carnationpink:ff5eff cerulean:0fe3ff dandelion:ffb529 emerald:00ff80 ' +
    'junglegreen:03ff7a lfadedgreen:e6ffcc lightmagenta:ffccff lightorange:ffccb3 ' +
    'lightpurple:ccccff lskyblue:d9f2ff mahogany:a60000 melon:ff8a80 mulberry:a314fa ' +
    'navyblue:0f75ff olivegreen:009900 peach:ff804d periwinkle:6e73ff pinegreen:00bf29 ' +
    'processblue:0affff rawsienna:8c0000 redorange:ff3b21 redviolet:9600a8 rhodamine:ff2eff ' +
    'royalpurple:4019ff rubinered:ff00de sepia:4d0000 tealblue:1ffaa3 violetred:ff30ff ' +
    'wildstrawberry:ff0a9c yelloworange:ff9400'
  )
    .split(' ')
    .map((entry) => [entry.slice(0, -7), `#${entry.slice(-6)}`]),
);

/** Hex digits or shares from 0 to 1 follow the name, as in "CMYK00FF0080" and "CMYK(0,1,0,0.5)". */
function fromCmyk(name: string, numbers: number[]): string {
  const inks = /^cmyk[\da-f]{8}$/.test(name)
    ? [4, 6, 8, 10].map((at) => parseInt(name.slice(at, at + 2), 16) / 255)
    : numbers;
  return rgb(inks.slice(0, 3).map((ink) => Math.max(0, 1 - ink - inks[3])));
}

function toCss(name: string): string {
  const numbers = (name.match(/[\d.]+/g) ?? []).map(Number);
  if (/^gray\d\d$/.test(name)) return rgb([0, 0, 0].fill(1 - numbers[0] / 100));
  if (/^rgb[\da-f]{6}$/.test(name)) return `#${name.slice(3)}`;
  if (name.startsWith('rgb(') && numbers.every((share) => share <= 1)) return rgb(numbers);
  if (name.startsWith('cmyk')) return fromCmyk(name, numbers);
  return CRAYONS.get(name) ?? name;
}

export function pajekColor(written: string): string | undefined {
  const color = toCss(written.toLowerCase());
  return parseCss(color) === null ? undefined : color;
}
