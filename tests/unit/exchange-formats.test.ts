import fc from 'fast-check';
import { readGraph, toSvg } from '../../src/index.js';
import { damaged, expectGraphOrOwnError, read } from './reading.js';

const mtx = (kind, body) => `%%MatrixMarket matrix ${kind}\n% made by hand\n${body}\n`;
const json = (data) => JSON.stringify(data, null, 1);

const GDF = `nodedef>name VARCHAR,Label VARCHAR,age INT default 9,color VARCHAR,x DOUBLE,y DOUBLE,score
s1,'Li, O'Neil',31,'255,0,0',1,2,0.5
s2,"007",,'0,0,255',3,4,2
edgedef> node1 VARCHAR, node2 VARCHAR, directed BOOLEAN, weight DOUBLE
s1, s2, true, 2.5
s2,s2,false
`;
const XGMML = `<?xml version="1.0"?>
<graph xmlns="http://www.cs.rpi.edu/XGMML" directed="1"><att name="about" value="toy"/>
<node id="1" label="A"><att name="score" type="real" value="1.5"/>
<att name="tags" type="list"><att type="string" value="p"/><att type="string" value="q"/></att>
<graphics x="0" y="0" fill="#ff0000" type="DIAMOND"/></node>
<node id="2" label="G"><att><graph><node id="3"/><node xlink:href="#1"/></graph></att>
<graphics x="40" y="10"/></node>
<edge source="1" target="2" label="A (pp) G"/><edge source="3" target="1" cy:directed="0"/>
</graph>`;
const VOSVIEWER = json({
  network: {
    items: [
      { id: 1, label: 'ada', x: 0.1, y: -0.4, cluster: 1, weights: { Documents: 3 } },
      { id: 5, label: 'bo', x: '-0.3', y: 0.2, cluster: 2, weights: { Documents: 1 } },
    ],
    links: [{ source_id: 1, target_id: 5, strength: 2 }],
  },
});
const CX = json([
  { numberVerification: [{ longNumber: 281474976710655 }] },
  { nodes: [{ '@id': 0, n: 'A' }] },
  { edges: [{ '@id': 2, s: 0, t: 1, i: 'binds' }] },
  { nodes: [{ '@id': 1, n: 'B' }] },
  { nodeAttributes: [{ po: 0, n: 'score', v: '1.5', d: 'double' }] },
  { cartesianLayout: [0, 1].map((node) => ({ node, x: node, y: 5 })) },
]);
const CX2 = json([
  { CXVersion: '2.0' },
  { attributeDeclarations: [{ nodes: { name: { a: 'n' }, score: { d: 'double', v: 7 } } }] },
  {
    nodes: [
      { id: 4, v: { n: 'A', score: 1 }, x: 1, y: 2 },
      { id: 6, v: { n: 'B' }, x: 3, y: 4 },
    ],
  },
  { edges: [{ id: 0, s: 6, t: 4, v: { kind: 'binds' } }] },
]);
const TREE = json({
  name: 'root',
  children: ['a', 'b'].map((name, size) => ({ name, children: [{ name: 'x', size }] })),
});

