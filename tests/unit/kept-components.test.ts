import { polygonContains, polygonHull } from 'd3-polygon';
import { makeFigure } from '../../src/core/binding/build.js';
import { readGraph } from '../../src/core/io/formats/read.js';
import { seededRandom } from '../../src/core/random.js';
import { directResolver } from '../../src/core/scene/direct.js';
import { keptPositions } from '../../src/core/scene/succession.js';

/** A random tree for each size. A larger size adds nodes to the same tree. */
function forest(seed, sizes) {
  const [nodes, links] = [[], []];
  sizes.forEach((size, tree) => {
    const random = seededRandom(100 * seed + tree);
    for (let node = 0; node < size; node++) {
      nodes.push({ id: `${tree} ${node}` });
      const target = `${tree} ${Math.floor(random() * node)}`;
      if (node > 0) links.push({ source: `${tree} ${node}`, target });
    }
  });
  return makeFigure(readGraph({ nodes, links }), { layout: 'force' });
}

function byTree(xy, sizes) {
  const points = Array.from({ length: xy.length / 2 }, (_, at) => [xy[2 * at], xy[2 * at + 1]]);
  return sizes.map((size) => points.splice(0, size));
}

/** Points all along the outline of a tree. */
function outlineOf(points) {
  const hull = polygonHull(points) ?? points;
  return hull.flatMap(([x0, y0], at) => {
    const [x1, y1] = hull[(at + 1) % hull.length];
    return [0, 0.2, 0.4, 0.6, 0.8].map((t) => [x0 + t * (x1 - x0), y0 + t * (y1 - y0)]);
  });
}

it.each([1, 2, 3, 4, 5, 6])('keeps new and grown components off the others (seed %i)', (seed) => {
  const [before, after] = [
    [30, 6, 4, 3, 2, 1],
    [34, 6, 25, 3, 14, 1, 18, 9, 5, 1],
  ];
  const [old, next] = [forest(seed, before), forest(seed, after)];
  const kept = keptPositions(directResolver(), old, next.graph.ids);
  const xy = directResolver().positions({ ...next, layout: { ...next.layout, kept } });
  const trees = byTree(xy, after);
  for (const tree of trees.filter(({ length }) => length > 2)) {
    const hull = polygonHull(tree);
    const others = trees.filter((other) => other !== tree).flatMap(outlineOf);
    expect(others.filter((point) => polygonContains(hull, point))).toEqual([]);
  }
  expect(xy.subarray(0, 2 * before[0])).toEqual(kept.subarray(0, 2 * before[0]));
});
