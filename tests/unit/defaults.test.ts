import { makeFigure } from '../../src/core/binding/build.js';
import { columnFrom } from '../../src/core/data/column.js';
import { pageGraphics } from '../../src/core/primitives/layers.js';
import { directResolver } from '../../src/core/scene/direct.js';
import { keptScales } from '../../src/core/scene/succession.js';
import { LIGHT } from '../../src/core/style/theme.js';
import { valuesOf } from '../../src/core/style/values.js';
import { evaluate } from '../../src/index.js';
import { graphOf, withValues } from './graphs.js';

const sceneOf = (figure) => directResolver().scene(figure, { width: 960, height: 600 }, LIGHT);
const values = (figure, target, channel) => valuesOf(directResolver(), figure, target, channel);
const descend = (marks) =>
  marks.flatMap((mark) => (typeof mark === 'string' ? [] : [mark, ...descend(mark.children)]));
const tagged = (figure, wanted) =>
  descend(pageGraphics(sceneOf(figure))).filter(({ tag }) => tag === wanted);
const words = (figure, tag = 'text') => tagged(figure, tag).map(({ children }) => children[0]);
const stored = (graph) => ({ ...graph, styling: { defaults: 1 } });

/** Edges as [source, target, weight]. */
const weighted = (count, ...edges) =>
  graphOf(count, edges, { edges: { weight: edges.map((edge) => edge[2]) } });
const byWeight = { edges: { size: 'weight' } };
const clique = (...nodes) => nodes.flatMap((a, at) => nodes.slice(0, at).map((b) => [a, b]));

describe('signed weights', () => {
  const graph = weighted(4, [0, 1, -0.9], [1, 2, 0.1], [2, 3, 0.9]);

  it('have widths by magnitude and colours by sign', () => {
    const figure = makeFigure(graph, byWeight);
    const [sizes, colors] = ['size', 'color'].map((channel) => values(figure, 'edges', channel));
    expect(sizes[0]).toBe(sizes[2]);
    expect(sizes[0]).toBeGreaterThan(sizes[1] as number);
    expect(colors).toEqual(['#3e7cd0', '#cf4335', '#cf4335']);
    expect(words(figure)).toEqual(expect.arrayContaining(['magnitude of weight', 'negative']));
  });

  it('leave a colour that the user chose', () => {
    const figure = makeFigure(graph, { edges: { size: 'weight', color: 'black' } });
    expect(new Set(values(figure, 'edges', 'color'))).toEqual(new Set(['#000000']));
  });

  it('keep their order in a picture of format version 1', () => {
    const [low, middle] = values(makeFigure(stored(graph), byWeight), 'edges', 'size');
    expect(low).toBeLessThan(middle as number);
  });
});

describe('loops', () => {
  const links = [
    [0, 1, 0.3],
    [0, 2, -0.2],
    [1, 2, 0.5],
  ];
  const diagonal = (weight) => [0, 1, 2].map((node) => [node, node, weight]);

  it.each([{}, { edges: { size: 2 } }])('of correlations are left out, with a word', (options) => {
    const figure = makeFigure(weighted(3, ...links, ...diagonal(1)), options);
    expect(sceneOf(figure).edges.count).toBe(3);
    expect(words(figure)).toContain('The diagonal of ones is not drawn.');
  });

  it('of other weights are drawn, and leave the scale to the other edges', () => {
    const figure = makeFigure(weighted(3, ...links, ...diagonal(50)), byWeight);
    const alone = values(
      makeFigure(weighted(3, ...links, ...diagonal(0.4)), byWeight),
      'edges',
      'size',
    );
    expect(sceneOf(figure).edges.count).toBe(6);
    expect(values(figure, 'edges', 'size').slice(0, 3)).toEqual(alone.slice(0, 3));
    expect(words(figure)).toContain('≥ 0.5');
  });

  it('do not pass for the value of a lone link', () => {
    const figure = makeFigure(weighted(2, [0, 1, 11], [0, 0, 35]), byWeight);
    expect(words(figure)).toContain('≥ 11');
  });
});

describe('a centre', () => {
  const shares = (data, options) =>
    evaluate(withValues(data), 'nodes', 'size', {
      kind: 'sequential',
      field: 'v',
      outRange: [0, 12],
      ...options,
    });

  it('has open ends equally far from it', () => {
    expect(shares([-1, 0, 3], { center: 0 })).toEqual([4, 6, 12]);
    expect(shares([0.5, 1, 8], { center: 1, scale: 'log' })[1]).toBeCloseTo(6);
  });

  it('keeps the ends that are given', () => {
    expect(shares([-1, 0, 1.5, 3], { center: 0, inRange: [-1, 3] })).toEqual([0, 6, 9, 12]);
  });

  it('is refused where it could not be the middle', () => {
    expect(() => shares([1, 2], { center: 0, inRange: [1, 2] })).toThrow(/between the ends/);
    expect(() => shares([1, 2], { center: 1, scale: 'sqrt' })).toThrow(/"lin" and "log"/);
  });

  it('is zero for a diverging colormap, and for no other', () => {
    const zero = (data, cmap) =>
      evaluate(withValues(data), 'nodes', 'color', { kind: 'auto', field: 'v', cmap })[1];
    expect(zero([-1, 0, 3], 'RdBu_r')).toBe(zero([-3, 0, 1], 'RdBu_r'));
    expect(zero([-1, 0, 3], 'turbo')).not.toBe(zero([-3, 0, 1], 'turbo'));
  });
});

