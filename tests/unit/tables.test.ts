import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expectGraphOrOwnError, read as readPlain } from './reading.js';

/** All the attributes side by side, with the edges as "a-b" or "a>b". */
function read(data, options = {}) {
  const { nodes, edges, ids, pairs, directed, warnings } = readPlain(data, options);
  const links = directed ? pairs : pairs.replaceAll('>', '-');
  return { ...nodes, ...edges, ids, links, warnings: warnings.join('\n') };
}

const inBytes = (names) => Buffer.from(`from,to\n${names}`, 'latin1');

it.each([
  'source,target,weight\na,b,1.5\nb,c,2',
  'weight,To,FROM\n1.5,b,a\n2,c,b\n',
  'sep=;\nMy network;;\n;;\nsrc_id;dst_id;weight\na;b;1,5\n\nb;c;2\n',
  'Exported today, by me\nperson,friend,weight\na,b,1.5\nb,c,2\n',
  '# A comment\n# FromNodeId\tToNodeId\tweight\na\tb\t1.5\n# more\nb\tc\t2\n',
  '% sym\n a   b 1.5\nb\tc 2 # last\n',
  '"source", "target", "weight",\n"a", "b", 1.5,\n"b", "c", 2,\n',
  "a b {'weight': 1.5}\nb c {'weight': np.float64(2.0)}\n",
  ',a,b,c\na,0,1.5,0\nb,1.5,0,2\nc,,2,0\n',
  'a b c\na 0 1.5 0\nb 1.5 0 2\nc 0 2 0\n',
  'a,b,c\n0,1.5,0\n1.5,0,2\n0,2,0\n',
])('reads %j', (text) => {
  expect(read(text)).toMatchObject({ links: 'a-b b-c', weight: [1.5, 2] });
});

it.each([
  ['007,1.0\nNA,7\n', {}, { ids: ['007', '1.0', 'NA', '7'], warnings: '' }],
  ['1 2\n2 3\n', {}, { ids: [1, 2, 3], warnings: '' }],
  ['#a,#b\n#b,#c\n', {}, { links: '#a-#b #b-#c' }],
  ['Source,Target,Type\na,b,Directed\nb,c,undirected', {}, { directed: [true, false] }],
  ['x,y,z\na,b,c', { source: 'Z', target: 0 }, { links: 'c-a', y: ['b'] }],
  ['a::b\nb::c', { delimiter: '::' }, { links: 'a-b b-c' }],
  ['0,1,0,0\n0,0,1,0\n0,0,0,0\n1,0,0,0', {}, { links: '0>1 1>2 3>0' }],
  [',x,y\na,1,0\nb,1,1', {}, { links: 'a-x b-x b-y' }],
  ['Id,Label\n1,One\n2,Two', {}, { ids: [1, 2], links: '', Label: ['One', 'Two'] }],
  ['1 2', { nodes: '3 x\n2 y\n1 z' }, { ids: [3, 2, 1], links: '1-2', column2: ['x', 'y', 'z'] }],
  ['from,to\nA b,C d', { nodes: 'C d\nA b\nE f' }, { ids: ['C d', 'A b', 'E f'] }],
  ['from,to,d\na,b,01/02/2024', { dayFirst: true }, { d: [Date.UTC(2024, 1, 1)] }],
  ['from\tto\tw\na\tb\t1,234', { decimal: ',' }, { w: [1.234] }],
  ['from,to,w,z\na,b,"1,234",01\na,b,NA,NA', {}, { w: [1234, null], z: ['01', 'NA'] }],
  ['from;to;w;z\na;b;1.234;0,5', {}, { w: [1234], warnings: '' }],
  ['from;to;w;z\na;b;1.234;0.5', {}, { w: [1.234], warnings: '' }],
  ['from;to;w\na;b;1.234', { decimal: ',' }, { w: [1234], warnings: '' }],
  ['from;to;w\na;b;1.234', {}, { w: ['1.234'] }],
  ['from\tto\tw\na\tb\t1.234', {}, { w: [1.234], warnings: '' }],
  [';a;b\na;0;1.200\nb;1,5;0', {}, { weight: [1200, 1.5] }],
  ['a b\nb c 1 red', { delimiter: ' ' }, { links: 'a-b b-c', warnings: '' }],
])('reads %j with %j', (text, options, expected) => {
  expect(read(text, options)).toMatchObject(expected);
});

