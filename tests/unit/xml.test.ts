import fc from 'fast-check';
import { readGraph } from '../../src/core/io/formats/read.js';
import { damaged, expectEveryCutRejected, expectGraphOrOwnError, read } from './reading.js';

const graphml = (body, keys = '') => `<graphml>${keys}<graph>${body}</graph></graphml>`;

const GRAPHML = `<?xml version="1.0"?>
<!DOCTYPE g:graphml [<!ENTITY e "&#233;"><!ENTITY cafe "Caf&e;">]>
<g:graphml xmlns:g="http://graphml.graphdrawing.org/xmlns" xmlns:o="urn:other">
<g:key id="k" for="all" attr.name="kind"><g:default>plain</g:default></g:key>
<g:key id="n" for="node" attr.name="big" attr.type="long"/>
<g:key id="w" for="edge" attr.name="weight" attr.type="double"/>
<g:graph edgedefault="undirected">
  <g:edge source="007" target="in" sourceport="p" directed="true"><g:data key="w">INF</g:data></g:edge>
  <g:node id="007"><g:port name="p"/>
    <g:graph edgedefault="undirected">
      <g:node id="in"><g:data key="k">&cafe;</g:data></g:node>
    </g:graph>
    <g:data key="k"><![CDATA[<a & b>]]></g:data><g:data key="n">9007199254740993</g:data>
  </g:node>
  <o:node id="foreign"/>
  <g:edge source="in" target="in"/>
</g:graph></g:graphml>`;

const GEXF = `<gexf xmlns="http://gexf.net/1.3" xmlns:v="http://gexf.net/1.3/viz">
<graph defaultedgetype="directed" mode="dynamic">
<attributes class="node">
  <attribute id="0" title="tags" type="liststring"/>
  <attribute id="1" title="size" type="float"><default>9</default></attribute>
</attributes>
<nodes>
  <node id="1" label="One"><attvalues><attvalue for="0" value="[a, 'b, c']"/>
    <attvalue for="1" value="3" start="2021-01-01"/><attvalue for="1" value="2" end="2020-01-01"/>
    </attvalues><v:color hex="#FF0000" a="0.5"/><v:position x="1" y="2" z="0"/><v:size value="4"/>
    <spells><spell start="2019-01-01" end="2020-01-01"/><spell start="2021-01-01"/></spells>
    <nodes><node id="2"><attvalues><attvalue for="0" value="d|e"/></attvalues></node></nodes>
  </node>
  <node id="3" pid="2"><v:color r="0" g="0" b="255"/><v:shape value="diamond"/></node>
</nodes>
<edges><edge source="1" target="2" weight="2.5"/><edge source="2" target="3" type="mutual"/></edges>
</graph></gexf>`;

describe('GraphML', () => {
  it('reads prefixes, defaults, nesting, ports, entities and mixed direction', () => {
    expect(read(GRAPHML)).toMatchObject({
      ids: ['007', 'in'],
      pairs: '007>in in>in',
      directed: true,
      nodes: { kind: ['<a & b>', 'Café'], big: ['9007199254740993', null], parent: [null, '007'] },
      edges: {
        kind: ['plain', 'plain'],
        weight: [Infinity, null],
        sourceport: ['p', null],
        directed: [true, false],
      },
      styling: { edges: { directed: 'directed' } },
      warnings: [],
    });
  });

  it('turns a hyperedge into a node, and says so', () => {
    const ends = '<endpoint node="a" type="out"/><endpoint node="b" type="in"/>';
    const graph = read(
      graphml(`<node id="a"/><node id="b"/><hyperedge id="h">${ends}</hyperedge>`),
    );
    expect(graph.pairs).toBe('a>h h>b');
    expect(graph.nodes).toEqual({ hyperedge: [false, false, true] });
    expect(graph.warnings).toEqual([expect.stringContaining('hyperedge')]);
  });

  it('keeps several graphs apart when they share ids', () => {
    const body = '<node id="a"/><edge source="a" target="a"/>';
    const graph = read(graphml(`${body}</graph><graph id="B">${body}`));
    expect(graph.pairs).toBe('a>a 2/a>2/a');
    expect(graph.nodes.graph).toEqual(['1', 'B']);
  });

  it('warns of an undeclared node and of a value that is not of its type', () => {
    const body = '<node id="a"><data key="n">many</data></node>\n<edge source="a" target="b"/>';
    const graph = read(graphml(body, '<key id="n" attr.type="int"/>'));
    expect(graph.nodes.n).toEqual(['many', null]);
    expect(graph.warnings.join()).toMatch(/line 1: "n" is "many".*line 2: an edge ends at "b"/);
  });

  it("takes the look of a yEd group's active state", () => {
    const state = (label) => `<y:GroupNode><y:Geometry x="10" y="20" width="40" height="30"/>
      <y:Fill color="#FFCC00"/><y:NodeLabel>${label}<y:LabelModel/>\n</y:NodeLabel>
      <y:Shape type="hexagon"/></y:GroupNode>`;
    const body = `<node id="a"><data key="g"><y:ProxyAutoBoundsNode><y:Realizers active="1">
      ${state('Open')}${state('Closed')}</y:Realizers></y:ProxyAutoBoundsNode></data></node>`;
    expect(
      read(graphml(body, '<key id="g" for="node" yfiles.type="nodegraphics"/>')),
    ).toMatchObject({
      nodes: { label: ['Closed'], x: [30], y: [35], color: ['#FFCC00'], shape: ['hexagon'] },
      styling: { nodes: { color: 'color', shape: 'graphics.shape' }, position: { yDown: true } },
    });
  });

  it("joins Gephi's colours, and reads strings as numbers only for OSMnx", () => {
    const names = ['r', 'g', 'b', 'lanes'];
    const keys = names.map((id) => `<key id="${id}" attr.type="string"/>`).join('');
    const body = `<node id="a">${names.map((id) => `<data key="${id}">16</data>`).join('')}</node>`;
    expect(read(graphml(body, keys)).nodes).toMatchObject({ color: ['#101010'], lanes: ['16'] });
    const crs = '<key id="c" for="graph" attr.name="crs"/>';
    expect(read(graphml(body, keys + crs)).nodes.lanes).toEqual([16]);
  });

  it('honours the declared encoding', () => {
    const text = `<?xml version="1.0" encoding="windows-1251"?>${graphml('<node id="\xdf"/>')}`;
    expect(read(Buffer.from(text, 'latin1')).ids).toEqual(['Я']);
  });
});

