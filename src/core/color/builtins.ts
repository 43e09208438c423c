import * as d3 from 'd3-scale-chromatic';
import { inflateSync } from 'fflate';
import { fromBase64 } from '../bytes.js';
import { channels, pack, toColors } from './color.js';
import { DELTAS, PACKED_NAMES, PACKED_SIZES } from './colormap-table.js';

const USUAL_SIZE = 256;

// d3's other continuous maps are splines and polynomials that differ from matplotlib's tables.
const D3_RAMPS: Readonly<Record<string, (t: number) => string>> = {
  viridis: d3.interpolateViridis,
  plasma: d3.interpolatePlasma,
  inferno: d3.interpolateInferno,
  magma: d3.interpolateMagma,
};

const D3_SCHEMES: Readonly<Record<string, readonly string[]>> = {
  Accent: d3.schemeAccent,
  Dark2: d3.schemeDark2,
  Paired: d3.schemePaired,
  Pastel1: d3.schemePastel1,
  Pastel2: d3.schemePastel2,
  Set1: d3.schemeSet1,
  Set2: d3.schemeSet2,
  Set3: d3.schemeSet3,
  tab10: d3.schemeCategory10,
};

type Sizes = readonly (readonly string[])[];

/** Each in all its sizes. matplotlib joins the colours of the largest with straight lines. */
const BREWER: Readonly<Record<string, Sizes>> = {
  Blues: d3.schemeBlues,
  BuGn: d3.schemeBuGn,
  BuPu: d3.schemeBuPu,
  GnBu: d3.schemeGnBu,
  Greens: d3.schemeGreens,
  Greys: d3.schemeGreys,
  OrRd: d3.schemeOrRd,
  Oranges: d3.schemeOranges,
  PuBu: d3.schemePuBu,
  PuBuGn: d3.schemePuBuGn,
  PuRd: d3.schemePuRd,
  Purples: d3.schemePurples,
  RdPu: d3.schemeRdPu,
  Reds: d3.schemeReds,
  YlGn: d3.schemeYlGn,
  YlGnBu: d3.schemeYlGnBu,
  YlOrBr: d3.schemeYlOrBr,
  YlOrRd: d3.schemeYlOrRd,
  BrBG: d3.schemeBrBG,
  PRGn: d3.schemePRGn,
  PiYG: d3.schemePiYG,
  PuOr: d3.schemePuOr,
  RdBu: d3.schemeRdBu,
  RdGy: d3.schemeRdGy,
  RdYlBu: d3.schemeRdYlBu,
  RdYlGn: d3.schemeRdYlGn,
  Spectral: d3.schemeSpectral,
};

function sample<T>(colorAt: (t: number) => T): T[] {
  return Array.from({ length: USUAL_SIZE }, (_, index) => colorAt(index / (USUAL_SIZE - 1)));
}

function brewerRamp(name: string): Uint32Array {
  const stops = Array.from(toColors(BREWER[name].at(-1) ?? []), channels);
  // d3 runs this one from purple to orange, matplotlib from orange to purple.
  if (name === 'PuOr') stops.reverse();
  const blend = (t: number) => {
    const position = t * (stops.length - 1);
    const index = Math.min(Math.floor(position), stops.length - 2);
    const [from, to] = [stops[index], stops[index + 1]];
    const [r, g, b] = from.map((start, at) => start + (to[at] - start) * (position - index));
    return pack(r, g, b);
  };
  return Uint32Array.from(sample(blend));
}

function sizeOf(name: string): number {
  return PACKED_SIZES[name] ?? USUAL_SIZE;
}

function unpack(name: string): Uint32Array {
  const names = PACKED_NAMES.split(' ');
  const deltas = inflateSync(fromBase64(DELTAS));
  const earlier = names.slice(0, names.indexOf(name));
  let offset = earlier.reduce((sum, other) => sum + 3 * sizeOf(other), 0);
  const colors = new Uint32Array(sizeOf(name)).fill(255);
  for (const shift of [24, 16, 8]) {
    let channel = 0;
    for (let index = 0; index < colors.length; index++) {
      channel = (channel + deltas[offset++]) & 255;
      colors[index] |= channel << shift;
    }
  }
  return colors;
}

/** A fresh copy of the table of `name`, which must be in the catalogue. */
export function builtinColors(name: string): Uint32Array {
  if (name in D3_SCHEMES) return toColors(D3_SCHEMES[name]);
  if (name in D3_RAMPS) return toColors(sample(D3_RAMPS[name]));
  if (name in BREWER) return brewerRamp(name);
  return name.endsWith('_s') ? shifted(unpack(name.slice(0, -2))) : unpack(name);
}

/** A cyclic table, started half way round. */
export function shifted(colors: Uint32Array): Uint32Array {
  const half = Math.floor(colors.length / 2);
  return colors.map((_, index) => colors[(index + half) % colors.length]);
}
