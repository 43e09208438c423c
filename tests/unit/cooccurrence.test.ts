import { cooccurrence, toSvg } from '../../src/index.js';

describe('cooccurrence', () => {
  it('gives one graph for lists, text, groups and a file', () => {
    const graph = cooccurrence([{ who: ['a', 'b', 'a'] }, { who: new Set('bac') }], 'who');
    expect([[...graph.source], [...graph.target]]).toEqual([
      [0, 0, 1],
      [1, 2, 2],
    ]);
    expect(graph.edges[0].column).toEqual({ type: 'number', values: Float64Array.of(2, 1, 1) });
    expect(cooccurrence([{ who: 'a| b' }, { who: 'b|a|c|' }, {}], 'who', { sep: '|' })).toEqual(
      graph,
    );
    expect(cooccurrence('at,who\n1,a\n1,b\n2,a\n2,b\n2,c\n', 'who', { by: 'at' })).toEqual(graph);
    expect(toSvg(graph)).toContain('weight');
  });

  it('names a column that is not there', () => {
    expect(() => cooccurrence([{ who: 'a' }], 'whom')).toThrow(/`members`.*Did you mean "who"/);
  });
});