describe('communities', () => {
  const links = [...clique(0, 1, 2, 3), ...clique(4, 5, 6), [3, 6], [7, 8]];
  const named = (count, edges) => ({
    ...graphOf(count, edges),
    ids: columnFrom([...'abcdefghijklmnop'.slice(0, count)]),
  });
  const options = { nodes: { color: 'community' } };

  it('are named after their hubs, and the smallest share a row', () => {
    const figure = makeFigure(named(10, links), options);
    expect(words(figure).slice(2, 8)).toEqual(['d', '(4)', 'g', '(3)', 'other', '(3)']);
    expect(words(figure, 'title')).toEqual(['Modularity 0.450']);
  });

  it('keep their numbers where nodes have no names', () => {
    expect(words(makeFigure(graphOf(10, links), options)).slice(2, 5)).toEqual(['0', '(4)', '1']);
  });

  it('keep their colours in a graph that numbers them otherwise', () => {
    const before = makeFigure(named(10, links), options);
    const kept = keptScales(directResolver(), before, true)['nodes.color'];
    const grown = makeFigure(named(13, [...links, ...clique(4, 5, 6, 10, 11, 12)]), options);
    const after = { ...grown, nodes: { color: { ...grown.nodes.color, kept } } };
    const colors = (figure) => values(figure, 'nodes', 'color').slice(0, 7);
    expect(colors(grown)).not.toEqual(colors(before));
    expect(colors(after)).toEqual(colors(before));
  });
});

describe('defaults', () => {
  it('keep the size of an unchanged hub in a larger graph', () => {
    const [before, grown] = [5, 200].map((count) =>
      makeFigure(
        graphOf(count, [
          [0, 1],
          [0, 2],
        ]),
        { nodes: { size: 'degree' } },
      ),
    );
    const kept = keptScales(directResolver(), before, false)['nodes.size'];
    const after = { ...grown, nodes: { size: { ...grown.nodes.size, kept } } };
    expect(values(after, 'nodes', 'size')[0]).toBe(values(before, 'nodes', 'size')[0]);
  });

  it('refit the widths that a graph implies to what a filter shows', () => {
    const styling = { edges: { size: 'weight' }, quantities: true };
    const whole = makeFigure({ ...weighted(4, [0, 1, 1], [1, 2, 2], [2, 3, 90]), styling }, {});
    const filter = { edges: { op: '<', field: 'weight', value: 5 }, refit: true };
    expect(values({ ...whole, filter }, 'edges', 'size')[1]).toBe(
      values(whole, 'edges', 'size')[2],
    );
  });

  it('show long numbers as labels only when asked', () => {
    const graph = { ...graphOf(2), ids: columnFrom(['42421806', '5706568625']) };
    const labels = (options) => values(makeFigure(graph, options), 'nodes', 'label');
    expect(labels({})).toEqual(['', '']);
    expect(labels({ nodes: { label: true } })).toEqual(['42421806', '5706568625']);
  });

  it('colour the two modes', () => {
    const figure = makeFigure(graphOf(3, [[0, 2]], { nodes: { mode: [1, 1, 2] } }), {});
    expect(values(figure, 'nodes', 'color')).toEqual(['#3e7cd0', '#3e7cd0', '#f09b2b']);
  });

  it('give pale nodes no outline of their own where outlines show data', () => {
    const graph = graphOf(2, [], { nodes: { fill: ['white', 'navy'], v: [1, 5] } });
    const figure = makeFigure(graph, { nodes: { color: 'fill', contourSize: 'v' } });
    expect(new Set(values(figure, 'nodes', 'contourColor')).size).toBe(1);
  });

  it('draw the lines of a legend as faint as the edges', () => {
    const links = clique(...Array(40).keys());
    const graph = graphOf(40, links, { edges: { kind: links.map(([a]) => (a % 2 ? 'x' : 'y')) } });
    const figure = makeFigure(graph, { edges: { dash: 'kind' } });
    const [{ attributes }] = tagged(figure, 'line');
    expect(Number(attributes['stroke-opacity'])).toBeCloseTo(
      values(figure, 'edges', 'alpha')[0] as number,
    );
  });
});