it.each([
  ['from,to,d\na,b,01/02/2024', '`dayFirst`'],
  ['from\tto\tw\na\tb\t1,234', '`decimal`'],
  ['person,friend\nAda,Bob', '`header`'],
  ['from,to\na,b\nc,\n', 'missing from 1 row, first on line 3'],
  ['0 1\n1 0', '`format`'],
  [inBytes('\xcc\xee\xf1\xea\xe2\xe0,b'), '"windows-1251" gives "Москва"'],
  [inBytes('\xa3\xf3d\x9f,b'), '"windows-1250" gives "Łódź"'],
  [inBytes('Dvo\xf8\xe1k,N\xecmec'), '"windows-1250" gives "Dvořák"'],
  [inBytes('Erd\xf5s,R\xe9nyi'), '"windows-1250" gives "Erdős"'],
  [inBytes('Ay\xfee,\xddzmir'), '"windows-1254" gives "Ayşe"'],
  [inBytes('\xd0ar\xfbnas,Egl\xeb'), '"windows-1257" gives "Šarūnas"'],
  ['from;to;w\na;b;1.234\nb;c;12', '`decimal`'],
  ['a;b\nb;c;d\nf;a;g;h;i', 'as in an adjacency list'],
  [',A,B\na,0,1\nb,1,0', 'exactly as the row "a"'],
  [',a,b\na,0,1\nbb,1,0', 'exactly as the row "bb"'],
  ['from,to\nZo\u00eb,a\nZoe\u0308,b', 'is two nodes'],
])('says what settles a doubt (%#)', (data, warning) => {
  expect(read(data).warnings).toContain(warning);
});

it.each(['Müller,Jürgen Weiß', 'François,Hélène à Nîmes', 'Muñoz,José', 'Søren,Åse', '£,Zoë'])(
  'reads %s as Windows-1252 without a doubt',
  (names) => expect(read(inBytes(names))).toMatchObject({ ids: names.split(','), warnings: '' }),
);

it.each([
  [';a;b\na;0;1.200\nb;3;0', 'line 2: "1.200" may be a decimal or thousands'],
  ['from,to\na,b\n"c,d\ne,f', 'line 3: a quoted value is not closed'],
  ['from,to\na,b\nc,d\ne,f,g\n', 'line 4: this row has 3 values'],
  ['from,to,w\na,b,1\nc,d', 'line 3: this row has 2 values'],
  [',a,b,c\na,0,1,0\nb,1,0,0\n', 'line 3: the matrix has 3 columns and 2 rows'],
  [gzipSync('from,to\na,b\n').subarray(0, -5), 'the gzip data is damaged'],
  [Buffer.from('PK\x03\x04 [Content_Types].xml'), 'the file is damaged or cut short'],
])('names the file and the cause (%#)', (data, message) => {
  expect(() => read(data, { name: 'a.csv' })).toThrow(`a.csv: ${message}`);
});

it('reads every member of a gzip file, up to the limit', () => {
  expect(read(Buffer.concat([gzipSync('1 2\n'), gzipSync('2 3\n')])).links).toBe('1-2 2-3');
  const bomb = Buffer.concat(Array(100).fill(gzipSync(Buffer.alloc(10_000_000))));
  expect(() => read(bomb)).toThrow('over 500 MB when decompressed');
}, 60_000);

it('gives a graph or our own error for any jumble of cells', () => {
  const piece = fc.constantFrom(
    ...'from to id a b 0 1 1,5 , , ; \t " # % {} \n \n \n'.split(' '),
    ' ',
  );
  const text = fc.array(piece, { maxLength: 30, size: 'max' }).map((pieces) => pieces.join(''));
  const format = fc.constantFrom('csv', 'edgelist', 'nodelist', 'matrix');
  const nodes = fc.option(text, { nil: undefined, freq: 2 });
  expectGraphOrOwnError(text, fc.record({ format, nodes }));
});
