import { makeFigure } from '../../src/core/binding/build.js';
import { readGraph } from '../../src/core/io/formats/read.js';
import { at } from '../../src/core/mappings/series.js';
import { paintLayer, portable } from '../../src/core/paint/raster/index.js';
import { FITTED } from '../../src/core/primitives/camera.js';
import { edgeRouter } from '../../src/core/primitives/path/route.js';
import { pointOn } from '../../src/core/primitives/path/spline.js';
import { checkAll } from '../../src/core/scene/check.js';
import { directResolver } from '../../src/core/scene/direct.js';
import { guidesOf } from '../../src/core/style/series.js';
import { LIGHT } from '../../src/core/style/theme.js';
import { sequential, toSvg } from '../../src/index.js';
import { pick } from '../../src/view/pointer/picking.js';

const FRAME = { width: 700, height: 500 };
const ids = Array.from({ length: 30 }, (_, id) => id);
const DATA = {
  directed: true,
  nodes: ids.map((id) => ({ id, count: 1 + id })),
  links: ids.flatMap((source) =>
    ids.map((target) => ({ source, target, count: 1 + source * target, odd: target % 2 === 1 })),
  ),
};
const COUNTED = { nodes: { size: 'count' }, edges: { size: 'count' }, quantities: true };

function sceneOf(edges = {}, styling = COUNTED) {
  const figure = makeFigure({ ...readGraph(DATA), styling }, { layout: 'matrix', edges });
  return directResolver().scene(figure, FRAME, LIGHT);
}

const pitchOf = ({ nodes: { xy } }) => xy[2] - xy[0];
const edgeLegends = (scene) =>
  guidesOf(scene)
    .filter(({ target }) => target === 'edges')
    .map(({ channel, guide }) => `${channel}: ${guide.title}`);

describe('a matrix', () => {
  it('fills its places with cells at every zoom, and fits its nodes to the rows', () => {
    const scene = sceneOf();
    for (const zoom of [1, 8]) {
      const share = edgeRouter(scene, zoom)(0).cell / pitchOf(scene);
      expect(share).toBeGreaterThan(0.9);
      expect(share).toBeLessThan(1);
    }
    expect(Math.max(...scene.nodes.size.values)).toBeLessThanOrEqual(pitchOf(scene));
  });

  it.each([
    [{}, COUNTED, ['color: count']],
    [{}, {}, []],
    [{ size: 'count' }, {}, ['color: count']],
    [{ color: 'count' }, COUNTED, ['color: count']],
    [{ color: 'odd' }, COUNTED, ['color: odd', 'size: count']],
    [{ color: 'red', size: 'count' }, {}, ['size: count']],
    [{ size: sequential('count', { outRange: [2, 9] }) }, {}, ['color: count', 'size: count']],
  ])('shows and explains the quantity with %j and %j', (edges, styling, legends) => {
    const scene = sceneOf(edges, styling);
    expect(edgeLegends(scene)).toEqual(legends);
    for (const channel of ['color', 'size']) {
      const varies = new Set(scene.edges[channel].values).size > 1;
      expect(varies).toBe(legends.some((legend) => legend.startsWith(channel)));
    }
  });

  it('paints and picks each cell up to its corners, in its own colour', () => {
    const scene = sceneOf();
    const viewport = { camera: FITTED, box: { x: 0, y: 0, ...FRAME }, pixelRatio: 1 };
    const { data, width } = paintLayer(portable(scene), 'edges', viewport);
    const pixels = new DataView(data.buffer);
    for (let index = 0; index < scene.edges.count; index += 37) {
      const route = edgeRouter(scene, 1)(index);
      const [x, y] = pointOn(route, 0.5).map((middle) => middle + route.cell / 2 - 1.1);
      expect(pick(scene, 1, { x, y })).toEqual({ target: 'edges', index });
      const pixel = pixels.getUint32(4 * (Math.floor(y) * width + Math.floor(x)));
      expect(pixel >>> 8).toBe(at(scene.edges.color, index) >>> 8);
    }
  });

  it('writes a square for each edge, and titles its axes', () => {
    const svg = toSvg(DATA, { layout: 'matrix' });
    expect(svg.match(/<rect [^>]*width="([\d.]+)" height="\1"/g)).toHaveLength(DATA.links.length);
    expect(svg).toMatch(/>source<.*>target</s);
  });

  it.each(['dash', 'curve'])('warns that cells have no %s', (channel) => {
    const figure = makeFigure(readGraph(DATA), { layout: 'matrix', edges: { [channel]: 'odd' } });
    expect(checkAll(figure)).toEqual([expect.stringContaining(`have no ${channel}`)]);
  });

  it('keeps the discs of a picture from format version 1', () => {
    const scene = sceneOf({}, { ...COUNTED, defaults: 1 });
    expect(edgeRouter(scene, 1)(0).disc).toBeGreaterThan(0);
    expect(edgeLegends(scene)).toEqual(['size: count']);
  });
});