describe('GEXF', () => {
  it('reads lists, defaults, viz data, hierarchy, time and mutual edges', () => {
    expect(read(GEXF)).toMatchObject({
      ids: [1, 2, 3],
      nodes: {
        tags: [['a', 'b, c'], ['d', 'e'], null],
        size: [3, 9, 9],
        'size.history': [['2021-01-01/: 3', '/2020-01-01: 2'], null, null],
        'gexf.size': [4, null, null],
        color: ['#ff000080', null, '#0000ff'],
        parent: [null, 1, 2],
        start: [Date.UTC(2019, 0, 1), null, null],
        spells: [['2019-01-01/2020-01-01', '2021-01-01/'], null, null],
      },
      edges: { weight: [2.5, 1], mutual: [false, true], directed: [true, false] },
      styling: { nodes: { label: 'label', size: 'gexf.size' }, position: { x: 'x', y: 'y' } },
      warnings: [],
    });
  });

  it('reads the spellings of version 1.0', () => {
    const graph = read(`<gexf><graph><attributes><attribute id="0" title="n" type="integer"/>
      </attributes><nodes><node id="a"><attvalues><attvalue id="0" value="4"/></attvalues></node>
      </nodes><edges><edge source="a" target="a" type="dir" cardinal="3"/></edges></graph></gexf>`);
    expect(graph).toMatchObject({ directed: true, nodes: { n: [4] }, edges: { weight: [3] } });
  });
});

const withEntities = (list) => `<!DOCTYPE graphml [${list}]>\n${graphml('<node id="&e0;"/>')}`;
const multiplying = (last) =>
  Array.from({ length: 12 }, (_, n) => `<!ENTITY e${n} "${`&e${n + 1};`.repeat(10)}">`).join('') +
  `<!ENTITY e12 "${last}">`;

it.each([
  ['<graphml><graph>\n<node id="a">\n<da', 'line 3: the file ends inside the <node> on line 2'],
  [graphml('\n<node id="a">\n</edge>'), 'line 3: this closing tag does not match the <node>'],
  [graphml('\n<node id="A&M"/>\n'), 'line 2: a "&" must be written as "&amp;"'],
  [graphml('\n<node id="&x;"/>'), 'line 2: the entity "&x;" is not defined'],
  [graphml('\n<edge source="a"/>'), 'line 2: this <edge> has no "target"'],
  [graphml('<node id="a"/>\n<node id="a"/>'), 'line 2: the node on line 1 already has the id'],
  [graphml('<a>'.repeat(300)), 'line 1: elements are nested more than 256 deep'],
  ['<gexf/>', 'line 1: the file has no <graph>'],
  [withEntities('<!ENTITY e0 SYSTEM "other.txt">'), 'line 2: the entity "e0" is in another file'],
  [withEntities('<!ENTITY e0 "&e0;">'), 'line 2: the entity "e0" refers to itself'],
  [withEntities(multiplying('ha')), 'line 2: entities expand to more than'],
  [withEntities(multiplying('')), 'line 2: entities expand to more than'],
])('names the file, the line and the cause (%#)', (text, message) => {
  expect(() => readGraph(text, { name: 'a.xml' })).toThrow(`a.xml: ${message}`);
});

describe.each([
  ['graphml', GRAPHML],
  ['gexf', GEXF],
])('damaged %s', (format, sample) => {
  it('is rejected when cut short at any point', () => expectEveryCutRejected(sample, format));

  it('gives a graph or our own error after any edit', () => {
    expectGraphOrOwnError(damaged(sample), fc.constant({ format }), 800);
  });
});

it('takes keys that are declared inside the graph', () => {
  const key = '<key id="k" for="node" attr.name="label"/>';
  const graph = read(graphml(`${key}<node id="a"><data key="k">Ada</data></node>`));
  expect(graph).toMatchObject({ nodes: { label: ['Ada'] }, warnings: [] });
});

it.each([
  ['ISO-8859-1', 'utf8', 'Zoë', 'Zoë'],
  ['windows-1250', 'latin1', '\xc8ern\xfd', 'Černý'],
  ['ISO-8859-9', 'latin1', 'Ay\xfee', 'Ayşe'],
])('believes a declaration of %s unless the file is sound UTF-8', (name, saved, written, id) => {
  const text = `<?xml version="1.0" encoding="${name}"?>${graphml(`<node id="${written}"/>`)}`;
  expect(read(Buffer.from(text, saved))).toMatchObject({ ids: [id], warnings: [] });
});
