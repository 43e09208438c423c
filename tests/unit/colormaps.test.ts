import { checkedFigure } from '../../src/api/figure.js';
import { followMappers } from '../../src/api/follow.js';
import * as gi from '../../src/index.js';

const GRAPH = { nodes: ['a', 'b'] };
const PAIR = ['#ff0000', '#0000ff'];

it('puts a registered table in place of its name, in mappings and mappers', () => {
  gi.registerCmap('pair', PAIR);
  const mapping = gi.sequential([0, 1], { cmap: 'cmr.pair' });
  expect(mapping.cmap).toEqual({ name: 'cmr.pair', colors: PAIR });
  expect(gi.evaluate(GRAPH, 'nodes', 'color', mapping)).toEqual(PAIR);
  for (const palette of ['cmr.pair', gi.getSubCmap('cmr.pair', 0, 1)]) {
    expect(new gi.LinearColorMapper({ palette }).map([0, 1])).toEqual(PAIR);
  }
  expect(() => gi.registerCmap('pair', PAIR)).toThrow('"cmr.pair" is taken');
});

it.each([
  ['commented', '\ufeff// Two\r\n# r g b\r\n1 0 0 // red\r\n\r\n0\t0\t1e0\r\n'],
  ['commas', '255, 0, 0\n0,0,255,\n'],
  ['hex', '#F00\n0000ff'],
])('reads a text file: %s', (name, contents) => {
  gi.importCmaps({ name: `maps/cm_${name}.txt`, contents });
  expect(gi.parseColormap(`cmr.${name}`).colors).toEqual(PAIR);
});

it.each([
  ['cm_bad.txt', '0 0 0\n\n0 1', 'line 3: expected three numbers'],
  ['cm_bad.txt', '0,5 0,5 0,5', 'line 1: expected three numbers'],
  ['cm_bad.txt', '0 0 0\n0 0 256', 'line 2: 256 is not'],
  ['cm_bad.txt', '0.1 0.2 0.3\n0.4 5 0.6', 'line 2: [0.4,5,0.6] exceeds 1'],
  ['cm_bad.txt', '', 'it holds no colours'],
  ['cm_bad.jscm', '{\n"colors": "ff00"}', 'line 2: "colors"'],
  ['cm_bad.jscm', '{\n"a": 1,\n}', 'line 3: this is not valid JSON'],
  ['cm_bad.jscm', '{"xp": []}', 'it has no "colors"'],
  ['cm_bad.npy', '0 0 0', 'this is not a .npy file'],
  ['cm_ocean.txt', '0 0 0', 'the name "cmr.ocean" is taken'],
  ['bad.txt', '0 0 0', "a colormap's file must be named"],
])('refuses %s with %j, and registers none of the files', (name, contents, message) => {
  const files = [
    { name: 'cm_good.txt', contents: '0 0 0' },
    { name, contents },
  ];
  expect(() => gi.importCmaps(files)).toThrow(`${name}: ${message}`);
  expect(() => gi.parseColormap('cmr.good')).toThrow('unknown colormap');
});

it('gives a legend entry to pictures that use the mapping, until they end', () => {
  const heat = gi.sequential([0, 1], { cmap: 'magma' });
  const options = { nodes: { color: gi.filtering('grey', heat, gi.measure('degree').lt(1)) } };
  const [changes, life] = [[], new AbortController()];
  followMappers(checkedFigure(GRAPH, options), (part) => changes.push(part), life.signal, options);
  gi.setCmapLegendEntry(heat, 'Heat');
  expect(JSON.stringify(changes[0].nodes.color)).toContain('"icon":"Heat"');
  life.abort();
  gi.setCmapLegendEntry(heat, 'Warmth');
  expect(changes).toHaveLength(1);
  expect(gi.toSvg(GRAPH, options)).toContain('Warmth');
});

it('keeps a legend entry when its mapper changes', () => {
  const mapper = new gi.LinearColorMapper({ palette: PAIR });
  const color = mapper.of([0, 1]);
  gi.setCmapLegendEntry(color, 'Heat');
  mapper.high = 5;
  expect(gi.toSvg(GRAPH, { nodes: { color } })).toContain('Heat');
});
