import type { Pixels } from '../raster/index.js';

/** An opaque image as one byte a pixel, and the red, green and blue that each value stands for. */
export interface Indexed {
  readonly indices: Uint8Array;
  readonly palette: Uint8Array;
}

/** Colours that agree in the top five bits of each channel are taken as one. */
const BINS = 1 << 15;

interface Shade {
  readonly bin: number;
  readonly rgb: readonly number[];
  readonly weight: number;
  /** The squared distance to the nearest colour of the palette so far. */
  gap: number;
}

function binAt(data: Pixels['data'], at: number): number {
  return ((data[at] >> 3) << 10) | ((data[at + 1] >> 3) << 5) | (data[at + 2] >> 3);
}

function shadesOf({ data }: Pixels): Shade[] {
  const counts = new Uint32Array(BINS);
  const sums = new Float64Array(3 * BINS);
  for (let at = 0; at < data.length; at += 4) {
    const bin = binAt(data, at);
    counts[bin]++;
    for (let channel = 0; channel < 3; channel++) sums[3 * bin + channel] += data[at + channel];
  }
  const shades: Shade[] = [];
  counts.forEach((count, bin) => {
    if (count === 0) return;
    const rgb = [0, 1, 2].map((channel) => Math.round(sums[3 * bin + channel] / count));
    // By the count itself, the greys of the edges would crowd out the colour of a lone node.
    shades.push({ bin, rgb, weight: Math.sqrt(count), gap: 3 * 256 ** 2 });
  });
  return shades;
}

/** Takes the commonest colour, then again and again the one that the palette serves worst. */
export function reduceColors(pixels: Pixels, most: number): Indexed {
  const shades = shadesOf(pixels);
  const indexOfBin = new Uint8Array(BINS);
  const palette: number[] = [];
  for (let index = 0; index < Math.min(most, shades.length); index++) {
    const worst = shades.reduce((a, b) => (b.weight * b.gap > a.weight * a.gap ? b : a));
    const [red, green, blue] = worst.rgb;
    palette.push(red, green, blue);
    for (const shade of shades) {
      const { rgb } = shade;
      const gap = (rgb[0] - red) ** 2 + (rgb[1] - green) ** 2 + (rgb[2] - blue) ** 2;
      if (gap >= shade.gap) continue;
      shade.gap = gap;
      indexOfBin[shade.bin] = index;
    }
  }
  const indices = new Uint8Array(pixels.width * pixels.height);
  for (let at = 0; at < indices.length; at++) indices[at] = indexOfBin[binAt(pixels.data, 4 * at)];
  return { indices, palette: Uint8Array.from(palette) };
}
