import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { readFigureFile } from '../../src/core/storage/file.js';
import { readFigure } from '../../src/core/figure/read.js';
import { paintSvg } from '../../src/core/paint/svg/index.js';
import { directResolver } from '../../src/core/scene/direct.js';
import { LIGHT } from '../../src/core/style/theme.js';
import { GraphinkError } from '../../src/index.js';

const FOLDER = 'tests/fixtures/v1';
const NAMES = readdirSync(FOLDER).filter((name) => name.endsWith('.graphink'));

const open = (json) => readFigureFile(JSON.stringify(json));
const sceneOf = (json) => directResolver().scene(open(json), { width: 640, height: 480 }, LIGHT);
const svgOf = (json) => paintSvg(sceneOf(json));
const fixed = (value) => ({ kind: 'fixed', value });

/** With plain lists, so that single numbers can be changed. */
function fixture(name) {
  const figure = readFigureFile(readFileSync(`${FOLDER}/${name}`, 'utf8'));
  const plain = (_, value) => (ArrayBuffer.isView(value) ? [...value] : value);
  return JSON.parse(JSON.stringify(figure, plain));
}

function ring(count, parts = {}) {
  const source = [...Array(count).keys()];
  const target = source.map((node) => (node + 1) % count);
  const ids = { type: 'number', values: source };
  const graph = { nodeCount: count, directed: true, source, target, ids, nodes: [], edges: [] };
  return { version: 1, graph, layout: { kind: 'circos' }, ...parts };
}

/** Every object or list within `value`, with each of its keys. */
function placesIn(value) {
  if (typeof value !== 'object' || value === null) return [];
  return Object.keys(value).flatMap((key) => [[value, key], ...placesIn(value[key])]);
}

describe('a damaged figure', () => {
  const nonFinite = ['NaN', 'Infinity', '-Infinity'].map(($number) => ({ $number }));
  const numbers = [0, -1, 0.5, 7, 1e9, 1e308, -1e308, 5e-324, ...nonFinite];
  const words = ['', 'age', 'team', 'weight', 'degree', 'log', 'eqhist', 'matrix', 'constructor'];
  const others = [undefined, null, true, [], {}, [[]], [null], { toString: 1 }, { $number: {} }];
  const change = fc.record({ where: fc.nat(), what: fc.nat(), how: fc.nat(3) });
  const draws = fc.noBias(fc.array(change, { minLength: 1, maxLength: 2 }));

  /** Most changes keep the type, so that they get past the gate and reach the evaluators. */
  function mutate(figure, { where, what, how }, graphIsSpared) {
    const inGraph = new Set(graphIsSpared ? placesIn(figure.graph).map(([owner]) => owner) : []);
    const places = placesIn(figure).filter(([owner]) => !inGraph.has(owner));
    const [owner, key] = places[where % places.length];
    const parts = places.map(([other, name]) => other[name]);
    const alike = { number: numbers, string: words }[typeof owner[key]] ?? parts;
    const pool = how === 0 ? [...others, ...numbers, ...words] : alike;
    owner[key] = structuredClone(pool[what % pool.length]);
  }

  it.each(NAMES)('gives a picture or a GraphinkError: %s', (name) => {
    const property = fc.property(draws, fc.boolean(), (changes, graphIsSpared) => {
      const figure = fixture(name);
      if (graphIsSpared) delete figure.settled;
      for (const one of changes) mutate(figure, one, graphIsSpared);
      try {
        const scene = sceneOf(figure);
        expect([...scene.nodes.xy].filter((value) => !Number.isFinite(value))).toEqual([]);
        expect(paintSvg(scene).match(/<[^>]*(NaN|Infinity|undefined)[^>]*>/)).toBeNull();
      } catch (error) {
        if (!(error instanceof GraphinkError)) throw error;
      }
    });
    fc.assert(property, { seed: 9, numRuns: 100, endOnFailure: true });
  });

  it.each([
    [{ nodes: { colour: fixed('red') } }, 'nodes has no field "colour". Did you mean "color"?'],
    [{ nodes: { size: { kind: 'auto' } } }, 'nodes.size.field is missing'],
    [{ nodes: { size: { kind: 'sequential', field: 'degree', post: { pending: 0 } } } }, 'post.at'],
    [{ moved: { nodes: [0.5], xy: [0, 0] } }, 'moved.nodes[0] must be a number that fits'],
    [{ moved: { nodes: [6], xy: [0, 0] } }, 'names a node that is not there'],
    [{ settled: [0, 0, 1, 1, 2, null] }, 'settled must hold finite numbers'],
  ])('is told where: %j', (parts, message) => {
    expect(() => open(ring(3, parts))).toThrow(message);
  });
});

it('reports a mapping of an attribute that was stored without its values', () => {
  const figure = ring(3, { nodes: { size: { kind: 'sequential', field: 'age' } } });
  figure.graph.nodes.push({ name: 'age' });
  expect(() => svgOf(figure)).toThrow(GraphinkError);
});

it('says that a figure is newer before anything else', () => {
  const figure = { version: 3, graph: { $array: 'f16' }, novelty: true };
  expect(() => open(figure)).toThrow(/format version 3.*Upgrade graphink/);
});

