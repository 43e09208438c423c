import { inputsOf } from '../../src/core/primitives/drawing.js';
import { deserialize, serialize } from 'node:v8';
import { Resvg } from '@resvg/resvg-js';
import fc from 'fast-check';
import { paintLayer, portable } from '../../src/core/paint/raster/index.js';
import { paintSvg } from '../../src/core/paint/svg/index.js';
import { FITTED } from '../../src/core/primitives/camera.js';
import { sketch } from './sketch.js';

const [RED, GREEN, BLUE] = [0xff0000ff, 0x00a000ff, 0x0000ffff];
const BOX = { x: 0, y: 0, width: 160, height: 120 };
const SEEDED = { seed: 1, numRuns: 60 };

const small = (parts) => ({ ...sketch(parts), width: BOX.width, height: BOX.height, plot: BOX });
const paint = (scene, layer, viewport = {}, options = {}) =>
  paintLayer(
    portable(scene),
    layer,
    { camera: FITTED, box: BOX, pixelRatio: 1, ...viewport },
    options,
  );
const pixel = ({ data, width }, x, y) => [
  ...data.slice(4 * (y * width + x), 4 * (y * width + x + 1)),
];
const times = (length, make) => Array.from({ length }, (_, index) => make(index));

function onWhite(scene, pixelRatio) {
  const page = new Float32Array(4 * BOX.width * BOX.height * pixelRatio ** 2).fill(255);
  for (const layer of ['edges', 'nodes']) {
    const { data } = paint(scene, layer, { pixelRatio });
    for (let i = 0; i < page.length; i++) {
      if (i % 4 < 3) page[i] += ((data[i] - page[i]) * data[i | 3]) / 255;
    }
  }
  return page;
}

/** The summed difference from the SVG's rendering, as a share of the SVG's ink. */
function disagreement(scene, pixelRatio) {
  const options = { fitTo: { mode: 'zoom', value: pixelRatio }, font: { loadSystemFonts: false } };
  const { pixels } = new Resvg(paintSvg(scene), options).render();
  const ours = onWhite(scene, pixelRatio);
  let [difference, ink] = [0, 0];
  for (let i = 0; i < ours.length; i++) {
    difference += Math.abs(ours[i] - pixels[i]);
    ink += 255 - pixels[i];
  }
  return difference / ink;
}

const at = [
  [20.3, 25.1],
  [135.7, 30.4],
  [120.2, 95.6],
  [35.9, 90.2],
  [80.5, 60.5],
];
const links = [
  [0, 1],
  [0, 2],
  [1, 3],
  [2, 3],
  [3, 0],
  [4, 1],
];
const colors = [RED, GREEN, BLUE, RED, GREEN, BLUE];
const joined = { at, links, nodes: { size: 4 } };

describe('the raster, against the SVG', () => {
  const scenes = {
    'thin edges': { ...joined, edges: { size: 0.8, alpha: 0.4 } },
    'mapped edges': {
      ...joined,
      edges: { color: colors, size: [1, 3, 6, 2, 4, 5], alpha: [1, 0.8, 1, 0.2, 0.5, 0.1] },
    },
    curves: { ...joined, edges: { curve: 0.2, size: 4 } },
    dashes: {
      ...joined,
      edges: { dash: 'dashed', size: [1, 3, 2, 2, 3, 1], curve: [0, 0.2, 0, 0.1, 0, 0] },
    },
    'arrows, loops and parallel edges': {
      at,
      links: [...links, [1, 0], [0, 1], [4, 4]],
      directed: true,
      nodes: { shape: ['circle', 'square', 'circle', 'triangle', 'circle'], alpha: 0.2 },
      edges: { size: 2, alpha: 0.7 },
    },
    'shapes, patterns and contours': {
      at,
      nodes: {
        color: colors.slice(1),
        size: [20, 30, 24, 36, 100],
        alpha: [1, 0.5, 1, 1, 0.7],
        shape: ['square', 'star', 'triangle', 'circle', 'circle'],
        pattern: ['blank', 'blank', 'dot', 'cross', 'blank'],
        contourColor: 0x000000ff,
        contourSize: 2,
      },
    },
  };

  describe.each([1, 2])('at pixel ratio %d', (ratio) => {
    it.each(Object.keys(scenes))('places %s within 15%% of the ink', (name) => {
      expect(disagreement(small(scenes[name]), ratio)).toBeLessThan(0.15);
    });
  });
});

