import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { readGraph } from '../../src/api/read.js';
import { rows, workbook, workbookParts, zip } from './archives.js';
import { damaged, expectGraphOrOwnError, read } from './reading.js';

const sample = (name) => readFileSync(`tests/unit/workbooks/${name}.xlsx`);
const EDGES = rows('from,to a,b b,c a,c');
const NODES = rows('id,team a,x b,x c,y d,y');
const TEAMS = { team: ['x', 'x', 'y', 'y'] };

it('reads a workbook of one sheet', () => {
  const graph = read(sample('plain'));
  expect([graph.nodeCount, graph.source.length, graph.warnings]).toEqual([3, 2, []]);
});

it('reads each type of cell, and leaves out titles, totals, notes and hidden sheets', () => {
  const graph = read(sample('types-xlsxwriter'));
  expect(graph.pairs).toBe('Zoë>Bo, "Jr" Bo, "Jr">#tag #tag>Zoë');
  expect(graph.edges).toEqual({
    weight: [1.5, null, 4500],
    day: [Date.UTC(2024, 1, 1), Date.UTC(1900, 1, 1), Date.UTC(2024, 1, 1, 12, 30)],
    answered: [true, false, null],
    length: ['26:30:00', '00:00:45', null],
    code: ['007', '012', null],
  });
  expect(graph.nodes).toEqual({ team: ['a\nb', '_x0041_', 'c', 'c'] });
  expect(graph.warnings).toEqual([
    'sheet "Calls": an error such as #N/A is read as missing in 1 cell, first in row 5.',
  ]);
  expect(readGraph(sample('types-xlsxwriter'), { onWarning() {} }).reading).toContain(
    'format: xlsx.\nsheet: "Calls", with the nodes of "Staff". Change with `sheet`.',
  );
  expect(read(sample('types-xlsxwriter'), { sheet: 'Edges' }).pairs).toBe('old>older');
});

it('reads dates from 1904 and merged cells, and warns of a formula with no result', () => {
  const graph = read(sample('1904-openpyxl'));
  expect(graph.pairs).toBe('1>2 1>3 3>2');
  expect(graph.edges).toEqual({
    day: [Date.UTC(2024, 1, 1), Date.UTC(1904, 0, 2), null],
    weight: [null, 3, 4],
  });
  expect(graph.warnings).toEqual([expect.stringContaining('no stored result in 1 cell')]);
});

it.each([
  { Nodes: NODES, Edges: EDGES },
  { Sheet1: NODES, Sheet2: EDGES, Sheet3: [] },
  { Sheet1: EDGES, Colours: rows('id,hex x,red y,blue'), Sheet3: NODES },
  { Notes: rows('from,to me,you you,me'), Elements: NODES, Connections: EDGES },
  { Edges: [], Data: EDGES, People: NODES },
  { Nodes: NODES, Links: rows(',,Title  ,,from,to ,,a,b ,,b,c  ,,a,c') },
])('finds the edges and the nodes (%#)', (sheets) => {
  expect(read(workbook(sheets))).toMatchObject({
    pairs: 'a>b b>c a>c',
    nodes: TEAMS,
    warnings: [],
  });
});

it('joins a sheet that describes most of the nodes, and warns of the others', () => {
  const { nodes, warnings } = read(workbook({ Sheet1: EDGES, Sheet2: rows('id,age a,1 b,2') }));
  expect(nodes).toEqual({ age: [1, 2, null] });
  expect(warnings).toEqual([expect.stringContaining('sheet "Sheet2": no row describes 1 node')]);
});

it("reads NodeXL's template", () => {
  const graph = read(
    workbook({
      Edges: [
        [null, null, 'Visual Properties', null, 'Labels', 'Do Not Edit'],
        ['Vertex 1', 'Vertex 2', 'Color', 'Width', 'Label', 'ID'],
        ['a', 'b', null, 2, null, 3],
        ['b', 'c', null, 5, null, 4],
      ],
      Vertices: rows(',Labels,Other,Other Vertex,Label,ID,team a,,3,x b,,4,x c,,5,y d,,6,y'),
      'Group Edges': rows('from,to G1,G2 G2,G1'),
      'Group Vertices': rows('Group,Vertex G1,a G1,b G2,c'),
      Misc: [['Graph Directedness', 'Directed']],
    }),
  );
  expect(graph).toMatchObject({ pairs: 'a>b b>c', directed: true, nodes: TEAMS, warnings: [] });
  expect(graph.edges).toEqual({ Width: [2, 5], ID: [3, 4] });
});

