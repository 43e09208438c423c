import fc from 'fast-check';
import { seededRandom } from '../../src/core/random.js';
import { FITTED } from '../../src/core/primitives/camera.js';
import { labelGraphics } from '../../src/core/guides/labels/index.js';
import { textWidth } from '../../src/core/text/metrics.js';
import { sketch } from './sketch.js';

const linesOf = ({ children }) => children.map((child) => child.children?.[0] ?? child);
const only = (wanted, marks) => marks.filter(({ tag }) => tag === wanted);
const texts = (marks) => only('text', marks).map((label) => linesOf(label).join(' '));

/** Measured from the mark alone, from the ascenders to the descenders. */
function boxOf(label) {
  const { x, y, 'font-size': size, 'text-anchor': anchor } = label.attributes;
  const width = Math.max(...linesOf(label).map((line) => textWidth(line, size)));
  const left = x - width * { start: 0, middle: 0.5, end: 1 }[anchor];
  const lastBaseline = label.children.at(-1).attributes?.y ?? y;
  return { left, right: left + width, top: y - 0.8 * size, bottom: lastBaseline + 0.21 * size };
}

function scatter(count, seed = 1) {
  const random = seededRandom(seed);
  const at = Array.from({ length: count }, () => [800 * random(), 600 * random()]);
  return { at, random, label: at.map((_, node) => `n${node}`) };
}

describe('labels', () => {
  it('never overlap or leave the plot', () => {
    const cameras = fc.record({
      zoom: fc.constantFrom(0.3, 1, 2.5),
      panX: fc.integer({ min: -300, max: 200 }),
      panY: fc.integer({ min: -300, max: 200 }),
    });
    const property = fc.property(
      fc.nat(),
      fc.integer({ min: 2, max: 200 }),
      cameras,
      (seed, count, camera) => {
        const { at, random } = scatter(count, seed);
        const upTo = (most) => Math.floor(most * random());
        const each = (make) => at.map(make);
        const words = () => 'Wide word '.repeat(5).slice(0, 1 + upTo(50));
        const scene = sketch({
          at,
          links: each(() => [upTo(count), upTo(count)]),
          nodes: {
            label: each(words),
            size: each(() => 70 * random() ** 4),
            labelSize: each(() => 7 + upTo(14)),
          },
          edges: { label: each(words) },
        });
        const boxes = labelGraphics(scene, camera, [0, 1, 0]).map(boxOf);
        const outside = (a) => a.left < 0 || a.top < 0 || a.right > 800 || a.bottom > 600;
        const meet = (a, b) =>
          a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
        expect(boxes.filter((a) => outside(a) || boxes.some((b) => meet(a, b)))).toEqual([]);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  it('go to focused nodes first, then larger ones, then those of higher degree', () => {
    const { at } = scatter(4);
    const nodes = { label: ['plain', 'linked', 'large', 'focused'], size: [8, 8, 12, 8] };
    const marks = labelGraphics(sketch({ at, links: [[1, 2]], nodes }), FITTED, [3]);
    expect(texts(marks)).toEqual(['focused', 'large', 'linked', 'plain']);
  });

  it('keep away from a neighbouring node', () => {
    const scene = sketch({
      at: [
        [400, 300],
        [420, 300],
      ],
      nodes: { label: ['west', ''] },
    });
    const marks = labelGraphics(scene, FITTED);
    expect(marks).toHaveLength(1);
    expect(boxOf(marks[0]).right).toBeLessThan(395);
  });

  it('sit inside a large node, in a colour that contrasts with it', () => {
    const nodes = { label: 'in', size: 40, color: [0x000080ff, 0xffff80ff] };
    const marks = labelGraphics(
      sketch({
        at: [
          [100, 100],
          [300, 100],
        ],
        nodes,
      }),
      FITTED,
    );
    expect(marks.map(({ attributes }) => [attributes.x, attributes.fill])).toEqual([
      [100, '#ffffff'],
      [300, '#111111'],
    ]);
  });

  it('wrap and shorten when long', () => {
    const scene = sketch({ at: [[400, 300]], nodes: { label: 'many words '.repeat(20) } });
    const lines = linesOf(labelGraphics(scene, FITTED)[0]);
    expect(lines).toHaveLength(2);
    expect(lines[1]).toMatch(/…$/);
  });

  it('sit at the middle of an edge', () => {
    const scene = sketch({
      at: [
        [100, 100],
        [300, 100],
      ],
      links: [[0, 1]],
      edges: { label: 'road' },
    });
    expect(labelGraphics(scene, FITTED)[0].attributes).toMatchObject({
      x: 200,
      'text-anchor': 'middle',
    });
  });

  it('are few on a crowd unless asked for, and more of the same size on zoom', () => {
    const { at, label } = scatter(3000);
    const crowd = (explicit) => sketch({ at, nodes: { label, size: 3 }, explicit });
    const calm = labelGraphics(crowd(false), FITTED);
    const zoomed = labelGraphics(crowd(false), { zoom: 6, panX: -900, panY: -900 });
    expect(only('circle', calm)).toHaveLength(texts(calm).length);
    expect(texts(calm).length).toBeGreaterThan(3);
    expect(texts(calm).length).toBeLessThan(15);
    expect(zoomed.length).toBeGreaterThan(50);
    expect(zoomed[0].attributes['font-size']).toBe(11);
    expect(texts(labelGraphics(crowd(true), FITTED)).length).toBeGreaterThan(100);
  });

  it('find the one labelled node in a crowd', () => {
    const at = [...scatter(4000).at, [400, 300]];
    const label = at.map((_, node) => (node === 4000 ? 'needle' : ''));
    expect(texts(labelGraphics(sketch({ at, nodes: { label } }), FITTED))).toEqual(['needle']);
  });

  it('read only the words that they may show', () => {
    const { at, label } = scatter(20000);
    const scene = sketch({ at, nodes: { label } });
    const read = new Set();
    const words = new Proxy(label, { get: (all, key) => (read.add(key), all[key]) });
    labelGraphics(
      { ...scene, nodes: { ...scene.nodes, label: { ...scene.nodes.label, words } } },
      FITTED,
    );
    expect(read.size).toBeLessThan(1000);
  });
});