describe('raster edges', () => {
  const level = {
    at: [
      [0, 50.5],
      [160, 50.5],
      [80.5, 0],
      [80.5, 120],
    ],
    nodes: { size: 0 },
  };
  const crossing = {
    ...level,
    links: [
      [0, 1],
      [2, 3],
    ],
  };

  /** Upright edges, as many in each column as `count` says. */
  const comb = (count, edges) =>
    small({
      at: times(160, (x) => [
        [x + 0.5, 0],
        [x + 0.5, 120],
      ]).flatMap((ends, x) => times(count(x), () => ends).flat()),
      links: times(
        times(160, count).reduce((a, b) => a + b),
        (edge) => [2 * edge, 2 * edge + 1],
      ),
      nodes: { size: 0 },
      edges,
    });

  it('composites a crossing as usual, the later edge on top', () => {
    const edges = { color: [RED, BLUE], alpha: 0.5, size: 3 };
    expect(pixel(paint(small({ ...crossing, edges }), 'edges'), 80, 50)).toEqual([85, 0, 170, 191]);
  });

  it.each([0.1, 0.5, 1])('tells deep piles apart at opacity %d', (alpha) => {
    const scene = comb((x) => 20 + x, { color: GREEN, alpha });
    const page = onWhite(scene, 1);
    const greens = [10, 60, 110, 150].map((x) => page[4 * (60 * BOX.width + x) + 1]);
    greens.slice(1).forEach((green, i) => expect(green).toBeLessThan(greens[i] - 3));
  });

  it('gives a pile the mean of its colours', () => {
    const color = times(160 * 40, (edge) => (edge % 40 < 30 ? RED : BLUE));
    const [red, , blue] = pixel(
      paint(
        comb(() => 40, { color, alpha: 0.1 }),
        'edges',
      ),
      80,
      60,
    );
    expect([red, blue]).toEqual([191, 64]);
  });

  it('keeps one opaque edge opaque among piles of faint ones', () => {
    const alpha = times(1 + 159 * 40, (edge) => (edge === 0 ? 1 : 0.05));
    expect(
      pixel(
        paint(
          comb((x) => (x ? 40 : 1), { alpha }),
          'edges',
        ),
        0,
        60,
      )[3],
    ).toBe(255);
  });

  it('leaves out what it is told to', () => {
    const image = paint(small(crossing), 'edges', {}, { omit: Uint32Array.of(0) });
    expect([pixel(image, 20, 50)[3], pixel(image, 80, 20)[3]]).toEqual([0, 255]);
  });

  it('draws a dashed line at a zoom of a billion', () => {
    const camera = { zoom: 1e9, panX: -80e9, panY: 60 - 50.5e9 };
    const image = paint(small({ ...level, links: [[0, 1]], edges: { dash: 'dashed' } }), 'edges', {
      camera,
    });
    expect(times(160, (x) => pixel(image, x, 60)[3])).toEqual(expect.arrayContaining([0, 255]));
  });
});

describe('raster nodes', () => {
  it('lets no group hide another by coming later', () => {
    const color = times(40, (node) => (node < 20 ? RED : BLUE));
    const [red, , blue] = pixel(
      paint(small({ at: times(40, () => [80, 60]), nodes: { color } }), 'nodes'),
      80,
      60,
    );
    expect(red).toBe(blue);
    expect(red).toBeGreaterThan(80);
  });

  it.each([0.5, 1, 2, 6])('gives a node of size %d its area in ink', (size) => {
    const { data } = paint(small({ at: [[80.3, 60.9]], nodes: { size } }), 'nodes');
    const ink = data.reduce((sum, value, i) => sum + (i % 4 === 3 ? value / 255 : 0), 0);
    expect(ink / (Math.PI * (size / 2) ** 2)).toBeCloseTo(1, 1);
  });
});

