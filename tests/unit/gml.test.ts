import fc from 'fast-check';
import { readGraph } from '../../src/core/io/formats/read.js';
import {
  damaged,
  expectEveryCutRejected,
  expectGraphOrOwnError,
  table,
  values,
} from './reading.js';

const SAMPLE = `# A comment
Creator "yFiles"
graph [
  directed 1
  edge [ source 7 target "b" weight 1.5 graphics [ fill "#000000" width 2 ] ]
  edge [ source "7" target b ] # repeated
  node [ id 7 label "Café # [1]" graphics [ x 1.0 y -2.E1 w 30 fill "#FFCC00" ] ]
  node [ id "b" label "two
lines" graphics [ x 3 y 4 ] home [ city "Oslo" ] ]
]`;

it('reads ids as written, repeated edges before their nodes, and sparse nested attributes', () => {
  const graph = readGraph(SAMPLE);
  expect(values(graph.ids)).toEqual([7, 'b']);
  expect([graph.directed, ...graph.source, ...graph.target]).toEqual([true, 0, 0, 1, 1]);
  expect(table(graph.edges).weight).toEqual([1.5, null]);
  expect(table(graph.nodes)).toMatchObject({
    label: ['Café # [1]', 'two\nlines'],
    'graphics.y': [-20, 4],
    'home.city': [null, 'Oslo'],
  });
});

it("names the attributes that hold the file's styling", () => {
  expect(readGraph(SAMPLE).styling).toEqual({
    nodes: { label: 'label', color: 'graphics.fill', size: 'graphics.w' },
    edges: { color: 'graphics.fill', size: 'graphics.width' },
    position: { x: 'graphics.x', y: 'graphics.y', yDown: true },
  });
  expect(readGraph(SAMPLE.replace('yFiles', 'Gephi')).styling.position.yDown).toBe(false);
  expect(readGraph(SAMPLE.replace('x 3', '')).styling.position).toBeUndefined();
});

it('is undirected unless the file or the caller says otherwise', () => {
  expect(readGraph('graph [ ]')).toMatchObject({ directed: false, nodeCount: 0 });
  expect(readGraph(SAMPLE, { directed: false }).directed).toBe(false);
});

it.each([
  ['v "A&M &amp;lt; &eacute;&#233;&#x1F600; &nope; &#9999999;"', 'A&M &lt; éé😀 &nope; &#9999999;'],
  ['v NAN', null],
  ['v +INF', Infinity],
  ['v -Inf', -Infinity],
  ['v "12"', '12'],
  ['v 9007199254740993', '9007199254740993'],
  ['v 1 v 2 v "c"', [1, 2, 'c']],
  ['v "_networkx_list_start" v 1', [1]],
])('reads %s', (pairs, value) => {
  expect(table(readGraph(`graph [ node [ id 0 ${pairs} ] ]`).nodes).v).toEqual([value]);
});

it('gives a node with no id an unused one', () => {
  expect(values(readGraph('graph [ node [ ] node [ id 0 ] ]').ids)).toEqual([1, 0]);
});

it.each([
  ['UTF-8 with a mark', Buffer.from(`\ufeff${SAMPLE}`)],
  ['UTF-16 with a mark', Buffer.from(`\ufeff${SAMPLE}`, 'utf16le')],
  ['unmarked big-endian UTF-16', Buffer.from(SAMPLE, 'utf16le').swap16()],
  ['UTF-32', new Uint8Array(Uint32Array.from(SAMPLE, (char) => char.codePointAt(0)).buffer)],
  ['Latin-1', Buffer.from(SAMPLE, 'latin1')],
  ['CRLF', SAMPLE.replaceAll('\n', '\r\n')],
  ['CR', SAMPLE.replaceAll('\n', '\r')],
])('reads the same graph from %s', (_, data) => {
  expect(readGraph(data)).toEqual(readGraph(SAMPLE));
});

it('takes a code page by name, and holds a file to the one named', () => {
  const bytes = Buffer.from('graph [\nnode [ id "\x88\xdf" ] ]', 'latin1');
  expect(values(readGraph(bytes).ids)).toEqual(['ˆß']);
  expect(values(readGraph(bytes, { encoding: 'CP1251' }).ids)).toEqual(['€Я']);
  expect(() => readGraph(bytes, { encoding: 'utf8' })).toThrow('line 2: this is not UTF-8');
  expect(() => readGraph(bytes, { encoding: 'utf-9' })).toThrow('Did you mean "utf-8"?');
});

it("keeps a replacement character that is the file's own", () => {
  expect(values(readGraph(Buffer.from('graph [ node [ id "é\ufffd" ] ]')).ids)).toEqual([
    'é\ufffd',
  ]);
});

it.each([
  [' \n', 'the file is empty'],
  ['graph [\nnode [\nid 1', 'line 3: the file ends with no "]" for the list opened on line 2'],
  ['graph [\nnode [ label "a\n] ]', 'line 2: the file ends inside the string'],
  [
    'graph [\nnode [ label "a ]\nnode [ label "b" ] ]',
    'line 3: the file ends inside the string that starts here. The string on line 2 may lack',
  ],
  ['graph [\nnode [ id\nlabel "a" ] ]', 'line 2: "id" has no value'],
  ['graph [\nnode [ w 1,5 ] ]', 'line 2: "w" is "1,5"'],
  ['graph [\nnode [ id 1 ]\nnode [ id 1 ] ]', 'line 3: the node on line 2 already has the id 1'],
  ['graph [ node [ id 1 ]\nedge [ source 1 target 2 ] ]', "line 2: this edge's target is 2"],
  ['graph [\nedge [ target 2 ] ]', 'line 2: this edge has no "source"'],
  ['graph [ ]\nnode [ id 1 ]', 'line 2: this node is outside'],
  ['graph [ ]\ngraph [ ]', 'line 2: a second graph'],
  ['graph [ ]\n]', 'line 2: this "]" closes no list'],
  [`graph [ ${'a [ '.repeat(100)}`, 'line 1: lists are nested more than 64 deep'],
])('names the file, the line and the cause (%#)', (text, message) => {
  expect(() => readGraph(text, { name: 'a.gml' })).toThrow(`a.gml: ${message}`);
});

it('lists the formats when it cannot tell or is given a wrong one', () => {
  expect(() => readGraph('<!doctype html><p>graph [ ]')).toThrow('`format` are "gml"');
  expect(() => readGraph(SAMPLE, { format: 'gm' })).toThrow('Did you mean "gml"?');
});

it('rejects a file cut short at any point', () => expectEveryCutRejected(SAMPLE, 'gml'));

it('gives a graph or our own error after any edit', () => {
  expectGraphOrOwnError(damaged(SAMPLE), fc.constant({ format: 'gml' }), 200);
});

it('reads back any labels and numbers', () => {
  const node = fc.tuple(
    fc.string({ unit: 'binary' }),
    fc.double({ min: -1e15, max: 1e15, noNaN: true }),
  );
  const property = fc.property(fc.array(node, { minLength: 1 }), (nodes) => {
    const escape = (text) => text.replace(/["&\r]/g, (char) => `&#${char.charCodeAt(0)};`);
    const lists = nodes.map(
      ([label, v], id) => `node [ id ${id} label "${escape(label)}" v ${v} ]`,
    );
    expect(table(readGraph(Buffer.from(`graph [ ${lists.join('\n')} ]`)).nodes)).toEqual({
      label: nodes.map(([label]) => label),
      v: nodes.map(([, v]) => v + 0),
    });
  });
  fc.assert(property, { seed: 1 });
});