/** The format, a file, and what it holds. */
const SAMPLES = [
  [
    'mtx',
    mtx('coordinate pattern symmetric', '5 5 2\n2 1\n4 3').slice(1),
    { ids: [1, 2, 3, 4, 5], pairs: '2>1 4>3', directed: false },
  ],
  [
    'mtx',
    mtx('coordinate real general', '3 3 3\n1 2 1.5D+1\n2 1 2\n3 1 0'),
    { pairs: '1>2 2>1', directed: true, edges: { weight: [15, 2] } },
  ],
  [
    'mtx',
    mtx('coordinate integer general', '2 2 3\n1 2 4\n2 1 4\n2 2 1'),
    { pairs: '1>2 2>2', directed: false },
  ],
  [
    'mtx',
    mtx('coordinate complex hermitian', '2 2 1\n2 1 3 4'),
    { directed: false, edges: { weight: [5], real: [3], imaginary: [4] } },
  ],
  [
    'mtx',
    mtx('array real general', '2 3\n1\n0\n0\n2\n3\n0'),
    { pairs: '1>3 2>4 1>5', directed: false, nodes: { mode: [1, 1, 2, 2, 2] } },
  ],
  ['mtx', mtx('array real symmetric', '2 2\n1\n2\n0'), { pairs: '1>1 2>1', directed: false }],
  [
    'mtx',
    mtx('array real skew-symmetric', '3 3\n1\n0\n2'),
    { pairs: '2>1 3>2 1>2 2>3', directed: true, edges: { weight: [1, 2, -1, -2] } },
  ],
  [
    'gdf',
    GDF,
    {
      pairs: 's1>s2 s2>s2',
      nodes: {
        label: ["Li, O'Neil", '007'],
        age: [31, 9],
        color: ['#ff0000', '#0000ff'],
        score: [0.5, 2],
      },
      edges: { weight: [2.5, null], directed: [true, false] },
      styling: { position: { x: 'x', yDown: false }, nodes: { color: 'color' } },
    },
  ],
  [
    'dl',
    'dl n=3 format=edgelist1\nlabels embedded\ndata:\nAda Bo 2\nbo "Cy D"\n',
    { pairs: 'Ada>Bo Bo>Cy D', directed: true, edges: { weight: [2, 1] } },
  ],
  [
    'dl',
    'DL\nN=2 NM=2\nROW LABELS:\nAda Li\nBo\nLEVEL LABELS:\nlikes\nowes\nDATA:\n0 1\n1 0\n0 0\n5 0\n',
    {
      pairs: 'Ada Li>Bo Bo>Ada Li Bo>Ada Li',
      directed: true,
      edges: { relation: ['likes', 'likes', 'owes'] },
    },
  ],
  ['dl', 'dl n = 2, labels embedded data:\na b\nb 1 0\na 0 1\n', { pairs: 'a>b', directed: false }],
  [
    'dl',
    'dl n=3 format=lowerhalf diagonal=absent\nlabels:\na,b,c\ndata:\n1\n0 2\n',
    { pairs: 'b>a c>b', directed: false },
  ],
  ['dl', 'dl n=2 diagonal absent\ndata:\n0 3\n0 0\n', { pairs: '1>2', directed: true }],
  ['dl', 'dl n 3 format=uh\ndata:\n0 1 0 0 2 0\n', { pairs: '1>2 2>3', directed: false }],
  [
    'dl',
    'dl nr=1, nc=2\nrow labels:\na\ncol labels:\nx y\ndata:\n0 1\n',
    { pairs: 'a>y', nodes: { mode: [1, 2, 2] } },
  ],
  [
    'dl',
    'dl nr=2 nc=1 format=nodelist2 labels embedded\ndata:\na a\nb a\n',
    { pairs: '1>3 2>3', nodes: { label: ['a', 'b', 'a'] } },
  ],
  [
    'dl',
    'dl n=3 nm=2 format=nl1\ndata:\n1 2 3\n!\n3 1\n',
    { pairs: '1>2 1>3 3>1', edges: { relation: [1, 1, 2] } },
  ],
  [
    'tgf',
    '1 Ada Li\n2 Bo\n3\n#\n1 2 knows of\n2 3\n',
    {
      ids: [1, 2, 3],
      pairs: '1>2 2>3',
      nodes: { label: ['Ada Li', 'Bo', null] },
      edges: { label: ['knows of', null] },
    },
  ],
  [
    'lgl',
    '# a\nb 2\nc\n# b\nc -1\n# d\n',
    {
      ids: ['a', 'b', 'c', 'd'],
      pairs: 'a>b a>c b>c',
      directed: false,
      edges: { weight: [2, null, -1] },
    },
  ],
  [
    'xgmml',
    XGMML,
    {
      pairs: '1>2 3>1',
      nodes: { score: [1.5, null, null], parent: [null, null, 2], label: ['A', 'G', null] },
      edges: { name: ['A (pp) G', null], directed: [true, false] },
      styling: { position: { yDown: true } },
    },
  ],
  [
    'json',
    VOSVIEWER,
    {
      pairs: '1>5',
      directed: false,
      nodes: { cluster: [1, 2], y: [-0.4, 0.2], 'weights.Documents': [3, 1] },
      edges: { strength: [2] },
    },
  ],
  [
    'cx',
    CX,
    {
      pairs: '0>1',
      nodes: { name: ['A', 'B'], score: [1.5, null], x: [0, 1] },
      edges: { interaction: ['binds'] },
    },
  ],
  [
    'cx',
    CX2,
    {
      pairs: '6>4',
      nodes: { name: ['A', 'B'], score: [1, 7], y: [2, 4] },
      edges: { kind: ['binds'] },
    },
  ],
  [
    'json',
    TREE,
    {
      pairs: '0>1 1>2 0>3 3>4',
      directed: true,
      nodes: { name: ['root', 'a', 'x', 'b', 'x'], parent: [null, 0, 1, 0, 3] },
    },
  ],
  [
    'json',
    json({ name: 'r', children: [{ name: 'a' }] }),
    { pairs: 'r>a', nodes: { parent: [null, 'r'] } },
  ],
  [
    'json',
    json([{ id: 1 }, { id: 2, parent: 3 }, { id: 3, parent: 1, size: 4 }]),
    { pairs: '3>2 1>3', nodes: { parent: [null, 3, 1], size: [null, null, 4] } },
  ],
  [
    'json',
    json([
      { name: 'Eve', parent: '' },
      { name: 'Cain', parent: 'Eve' },
    ]),
    { pairs: 'Eve>Cain' },
  ],
  [
    'json',
    json([
      { Source: 'a', Target: 1, w: 2 },
      { Source: '1', Target: 'c' },
    ]),
    { ids: ['a', 1, 'c'], pairs: 'a>1 1>c', edges: { w: [2, null] } },
  ],
  [
    'json',
    json([
      ['a', 'b', 2],
      ['b', 'c'],
    ]),
    { pairs: 'a>b b>c', edges: { weight: [2, null] } },
  ],
  ['json', json({ directed: true, links: [{ from: 1, to: 2 }] }), { pairs: '1>2', directed: true }],
  [
    'pajek',
    '*Network "T"\n*Description "Towns"\n*Vertices\n1 "A"\n2 "B"\n*Edges\n1\t2\tnot far\n',
    { pairs: '1>2', edges: { label: ['not far'] } },
  ],
  [
    'pajek',
    '*Vertices 2\n1 "A" ic red\t0.25 0.5\tcircle\n2 "B" ic RGBF1F5D5 0.75 0.5 star\n*Matrix 1: "likes"\n0 1\n0 0\n',
    {
      pairs: '1>2',
      nodes: { x: [0.25, 0.75], shape: ['circle', 'star'] },
      edges: { relation: ['likes'] },
    },
  ],
];

