import fc from 'fast-check';
import Graphology from 'graphology';
import { evaluate, readGraph, toSvg } from '../../src/index.js';
import { damaged, expectGraphOrOwnError, read } from './reading.js';

const PAJEK = String.raw`% A project
*Network friends
*VERTICES 4
 3 "C c" 0.9 0.5 0.5 box ic Gray50 x_fact 2
 1 "007" 0.1 0.2 0.5 ellipse ic Dandelion [1-3, 5]
 2 "say \"b\"" 0.3 0.4
*Arcs :1 "likes"
1 2 2.5 c Red l "a lot"
*edges
1: 2 3
*Arcslist :2 "knows"
4 1 2
*Partition club.clu
*Vertices 4
1
1
2
2
*Vector age
*Vertices 4
1.5 2 3 4
`;

const DOT = String.raw`/* first */ strict DiGraph G {
  007; node [shape=box, color=red]
  subgraph cluster_a { label="Team"; node [color="0.667 1 1"]; a [label=<<b>A</b> &amp;<br/>z>] }
  a:p:n -> { b c } -> "d" + "e" [weight=2]
  a -> b [weight=3, dir=none, label="\T to \H"]
  subgraph cluster_a { __proto__ [label="x\n\N", __proto__=1] }
}`;

const CYTOSCAPE = {
  elements: [
    { data: { id: 'e', source: 'a', target: 'b' } },
    { data: { id: 'a', parent: 'p' }, position: { x: 0, y: 2 } },
    {
      data: { id: 'b', parent: 'p' },
      position: { x: 4, y: 6 },
      style: { 'background-color': 'red' },
    },
    { data: { id: 'p' } },
  ],
};
const GRAPHOLOGY = {
  nodes: [{ key: 'a', attributes: { color: '#f00', id: 1 } }, { key: 'b' }],
  edges: [
    { source: 'a', target: 'b' },
    { source: 'b', target: 'b', undirected: true },
  ],
};
const ADJACENCY = {
  nodes: [{ id: 'a' }, { id: 'b' }],
  adjacency: [
    [{ id: 'b', w: 1 }, { id: 'b', w: 2 }, { id: 'a' }],
    [
      { id: 'a', w: 1 },
      { id: 'a', w: 2 },
    ],
  ],
};
const NODE_LINK = { nodes: [{ id: [0, 1] }, { id: 1 }], links: [{ source: [0, 1], target: 1 }] };

describe('Pajek', () => {
  it('reads relations, lists, omitted vertices, styles, partitions and vectors', () => {
    expect(read(PAJEK)).toMatchObject({
      pairs: '1>2 2>3 4>1 4>2',
      directed: true,
      warnings: [],
      nodes: {
        label: ['007', 'say "b"', 'C c', null],
        x: [0.1, 0.3, 0.9, null],
        time: ['[1-3, 5]', null, null, null],
        club: [1, 1, 2, 2],
        age: [1.5, 2, 3, 4],
      },
      edges: {
        relation: ['likes', 'likes', 'knows', 'knows'],
        weight: [2.5, null, null, null],
        directed: [true, false, true, true],
      },
    });
    expect(evaluate(readGraph(PAJEK), 'nodes', 'color', 'graphics.fill')[2]).toBe('#808080');
  });

  it.each([
    ['*Vertices 2\n*Matrix\n0 1\n2 0', '1>2 2>1', true],
    ['*Vertices 3 1\n*Matrix\n1 1', '1>2 1>3', false],
    ['*Vertices 3\n*Arcs\n*Edgeslist\n1 2 3', '1>2 1>3', false],
    ['*vertices 2\n0 a\n1 b\n*arcs\n0 b', '0>1', true],
  ])('reads %j', (text, pairs, directed) => expect(read(text)).toMatchObject({ pairs, directed }));

  it('leaves out a partition of other vertices', () => {
    const text =
      '*Network a\n*Vertices 1\n1 a\n*Network b\n*Vertices 1\n1 b\n*Partition p\n*Vertices 1\n7';
    expect(read(text).nodes).toEqual({ label: ['a'] });
  });

  it('tells of a second network', () => {
    expect(read(`${PAJEK}*Network b\n*Vertices 1`).warnings[0]).toContain('*network on line 22');
  });
});

it('reads SIF with tabs or spaces, several targets and lone nodes', () => {
  expect(read('a b\tpp\tc\td\n007\n')).toMatchObject({
    ids: ['a b', 'c', 'd', '007'],
    pairs: 'a b>c a b>d',
  });
  expect(read('1  likes 2 3', { name: 'a.sif' })).toMatchObject({
    ids: [1, 2, 3],
    edges: { interaction: ['likes', 'likes'] },
  });
});

