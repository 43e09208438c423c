import fc from 'fast-check';
import { makeFigure } from '../../src/core/binding/build.js';
import { fromJson, pack, toJson, unpack } from '../../src/core/figure/codec.js';
import { directResolver } from '../../src/core/scene/direct.js';
import * as gi from '../../src/index.js';

const COUNT = 7;
const FALLBACK = '#010203';
const check = (property) => fc.assert(property, { seed: 4, numRuns: 40 });

const node = fc.nat(COUNT - 1);
const maybe = (arbitrary) => fc.option(arbitrary, { freq: 4 });
const rows = fc.record({ v: maybe(fc.nat(9)), k: maybe(fc.constantFrom('p', 'q', 'r')) });
const graphs = fc.record({
  directed: fc.boolean(),
  nodes: fc.array(rows, { minLength: COUNT, maxLength: COUNT }),
  links: fc.array(
    fc.tuple(node, node, rows).map(([source, target, row]) => ({ ...row, source, target })),
    { minLength: 1, maxLength: 12 },
  ),
});

const tests = fc.nat(9).chain((n) => {
  const [v, k] = [gi.attribute('v'), gi.attribute('k')];
  return fc.constantFrom(
    v.gt(n),
    v.between(2, n),
    v.le(n).or(k.eq('p')),
    k.isIn(['q', null]).not(),
  );
});
const scales = fc.constantFrom(
  gi.sequential('v', { fallback: FALLBACK }),
  gi.qualitative('v', { cmap: ['red', 'blue'], fallback: FALLBACK }),
);
const leaves = fc.oneof(
  scales,
  fc.constantFrom('gold', 'teal', gi.qualitative('k', { cmap: 'Set1' })),
);

function nestedIn(leaf) {
  return fc.letrec((tie) => {
    const any = tie('any');
    return {
      any: fc.oneof(
        { maxDepth: 3 },
        leaf,
        fc.tuple(any, any, tests).map((parts) => gi.filtering(...parts)),
        fc.tuple(any, any).map((both) => gi.percentile(...both, 'v', { percRange: [20, 70] })),
        fc
          .tuple(node, any, any, any)
          .map(([id, ego, neighbors, other]) =>
            gi.egoMapping(id, { ego, neighbors, egoEdge: ego, other }),
          ),
        fc
          .tuple(any, any, node, any)
          .map(([base, network, id, incoming]) =>
            gi.filterEgoNetwork(base, network, id, { incoming }),
          ),
      ),
    };
  }).any;
}

const ofNodes = nestedIn(leaves);
const borrowed = fc
  .tuple(ofNodes, fc.constantFrom('incoming', 'outgoing', 'matching'))
  .map((parts) => gi.fromNode(...parts));
const styles = fc.oneof(
  fc.tuple(fc.constant('nodes'), ofNodes),
  fc.tuple(fc.constant('edges'), nestedIn(fc.oneof(leaves, borrowed))),
);

const colors = (graph, mapping, target = 'nodes') =>
  gi.evaluate(graph, target, 'color', mapping, { onWarning: () => {} });
const figureOf = (graph, [target, color]) =>
  makeFigure(gi.readGraph(graph), { [target]: { color } });

it('gives each element what one of the two nested mappings gives it alone', () => {
  check(
    fc.property(graphs, ofNodes, ofNodes, tests, (graph, base, matched, test) => {
      const [below, above] = [colors(graph, base), colors(graph, matched)];
      const passes = colors(graph, gi.filtering('black', 'white', test));
      colors(graph, gi.filtering(base, matched, test)).forEach((color, i) => {
        expect(passes[i] === '#ffffff' ? [below[i], above[i]] : [below[i]]).toContain(color);
      });
    }),
  );
});

it('keeps a fallback through any number of filters, and onto edges', () => {
  const layers = fc.array(fc.tuple(fc.constantFrom('gold', 'teal'), tests), { maxLength: 5 });
  check(
    fc.property(graphs, scales, layers, (graph, scale, filters) => {
      const mapping = filters.reduce((base, layer) => gi.filtering(base, ...layer), scale);
      const isMissing = graph.nodes.map(({ v }) => v === null);
      expect(colors(graph, mapping).map((color) => color === FALLBACK)).toEqual(isMissing);
      const onEdges = gi.filtering(gi.fromNode(mapping, 'outgoing'), 'white', () => true);
      expect(colors(graph, onEdges, 'edges')).toEqual(
        graph.links.map(({ target }) => (isMissing[target] ? FALLBACK : '#ffffff')),
      );
    }),
  );
});

it('lists in its legends only values that elements have, and no element twice', () => {
  check(
    fc.property(graphs, styles, (graph, style) => {
      const { values, guides } = directResolver().channel(
        figureOf(graph, style),
        style[0],
        'color',
      );
      const left = new Map();
      for (const value of values) left.set(value, (left.get(value) ?? 0) + 1);
      for (const { value, count = 0 } of guides.flatMap(({ entries }) => entries)) {
        left.set(value, left.get(value) - count);
        expect(left.get(value)).toBeGreaterThanOrEqual(0);
      }
    }),
  );
});

it('means the same after a trip through bytes or JSON', () => {
  check(
    fc.property(graphs, styles, (graph, [target, inner]) => {
      const mapping = gi.filtering(inner, 'white', (_, index) => index === 0);
      const { color } = figureOf(graph, [target, mapping])[target];
      const expected = colors(graph, mapping, target);
      for (const copy of [
        unpack(pack(color)),
        fromJson(JSON.parse(JSON.stringify(toJson(color)))),
      ]) {
        expect(copy).toEqual(color);
        expect(colors(graph, copy, target)).toEqual(expected);
      }
    }),
  );
});
