import fc from 'fast-check';
import { makeFigure } from '../../src/core/binding/build.js';
import { valueAt } from '../../src/core/data/column.js';
import { legendsInWords } from '../../src/core/guides/legend/words.js';
import { toGraph } from '../../src/core/io/formats/objects.js';
import { at, wordAt } from '../../src/core/mappings/series.js';
import { onScreen } from '../../src/core/primitives/camera.js';
import { directResolver } from '../../src/core/scene/direct.js';
import { LIGHT } from '../../src/core/style/theme.js';
import { matchRows } from '../../src/core/transforms/keys.js';
import { originOf } from '../../src/core/transforms/origin.js';
import { reprojected, tween } from '../../src/core/transforms/tween.js';
import { attribute } from '../../src/index.js';

function graphOf(ids, links, directed = false) {
  const nodes = ids.map((id) => ({ id, team: id < 'c' ? 'early' : 'late' }));
  const edges = links.map(([source, target], rank) => ({ source, target, rank }));
  return { ...toGraph({ nodes, edges }), directed };
}

function drawn(graph, options = {}) {
  const figure = makeFigure(graph, { layout: { kind: 'circos' }, ...options });
  return { graph, scene: directResolver().scene(figure, { width: 600, height: 400 }, LIGHT) };
}

/** The keys as text, which is slow and plain. */
function keysOf({ graph, scene }) {
  const idOf = (row) => valueAt(graph.ids, originOf(scene, 'nodes', row));
  const { source, target, count } = scene.edges;
  const ends = Array.from({ length: count }, (_, row) => {
    const pair = [idOf(source[row]), idOf(target[row])];
    return String(graph.directed ? pair : pair.sort());
  });
  return {
    nodes: Array.from({ length: scene.nodes.count }, (_, row) => idOf(row)),
    edges: ends.map(
      (pair, row) => `${pair} ${ends.slice(0, row).filter((e) => e === pair).length}`,
    ),
  };
}

const anyGraph = fc
  .shuffledSubarray([...'abcdef'], { minLength: 1 })
  .chain((ids) =>
    fc.tuple(
      fc.constant(ids),
      fc.array(fc.tuple(fc.constantFrom(...ids), fc.constantFrom(...ids))),
    ),
  );

describe('keys', () => {
  it('match nodes by id, and edges by their ends and their number among parallels', () => {
    const property = fc.property(anyGraph, anyGraph, fc.boolean(), (one, other, directed) => {
      const [before, after] = [one, other].map(([ids, links]) =>
        drawn(graphOf(ids, links, directed)),
      );
      const match = matchRows(before, after);
      for (const target of ['nodes', 'edges']) {
        const expected = keysOf(after)[target].map((key) => keysOf(before)[target].indexOf(key));
        expect([...match[target]]).toEqual(expected);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  it('tell which of two parallel edges a filter left', () => {
    const graph = graphOf([...'ab'], ['ab', 'ab']);
    const filtered = drawn(graph, { filter: attribute('rank').ge(1) });
    expect([...matchRows(drawn(graph), filtered).edges]).toEqual([1]);
  });

  it('keep a node apart from its clone', () => {
    const options = { layout: { kind: 'matrix' } };
    const [before, after] = ['abc', 'bc'].map((ids) => drawn(graphOf([...ids], ['bc']), options));
    expect([...matchRows(before, after).nodes]).toEqual([1, 2, 4, 5]);
  });

  it('follow a panel by its heading', () => {
    const options = { facet: { nodes: 'team' } };
    const [before, after] = ['acd', 'cd'].map((ids) => drawn(graphOf([...ids], ['cd']), options));
    const { nodes, anyCopy } = matchRows(before, after);
    expect([...nodes]).toEqual([4, 5]);
    expect([...anyCopy]).toEqual([1, 2]);
  });
});

describe('a tween', () => {
  const look = (size, shape) => ({ nodes: { size, shape, alpha: 1 }, edges: { alpha: 1 } });
  const before = drawn(graphOf([...'abc'], ['ab', 'bc']), look(10, 'square'));
  const after = drawn(graphOf([...'bcde'], ['bc', 'cd']), look(20, 'circle'));
  const { rows, withLeaving } = tween(before.scene, after.scene, matchRows(before, after))(0.25);

  it('glides and resizes what stays, and fades in what enters', () => {
    expect(rows.nodes.xy[0]).toBeCloseTo(
      0.75 * before.scene.nodes.xy[2] + 0.25 * after.scene.nodes.xy[0],
    );
    expect([...rows.nodes.size.values]).toEqual([12.5, 12.5, 20, 20]);
    expect([...rows.nodes.alpha.values]).toEqual([1, 1, 0.25, 0.25]);
    expect([...rows.edges.alpha.values]).toEqual([1, 0.25]);
  });

  it('fades out what leaves, as it looked and still tied to its ends', () => {
    const { nodes, edges } = withLeaving;
    expect([rows.nodes.count, nodes.count]).toEqual([4, 5]);
    expect([at(nodes.alpha, 4), at(nodes.size, 4), wordAt(nodes.shape, 4)]).toEqual([
      0.75,
      10,
      'square',
    ]);
    expect([edges.source[2], edges.target[2], at(edges.alpha, 2)]).toEqual([4, 0, 0.75]);
  });

  it('is not needed where nothing differs', () => {
    expect(tween(before.scene, before.scene, matchRows(before, before))).toBeUndefined();
  });

  it('starts from where the last camera had the nodes', () => {
    const [from, to] = [3, 1.5].map((zoom) => ({ zoom, panX: -40 * zoom, panY: 7 * zoom }));
    const { x, y } = onScreen(from, before.scene.nodes.xy, 1);
    const place = onScreen(to, reprojected(before.scene, from, to).nodes.xy, 1);
    expect(place).toEqual({ x: expect.closeTo(x), y: expect.closeTo(y) });
  });

  it('gives frames whose legends can be put into words', () => {
    const { scene } = drawn(before.graph, { nodes: { color: attribute('team') } });
    const frame = tween(after.scene, scene, matchRows(after, { ...before, scene }))(0.5);
    expect(legendsInWords(frame.rows)).toEqual([expect.stringContaining('team')]);
  });
});