describe.each(SAMPLES)('%s sample %#', (format, text, expected) => {
  it('is read by its contents, whatever it is called, and can be drawn', () => {
    for (const options of [{}, { name: 'a.csv' }, { name: `a.${format}` }, { format }]) {
      expect(read(text.replaceAll('\n', '\r\n'), options)).toMatchObject({
        ...expected,
        warnings: [],
      });
    }
    expect(toSvg(readGraph(text))).toContain('<svg');
  });

  it('gives a graph or a GraphinkError when damaged', () => {
    expectGraphOrOwnError(damaged(text), fc.constantFrom({}, { format }), 100);
  });
});

it('puts y up in a VOSviewer map', () => {
  expect(read(VOSVIEWER).styling.position).toEqual({ x: 'x', y: 'y' });
});

it('gives both directions of a symmetric matrix when asked for arrows', () => {
  const text = mtx('coordinate pattern symmetric', '2 2 2\n2 1\n2 2');
  expect(read(text, { directed: true }).pairs).toBe('2>1 2>2 1>2');
});

it('reads a tree that is 200 levels deep', () => {
  expect(read(`${'{"children":['.repeat(200)}${']}'.repeat(200)}`).nodeCount).toBe(200);
});

it.each(['1 2\n1 3\n#\n2 3\n', '# train\n1 2\n# test\n3 4\n'])('leaves %j an edge list', (text) => {
  expect(read(text).pairs).toMatch(/^1>2 /);
});

it.each([
  ['mtx', '1 2\n', 'line 1: expected a line such as'],
  ['mtx', mtx('coordinate real general', '2 2 2\n1 2 1'), 'line 4: the file ends after 1 of 2'],
  ['mtx', mtx('coordinate real general', '2 2 1\n0 2 1'), 'line 4: there is no row 0'],
  ['mtx', mtx('coordinate real general', '2 2 1\n1 2 x'), 'line 4: "x" is not a number'],
  ['mtx', mtx('array real general', '2000000 2000000'), 'at least 2,000,000 nodes'],
  ['gdf', 'nodedef>name,label\na,b,c\n', 'line 2: this row has 3 values for 2 columns'],
  ['dl', 'dl n=2\ndata:\n0 1\n1\n', 'line 4: the file ends inside a matrix'],
  ['dl', 'dl n=2 format=el1\ndata:\n1 3\n', 'line 3: there is no node "3"'],
  ['dl', 'dl n=2\nformat=blockmatrix\ndata:\n', 'line 2: the format "blockmatrix" is not read'],
  ['dl', 'dl n=2000000\ndata:\n', 'at least 2,000,000 nodes'],
  ['tgf', '1 a\n#\n1 2\n', 'line 3: this edge\'s target is "2"'],
  ['lgl', '# a\nb 1 2\n', 'line 2: expected "#" and a node, or a neighbour'],
  ['xgmml', '<graph>\n<edge source="1"/></graph>', 'line 2: this <edge> has no "target"'],
  ['cx', '[{"nodes":[]},\n{"edges":[{"s":1,"t":2}]}]', "line 2: an edge's source"],
  ['json', '[{"id":1},\n{"id":2,"parent":3}]', 'line 2: '],
  ['json', '[{"from":1,"to":2},\n{"from":1}]', 'line 2: an edge needs ids in "from" and "to"'],
])('explains the mistake in %s %j', (format, text, message) => {
  expect(() => readGraph(text, { format })).toThrow(message);
});