it('warns of a close call, which `sheet` settles', () => {
  const book = workbook({
    'Edges 2019': EDGES,
    'Edges 2020': rows('from,to a,b b,d'),
    'Nodes 2019': NODES,
    'Nodes 2020': rows('id,age a,1 b,2 d,3'),
  });
  expect(read(book).warnings).toEqual([
    'the sheet "Edges 2019" is read, but "Edges 2020" could be meant. Choose with `sheet`.',
  ]);
  for (const sheet of ['Edges 2020', 'edges 2020', 1]) {
    const expected = { pairs: 'a>b b>d', nodes: { age: [1, 2, 3] }, warnings: [] };
    expect(read(book, { sheet })).toMatchObject(expected);
  }
});

it('takes a workbook as `nodes`', () => {
  const nodes = workbook({ One: rows('id,hex x,red y,blue'), Two: NODES });
  expect(read('from,to\na,b\nb,c', { nodes })).toMatchObject({ nodes: TEAMS, warnings: [] });
  expect(read('from,to\nx,y', { nodes, sheet: 0 }).nodes).toEqual({ hex: ['red', 'blue'] });
  const book = workbook({ Edges: EDGES, Nodes: rows('id,age a,1') });
  expect(read(book, { nodes, sheet: 'Edges' }).nodes).toEqual(TEAMS);
});

it('draws the edges when its sheet of nodes has a mistake, and gives the row', () => {
  const Nodes = [['id', 'team'], ['a', 'x\ny'], [], ['a', 'z']];
  const { pairs, warnings } = read(workbook({ Edges: EDGES, Nodes }), { name: 'a.xlsx' });
  expect(pairs).toBe('a>b b>c a>c');
  expect(warnings).toEqual([expect.stringMatching(/^a.xlsx: sheet "Nodes": row 4: .* row 2 /)]);
});

it('keeps stored numbers whatever `decimal` says of text', () => {
  const Edges = [EDGES[0].concat('weight'), ['a', 'b', 1.234], ['b', 'c', '2,5']];
  expect(read(workbook({ Edges }), { decimal: ',' }).edges).toEqual({ weight: [1.234, 2.5] });
});

it('reads a matrix', () => {
  const graph = read(workbook({ Sheet1: rows(',a,b,c a,0,1,0 b,0,0,2 c,0,0,0') }));
  expect(graph).toMatchObject({ pairs: 'a>b b>c', directed: true, edges: { weight: [1, 2] } });
});

const FAR_APART = Array.from(
  { length: 40_000 },
  (_, row) => `<row><c r="${row ? 'A' : 'XFD'}${row + 1}"><v>1</v></c></row>`,
).join('');

it.each([
  [workbook({ Edges: EDGES }), { sheet: 'Egdes' }, 'no sheet "Egdes". The sheets are "Edges".'],
  [workbook({ Edges: EDGES }), { sheet: 1 }, 'no sheet 1. Positions start at 0.'],
  [workbook({ Edges: EDGES }), { format: 'gml' }, 'unknown format of a workbook "gml"'],
  [workbook({ A: EDGES, B: [] }), { sheet: 'B' }, 'sheet "B": the sheet is empty.'],
  [workbook({ A: [] }), {}, 'the workbook is empty.'],
  [workbook({ A: FAR_APART }), {}, 'over 500 MB as text'],
  ['a,b', { sheet: 0 }, '`sheet` chooses among the sheets of a workbook'],
  [Buffer.from('d0cf11e0a1b11ae1', 'hex'), {}, 'an old Excel file (.xls)'],
  [zip({ mimetype: 'a', 'META-INF/manifest.xml': 'a' }), {}, 'such as .ods. Save it as .xlsx'],
])('refuses with the cause (%#)', (data, options, message) => {
  expect(() => read(data, options)).toThrow(message);
});

it('reads back any ids', () => {
  const piece = fc.constantFrom(...'ab,;"#%/<&é\n\t ');
  const id = fc.array(piece, { maxLength: 4 }).map((pieces) => `${pieces.join('')}z`.trim());
  const property = fc.property(fc.array(fc.tuple(id, id), { minLength: 1 }), (pairs) => {
    const graph = read(workbook({ Sheet1: [['source', 'target'], ...pairs] }));
    expect(graph.pairs).toBe(pairs.map((pair) => pair.join('>')).join(' '));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

it('gives a graph or our own error for a workbook with any part damaged', () => {
  const real = Object.entries(unzipSync(sample('types-xlsxwriter')))
    .filter(([path]) => !/theme|docProps|chart|drawing/.test(path))
    .map(([path, bytes]) => [path, strFromU8(bytes)]);
  const books = [Object.fromEntries(real), workbookParts({ A: NODES, B: EDGES })];
  const variants = books.flatMap((parts) =>
    Object.keys(parts).map((path) =>
      damaged(parts[path]).map((text) => zip({ ...parts, [path]: text }, { level: 0 })),
    ),
  );
  expectGraphOrOwnError(fc.oneof(...variants), fc.constant({}), 300);
});