describe('any raster', () => {
  const number = (min, max) => fc.integer({ min: 64 * min, max: 64 * max }).map((n) => n / 64);
  const node = fc.integer({ min: 0, max: 3 });
  const scenes = fc.record({
    at: fc.array(fc.tuple(number(-100, 260), number(-100, 220)), { minLength: 4, maxLength: 4 }),
    links: fc.array(fc.tuple(node, node), { maxLength: 2 }),
    directed: fc.boolean(),
    nodes: fc.record({
      size: number(0, 120),
      shape: fc.constantFrom('circle', 'star'),
      color: fc.constant(GREEN),
    }),
    edges: fc.record({
      size: number(0, 8),
      alpha: fc.constant(0.5),
      color: fc.constant([GREEN, GREEN]),
      curve: fc.constantFrom(0, 0.3),
      dash: fc.constantFrom('solid', 'dashdot'),
    }),
  });
  const layers = fc.constantFrom('nodes', 'edges');

  it('shows in a window what the whole picture has there', () => {
    const box = { x: 40, y: 30, width: 70, height: 50 };
    const agrees = (parts, layer) => {
      const [whole, part] = [paint(small(parts), layer), paint(small(parts), layer, { box })];
      let difference = 0;
      for (let y = 0; y < box.height; y++) {
        for (let x = 0; x < box.width; x++) {
          difference += Math.abs(pixel(part, x, y)[3] - pixel(whole, box.x + x, box.y + y)[3]);
        }
      }
      expect(difference / (box.width * box.height)).toBeLessThan(0.5);
    };
    fc.assert(fc.property(scenes, layers, agrees), SEEDED);
  });

  // A NaN would come out as black.
  it('keeps its colour at any zoom and pixel ratio', () => {
    const zooms = fc.constantFrom(0.01, 1, 30, 1e7);
    const keepsColor = (parts, layer, zoom, pixelRatio) => {
      const [x, y] = parts.at[0];
      const camera = { zoom, panX: 80 - x * zoom, panY: 60 - y * zoom };
      const { data } = paint(small(parts), layer, { camera, pixelRatio });
      expect(data.findIndex((alpha, i) => i % 4 === 3 && alpha > 0 && data[i - 2] < 100)).toBe(-1);
    };
    fc.assert(fc.property(scenes, layers, zooms, number(1, 2), keepsColor), SEEDED);
  });

  it('is empty for an empty graph', () => {
    expect(onWhite(small({ at: [] }), 1).every((value) => value === 255)).toBe(true);
  });
});

describe('a portable scene', () => {
  const scene = small({ ...joined, edges: { color: colors, dash: 'dotted' } });

  it('paints the same after cloning', () => {
    const viewport = { camera: FITTED, box: BOX, pixelRatio: 1 };
    const clone = deserialize(serialize(portable(scene)));
    expect(paintLayer(clone, 'edges', viewport)).toEqual(paint(scene, 'edges'));
  });

  it('keeps the inputs of the edges when the nodes are recoloured', () => {
    const { color, contourSize } = small({ at, nodes: { color: RED } }).nodes;
    const next = { ...scene, nodes: { ...scene.nodes, color, contourSize } };
    const isKept = (layer) => {
      const before = inputsOf(scene, layer);
      return inputsOf(next, layer).every((input, i) => input === before[i]);
    };
    expect([isKept('edges'), isKept('nodes')]).toEqual([true, false]);
  });
});

describe('the SVG of a huge graph', () => {
  const grid = (count) => times(count, (node) => [10 + (node % 397) / 3, 10 + (node % 101)]);

  it('embeds more than 50,000 edges as an image, and keeps the nodes as shapes', () => {
    const many = times(50_001, (edge) => [
      edge % 1000,
      (edge % 1000) + 1 + Math.floor(edge / 1000),
    ]);
    const scene = small({
      at: grid(1100),
      links: many,
      nodes: { size: 0 },
      edges: { alpha: 0.1, size: 0.5 },
    });
    expect(paintSvg(scene)).toMatch(/<image class="edges".*\n<g class="nodes"/);
    expect(disagreement(scene, 2)).toBeLessThan(0.02);
  });

  it('embeds more than 100,000 nodes as an image', () => {
    const svg = paintSvg(small({ at: grid(100_001), nodes: { size: 1 } }));
    expect(svg).toContain('<image class="nodes"');
    expect(svg).not.toContain('<circle');
  });
});
