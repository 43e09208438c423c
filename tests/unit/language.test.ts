import Graphology from 'graphology';
import * as gi from '../../src/index.js';

const { attribute, evaluate, filtering, fixed, fromNode, measure, qualitative, sequential } = gi;

const graph = {
  nodes: [
    { id: 'a', club: 'x', age: 20, born: new Date('2001-01-01') },
    { id: 'b', club: 'x', age: 30, born: new Date('2002-01-01') },
    { id: 'c', club: 'y', age: 40, born: new Date('2003-01-01') },
    { id: 'd', club: 'z' },
    { id: 'e', age: 60 },
  ],
  links: [
    { source: 'a', target: 'b', weight: 1 },
    { source: 'b', target: 'c', weight: 2 },
    { source: 'b', target: 'd', weight: 3 },
  ],
};

const sizes = (value, data = graph) => evaluate(data, 'nodes', 'size', value);
const selected = (where, options?, data?) => sizes(filtering(0, 1, where, options), data).join('');
const legend = (options) =>
  Array.from(gi.toSvg(graph, options).matchAll(/aria-label="Legend.*/gs), ([text]) => text)
    .join('')
    .replace(/^[^>]*>|<[^>]*>/g, ' ')
    .replace(/\s+/g, ' ')
    .trim();

describe('predicates', () => {
  it.each([
    [attribute('age').between(30, 40), '01100'],
    [attribute('age').gt(20).and(attribute('club').eq('x')), '01000'],
    [attribute('age').lt(30).or(measure('degree').ge(3)), '11000'],
    [attribute('age').gt(30).not(), '11010'],
    [attribute('club').isIn(new Set(['y', null])), '00101'],
    [attribute('born').ge(new Date('2002-01-01')), '01100'],
    [attribute('born').lt('2002-01-01 00:00'), '10000'],
    [(node) => node.id === 'd' || node.born?.getUTCFullYear() === 2001, '10010'],
    [[true, false, false, true, null], '10010'],
  ])('selects by %j', (where, expected) => expect(selected(where)).toBe(expected));

  it('asks a function about real measures, and never about missing values', () => {
    expect(selected('degree', { predicate: (degree) => degree === 1 })).toBe('10110');
    expect(selected('club', { predicate: (club) => club.startsWith('x') })).toBe('11000');
  });

  it('compares an ordered categorical by its own order', () => {
    const levels = ['low', 'medium', 'high'];
    const column = {
      type: 'category',
      ordered: true,
      levels,
      codes: Int32Array.of(2, 0, 1, -1, 0),
    };
    const ranked = { ...gi.readGraph(graph), nodes: [{ name: 'rank', column }] };
    expect(selected(attribute('rank').ge('medium'), {}, ranked)).toBe('10100');
    expect(() => selected(attribute('rank').ge('top'), {}, ranked)).toThrow('"low", "medium"');
    expect(evaluate(ranked, 'nodes', 'shape', 'rank').slice(0, 3)).toEqual([
      'diamond',
      'square',
      'triangle',
    ]);
  });

  it('warns of a category that nobody has', () => {
    const onWarning = jest.fn();
    evaluate(graph, 'nodes', 'size', filtering(0, 1, attribute('club').eq('xx')), { onWarning });
    expect(onWarning).toHaveBeenCalledWith(expect.stringContaining('Did you mean "x"?'));
  });
});

describe('kinds of value', () => {
  const inOrder = [3, 1, 2, null, null];
  it.each([
    ['typed array', Float32Array.of(3, 1, 2, NaN, NaN)],
    ['Map', new Map(Object.entries({ c: 2, a: 3, b: 1 }))],
    ['record', { c: 2, a: 3, b: 1 }],
    ['function', (_, index) => inOrder[index]],
  ])('reads a %s as data, as a field and literally', (_, value) => {
    expect(sizes(value)).toEqual(sizes(inOrder));
    expect(sizes(sequential(value, { outRange: [2, 4] }))).toEqual([4, 2, 3, 1, 1]);
    expect(sizes(fixed(value)).slice(0, 3)).toEqual([3, 1, 2]);
    expect(sizes(filtering(value, 9, attribute('age').eq(20)))).toEqual([
      9,
      ...sizes(value).slice(1),
    ]);
  });

  it('reads a list of node sets as groups', () => {
    const colors = evaluate(graph, 'nodes', 'color', [new Set('ac'), new Set('bd')]);
    expect(colors).toEqual([colors[2], colors[3], colors[0], colors[1], '#d3d3d3']);
    expect(new Set(colors).size).toBe(3);
  });

  it('reads a tuple as a colour, unless it could be data', () => {
    const three = { nodes: ['a', 'b', 'c'] };
    expect(evaluate(graph, 'nodes', 'color', [1, 0, 0])).toEqual(Array(5).fill('#ff0000'));
    expect(new Set(evaluate(three, 'nodes', 'color', [1, 0, 0])).size).toBe(2);
    expect(evaluate(three, 'nodes', 'color', fixed([1, 0, 0]))).toEqual(Array(3).fill('#ff0000'));
  });

  it('gives a function the nodes inside fromNode, and the edges outside', () => {
    const ofEdges = fixed(({ source, weight }) => (source === 'b' ? weight : 0));
    expect(evaluate(graph, 'edges', 'size', ofEdges)).toEqual([0, 2, 3]);
    const ofNodes = fromNode(
      fixed(({ age }) => age),
      'incoming',
    );
    expect(evaluate(graph, 'edges', 'size', ofNodes)).toEqual([20, 30, 30]);
  });

  it('applies the last `also` first, and leaves the original alone', () => {
    const plain = sequential('age', { outRange: [0, 16] });
    expect(sizes(plain.also((t) => 1 - t).also((t) => t * t))).toEqual([16, 15, 12, 0, 0]);
    expect(sizes(plain)).toEqual([0, 4, 8, 0, 16]);
  });

  it.each([
    [() => sizes({ aa: 1 }), '`nodeSize`: no node "aa". Did you mean "a"?'],
    [() => sizes([1, 2]), 'got 2 values for 5 nodes'],
    [() => sizes([new Set('ab'), new Set('b')]), '"b" is listed twice'],
    [() => sizes(attribute('age').gt(1)), 'Use filtering'],
    [() => sizes(fromNode(1, 'incoming')), 'nodes cannot use it'],
    [() => selected(attribute('club').gt(1)), '"club" holds "x"'],
    [() => selected(attribute('born').gt('soon')), '"soon" is not a date'],
    [() => sequential('age', { outrange: [1, 2] }), 'Did you mean "outRange"?'],
    [() => evaluate(graph, 'nodes', 'shape', 'degree'), 'holds quantities'],
    [() => gi.readGraph({ nodes: ['a', 'a'] }), 'two nodes have the id "a"'],
    [() => gi.readGraph({ nodes: ['a'], links: [['a', 'q']] }), 'target: no node "q"'],
    [() => gi.toSvg(null), 'is not a graph'],
  ])('refuses mistake %#', (run, message) => expect(run).toThrow(message));
});

describe('shapes, patterns and dashes', () => {
  it('uses names as they are', () => {
    const names = ['dotted', 'solid', 'dashed'];
    expect(evaluate(graph, 'edges', 'dash', names)).toEqual(names);
  });

  it('keeps the default for elements with no value', () => {
    const shapes = evaluate(graph, 'nodes', 'shape', 'club');
    expect(shapes).toEqual(['square', 'square', 'triangle', 'diamond', 'circle']);
  });

  it('cycles through them, with a warning', () => {
    const onWarning = jest.fn();
    const many = { nodes: Array.from({ length: 60 }, (_, node) => ({ group: node % 30 })) };
    const patterns = evaluate(many, 'nodes', 'pattern', 'group', { onWarning });
    expect(patterns[new Set(patterns).size]).toBe(patterns[0]);
    expect(onWarning).toHaveBeenCalledWith(expect.stringContaining('some repeat'));
  });
});

describe('graphs in memory', () => {
  it('reads graphology as it reads nodes and links', () => {
    const made = new Graphology({ type: 'undirected' });
    for (const { id, ...rest } of graph.nodes) made.addNode(id, rest);
    for (const { source, target, ...rest } of graph.links) made.addEdge(source, target, rest);
    expect(gi.readGraph(made)).toEqual(gi.readGraph(graph));
  });

  it('reads links whose ends are indices or the nodes themselves', () => {
    const nodes = [{ name: 'p' }, { name: 'q' }];
    const read = gi.readGraph({ nodes, edges: [{ source: nodes[1], target: 0 }], directed: true });
    expect([read.source[0], read.target[0], read.directed]).toEqual([1, 0, true]);
  });
});

describe('legends', () => {
  const clubs = qualitative('club', { cmap: 'tab10' });

  it('names a selection, and recounts what it covers', () => {
    const color = gi.percentile(clubs, 'black', 'degree', { percRange: [0, 90] });
    expect(legend({ nodes: { color } })).toBe(
      'NODES degree above the 90th percentile (1) NODES club x (1) y (1) z (1) no value (1)',
    );
  });

  it('lists only the roles that some element has', () => {
    const color = gi.filterEgoNetwork('grey', 'blue', 'b', { ego: 'red', incoming: 'gold' });
    expect(legend({ nodes: { color } })).toBe('NODES b (1) neighbours of b (3) other (1)');
  });

  it('explains borrowed colours in full only where the nodes do not', () => {
    const edges = { color: fromNode(clubs, 'matching') };
    expect(legend({ edges })).toBe('EDGES club of both ends x (1) different club (2)');
    expect(legend({ nodes: { color: clubs }, edges })).toContain(
      'EDGES club of both ends same club (1) different club (2)',
    );
  });
});