describe('DOT', () => {
  it('follows scopes, chains, ports, escapes and strictness', () => {
    expect(read(DOT)).toMatchObject({
      ids: ['007', 'a', 'b', 'c', 'de', '__proto__'],
      pairs: 'a>b a>c b>de c>de',
      warnings: [],
      nodes: {
        label: [null, 'A &\nz', null, null, null, 'x\n__proto__'],
        color: [null, '0.667 1 1', 'red', 'red', 'red', '0.667 1 1'],
        'cluster.label': [null, 'Team', null, null, null, 'Team'],
      },
      edges: {
        weight: [3, 2, 2, 2],
        tailport: ['p:n', 'p:n', null, null],
        label: ['a to b', null, null, null],
        directed: [false, true, true, true],
      },
    });
  });

  it('converts colours, and tells of unknown ones', () => {
    const { nodes, warnings } = read(
      'graph { a [color="/set19/1"] b [color="red3:blue"] c [color=gray40] d [color=x] }',
    );
    expect(nodes['graphics.fill']).toEqual(['#e41a1c', 'rgb(205,0,0)', 'rgb(102,102,102)', null]);
    expect(warnings).toEqual([expect.stringContaining('unknown "x"')]);
  });

  it('reads a chain too long for a recursive parser', () => {
    const chain = Array.from({ length: 20_000 }, (_, node) => node).join(' -- ');
    expect(readGraph(`graph { ${chain} }`).source).toHaveLength(19_999);
  });
});

describe('JSON', () => {
  it.each([
    [CYTOSCAPE, { pairs: 'a>b', nodes: { x: [0, 4, 2], parent: ['p', 'p', null] } }],
    [CYTOSCAPE.elements, { pairs: 'a>b', styling: { position: { yDown: true } } }],
    [{ nodes: CYTOSCAPE.elements.slice(1), edges: [CYTOSCAPE.elements[0]] }, { pairs: 'a>b' }],
    [GRAPHOLOGY, { nodes: { id: [1, null] }, edges: { directed: [true, false] } }],
    [ADJACENCY, { pairs: 'a>b a>b a>a', edges: { w: [1, 2, null] } }],
    [NODE_LINK, { pairs: '0,1>1' }],
    [{ nodes: [{ id: 'a' }, { id: 'b' }], links: [{ source: 1, target: 0 }] }, { pairs: 'b>a' }],
    [{ nodes: [{ name: 'a' }, { name: 'b' }], edges: [{ from: 'b', to: 'a' }] }, { pairs: 'b>a' }],
  ])('reads a shape alike from a file and from memory (%#)', (data, expected) => {
    expect(read(data)).toMatchObject(expected);
    expect(toSvg(data)).toBe(toSvg(readGraph(JSON.stringify(data))));
  });

  it('reads a mixed graphology graph as it reads its export', () => {
    expect(read(Graphology.from(GRAPHOLOGY))).toEqual(read(GRAPHOLOGY));
  });

  it("keeps __proto__, long integers and Python's numbers", () => {
    const graph = read(
      '{"nodes": [{"id": 9007199254740993, "__proto__": "NaN", "a": NaN, "b": -Infinity}]}',
    );
    expect(graph.ids).toEqual(['9007199254740993']);
    expect(Object.entries(graph.nodes)).toEqual([
      ['__proto__', ['NaN']],
      ['a', [null]],
      ['b', [-Infinity]],
    ]);
  });
});

it.each([
  ['a.net', '*Vertices 2\n*Edges\n1 3', 'line 3: there is no vertex "3"'],
  ['a.net', '*Vertices 2\n1 "a', 'line 2: a quotation mark'],
  ['a.net', '*Vertices 2\n*Matrix\n0 1 1', 'line 2: this matrix needs 4 numbers'],
  ['a.net', '*Vertices 2\n*Edgs', 'line 2: Pajek has no section "Edgs". Did you mean "edges"?'],
  ['a.sif', 'a pp b\nb pp', 'line 2: the interaction "pp" has no target'],
  ['a.dot', 'graph {\na -> b }', 'line 2: the edges of a graph are written "--"'],
  ['a.dot', 'graph {\na -- b', 'line 2: the file ends before'],
  ['a.dot', 'graph {}\ngraph {}', 'line 2: a second graph'],
  [
    'a.dot',
    `graph ${'{'.repeat(99)}${'}'.repeat(99)}`,
    'line 1: subgraphs are nested more than 64',
  ],
  ['a.json', '{"nodes": [\n1\n2]}', 'line 3: this is not valid JSON: comma expected'],
  ['a.json', '{"nodes": [\n1,', 'line 2: the file ends before'],
  ['a.json', `{"nodes": ${'['.repeat(50_000)}`, 'line 1: values are nested more than 64'],
  ['a.json', '{"nodes": [1], "links": [\n{"source": 1, "target": 2}]}', "line 2: an edge's target"],
])('names the file, the line and the cause (%#)', (name, text, message) => {
  expect(() => readGraph(text, { name })).toThrow(`${name}: ${message}`);
});

it.each([
  ['pajek', PAJEK],
  ['dot', DOT],
  ['sif', 'a pp b c\nd\nb pd a\n'],
  ...[CYTOSCAPE, GRAPHOLOGY, ADJACENCY, NODE_LINK].map((data) => ['json', JSON.stringify(data)]),
])('gives a graph or its own error for damaged %s (%#)', (format, sample) => {
  expectGraphOrOwnError(damaged(sample), fc.constant({ format }));
});