it('keeps the identity of what it has read, so that a restyle repeats no work', () => {
  const figure = ring(3, { nodes: { size: { kind: 'fixed', column: ring(3).graph.ids } } });
  const [first, second] = [readFigure(figure), readFigure({ ...figure, options: { title: 'x' } })];
  expect(second.graph.source).toBe(first.graph.source);
  expect(second.graph.ids).toBe(first.graph.ids);
  expect(second.nodes.size).toBe(first.nodes.size);
});

describe('a small file that asks for much', () => {
  const where = { op: '>', field: 'degree', value: 1 };
  const nest = (depth, wrap, leaf = fixed('red')) =>
    depth === 0 ? leaf : wrap(nest(depth - 1, wrap, leaf));
  const both = (inner) => ({ kind: 'filter', where, base: inner, matched: inner });
  const fine = { kind: 'sequential', field: 'degree', scale: 'eqhist', bins: 2 ** 24 };
  const atlas = (options) => ({ layout: { kind: 'forceatlas2', ...options } });

  it.each([
    ['parts', ring(3, { nodes: { color: nest(11, both) } })],
    ['bins', ring(3, { nodes: { color: nest(2, both, fine) } })],
    ['deep', ring(3, { nodes: { color: nest(500, (base) => ({ ...both(fixed('red')), base })) } })],
    ['minutes', ring(3, atlas({ iterations: 1e9 }))],
    ['minutes', ring(9000, atlas({ barnesHutTheta: 0 }))],
    ['characters', ring(3, { options: { title: 'x'.repeat(10_001) } })],
  ])('is refused: %s', (word, figure) => {
    expect(() => open(figure)).toThrow(word);
  });

  const centre = { index: 0 };
  it.each([
    (base) => ({ kind: 'filter', where, base, matched: fixed('blue') }),
    (matched) => ({
      kind: 'percentile',
      field: 'degree',
      range: [0, 50],
      base: fixed('blue'),
      matched,
    }),
    (other) => ({ kind: 'ego', centre, other }),
    (base) => ({ kind: 'egoNetwork', centre, base }),
    (network) => ({ kind: 'egoNetwork', centre, base: fixed('blue'), network }),
  ])('evaluates each nested mapping once: %#', (wrap) => {
    expect(svgOf(ring(5, { nodes: { color: nest(90, wrap) } }))).toContain('<svg');
  });

  it.each(['label', 'labelFont'])('does not repeat a long %s for each node', (channel) => {
    const nodes = { label: fixed('a'), [channel]: fixed('wide, '.repeat(20_000)) };
    expect(svgOf(ring(100, { nodes })).length).toBeLessThan(200_000);
  });
});

describe('markup', () => {
  const TEXTS = [
    '</script><script>x()',
    ']]><a href="//h">',
    `'" onload="x()`,
    'url(//h/a)',
    "a');fill:url(//h)",
  ];

  function elementsOf(svg) {
    const [parser, elements, texts] = [new SaxesParser(), [], []];
    parser.on('opentag', (tag) => elements.push(tag));
    parser.on('text', (text) => texts.push(text));
    parser.write(svg).close();
    return { elements, text: texts.join('') };
  }

  function withEverywhere(text, layout) {
    const column = { type: 'category', codes: [0, 1, 0], levels: [text, 'plain'] };
    const field = { attribute: text };
    const label = { kind: 'auto', field };
    const shared = { label, labelFont: fixed(text), color: { ...label, title: text } };
    const cmap = { name: text, colors: ['red', 'blue'] };
    const contourColor = { kind: 'sequential', field: 'degree', cmap, icon: text };
    const size = {
      kind: 'filter',
      where: { op: '==', field, value: text },
      base: fixed(9),
      matched: fixed(20),
    };
    const attributes = [{ name: text, column }];
    const graph = { ...ring(3).graph, ids: column, nodes: attributes, edges: attributes };
    const options = { title: text, description: text, tooltip: [text] };
    return {
      version: 1,
      graph,
      nodes: { ...shared, contourColor, size },
      edges: shared,
      layout,
      options,
    };
  }

  it.each(TEXTS)('stays text in the SVG: %s', (text) => {
    const x = { column: ring(3).graph.ids, name: text };
    const notes = [{ text, at: [1, 1], ha: 'left', va: 'top', rotation: 0 }];
    for (const layout of [
      { kind: 'circos', groupBy: { attribute: text }, groupLabels: true },
      { kind: 'given', x, y: x, axes: true },
      { kind: 'drawn', x, y: x, notes },
    ]) {
      const { elements, text: shown } = elementsOf(svgOf(withEverywhere(text, layout)));
      expect(shown).toContain(text);
      expect(
        elements.filter(({ name }) => /^(script|a|style|image|foreignObject)$/.test(name)),
      ).toEqual([]);
      for (const [name, value] of elements.flatMap(({ attributes }) =>
        Object.entries(attributes),
      )) {
        // Within a quoted font name, `url(` is only a name.
        const live = name === 'font-family' ? value.replace(/'[^'\\]*'/g, '') : value;
        expect(name).not.toMatch(/^on/);
        if (!name.startsWith('aria-')) expect(live).not.toMatch(/url\((?!#)/);
        if (name.endsWith('href')) expect(value).toMatch(/^#/);
      }
    }
  });

  it.each(['color', 'shape', 'pattern', 'contourColor'])('cannot make %s load a URL', (channel) => {
    expect(() => svgOf(ring(3, { nodes: { [channel]: fixed('url(//h/a)') } }))).toThrow(
      GraphinkError,
    );
  });
});
