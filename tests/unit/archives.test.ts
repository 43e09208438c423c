import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { GraphinkError } from '../../src/core/errors.js';
import { rows, workbook, zip } from './archives.js';
import { read } from './reading.js';

const GML = 'graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] ]';
const EDGES = 'from,to\na,b\nb,c\n';
const NODES = 'id;team\na;x\nb;x\nc;y\n';
const PAIR = { pairs: 'a>b b>c', nodes: { team: ['x', 'x', 'y'] } };

it.each([
  { 'a.gml': GML },
  { 'karate.txt': 'The file karate.gml has a club.', 'karate.gml': GML },
  { 'd/': '', 'd/a.gml': GML, '__MACOSX/d/._a.gml': 'x', 'd/.DS_Store': 'x', 'README.txt': 'x y' },
  { 'a.gml.gz': gzipSync(GML), 'readme.html': '<p>' },
  { 'a.xlsx': workbook({ Edges: rows('from,to 1,2') }) },
])('reads the one graph in an archive (%#)', (files) => {
  expect(read(zip(files))).toMatchObject({ pairs: '1>2', warnings: [] });
});

it('reads Zip64', () => {
  expect(read(readFileSync('tests/unit/workbooks/zip64.zip'))).toMatchObject(PAIR);
});

it.each([
  { 'got-nodes.csv': NODES, 'got-edges.csv': EDGES },
  { 'x/a.nodes': NODES, 'x/a.edges': EDGES, LICENSE: 'x' },
  { 'staff.csv': NODES, 'calls.csv': EDGES },
])('reads a pair of nodes and edges (%#)', (files) => {
  expect(read(zip(files))).toMatchObject({ ...PAIR, warnings: [] });
});

it('says what it leaves out', () => {
  const graph = read(zip({ 'edges.csv': EDGES, 'nodes.csv': NODES, 'gprops.csv': 'a,b' }));
  expect(graph).toMatchObject({ ...PAIR, warnings: ['this leaves out "gprops.csv".'] });
});

/** An archive whose directory gives another size for its first member. */
function withSize(archive, size) {
  const bytes = Buffer.from(archive);
  bytes.writeUInt32LE(size, bytes.indexOf('PK\x01\x02') + 24);
  return bytes;
}

it.each([
  [zip({ 'a.gml': GML, 'b.gml': GML }), 'which holds "a.gml", "b.gml". Unpack it'],
  [zip({ 'a.csv': EDGES, 'b.csv': EDGES }), 'which holds "a.csv", "b.csv"'],
  [zip({ 'edges1.csv': EDGES, 'edges2.csv': EDGES, 'nodes.csv': NODES }), 'holds "edges1.csv"'],
  [zip({ 'README.md': 'a b' }), 'which holds "README.md"'],
  [zip({}), 'a.zip: the archive is empty.'],
  [zip({ 'b.zip': zip({ 'a.gml': GML }) }), 'b.zip: this is an archive in an archive'],
  [zip({ 'd/a.gml': 'graph [' }), 'a.zip: d/a.gml: line 1'],
  [zip({ Project_xml: '<a/>' }), 'this is a Gephi project'],
  [withSize(zip({ 'a.gml': GML }), 500_000_001), 'over 500 MB when decompressed'],
  [withSize(zip({ 'a.gml': new Uint8Array(1e6) }), 10), 'the file is damaged'],
])('refuses with the cause (%#)', (data, message) => {
  expect(() => read(data, { name: 'a.zip' })).toThrow(message);
});

it.each([
  ['archive', zip({ 'edges.csv': EDGES, 'nodes.csv': NODES })],
  ['stored archive', zip({ 'edges.csv': EDGES }, { level: 0 })],
  ['Zip64 archive', readFileSync('tests/unit/workbooks/zip64.zip')],
  ['workbook', workbook({ Edges: rows('from,to a,b b,c') })],
])('gives the same edges or our own error for a damaged %s', (_, whole) => {
  // Without its first bytes, it is no archive.
  const place = fc.integer({ min: 4, max: whole.length - 1 });
  const changed = fc
    .array(fc.tuple(place, fc.nat(255)), { minLength: 1, maxLength: 3 })
    .map((changes) => Object.assign(Uint8Array.from(whole), Object.fromEntries(changes)));
  const cut = place.map((length) => whole.subarray(0, length));
  const property = fc.property(fc.oneof(changed, changed, cut), (bytes) => {
    let graph;
    try {
      graph = read(bytes);
    } catch (error) {
      return expect(error).toBeInstanceOf(GraphinkError);
    }
    expect(graph.pairs).toBe(PAIR.pairs);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
