import { evaluate, fixed, sequential } from '../../src/index.js';
import { graphOf, withValues } from './graphs.js';

const colors = (values) => evaluate(withValues(values), 'nodes', 'color', 'v');
const distinct = (values) => new Set(values).size;

describe('automatic mapping', () => {
  it('uses values that are all CSS colours as they are', () => {
    expect(colors(['red', '#00ff00', null])).toEqual(['#ff0000', '#00ff00', '#d3d3d3']);
  });

  it('treats one-letter text as categories, not as matplotlib colours', () => {
    expect(colors(['b', 'r'])).toEqual(colors(['first', 'second']));
  });

  it('treats a gapless run of few integers as groups, and other numbers as quantities', () => {
    expect(colors([0, 1, 2, 0, 1, 2])).toEqual(colors(['a', 'x', 'z', 'a', 'x', 'z']));
    const values = [0, 1, 3, 0, 1, 3];
    expect(colors(values)).toEqual(evaluate(withValues(values), 'nodes', 'color', sequential('v')));
  });

  it('centres diverging colours on zero', () => {
    expect(colors([-1, 0, 9])[1]).toBe(colors([-9, 0, 1])[1]);
  });

  it('lets the small groups share a colour past twenty', () => {
    const groups = Array.from({ length: 30 }, (_, group) => Array(40 - group).fill(`g${group}`));
    const result = colors(groups.flat());
    expect(distinct(result)).toBe(20);
    expect(distinct(result.slice(-groups.slice(19).flat().length))).toBe(1);
  });

  it('makes node size follow the square root of the value', () => {
    const [low, middle, high] = evaluate(withValues([0, 1, 4]), 'nodes', 'size', 'v') as number[];
    expect(middle).toBeCloseTo((low + high) / 2);
  });

  it('gives equal values the middle size', () => {
    const mapping = sequential('v', { outRange: [10, 30] });
    expect(evaluate(withValues([4, 4]), 'nodes', 'size', mapping)).toEqual([20, 20]);
  });

  it('prefers an attribute to a colour name, unless the name is fixed', () => {
    const graph = graphOf(2, [], { nodes: { gold: ['a', 'b'] } });
    expect(distinct(evaluate(graph, 'nodes', 'color', 'gold'))).toBe(2);
    expect(evaluate(graph, 'nodes', 'color', fixed('gold'))).toEqual(['#ffd700', '#ffd700']);
  });

  it('finds the two halves of a barbell as communities', () => {
    const clique = (first) =>
      [0, 1, 2, 3].flatMap((a) => [0, 1, 2].slice(0, a).map((b) => [first + a, first + b]));
    const graph = graphOf(8, [...clique(0), ...clique(4), [3, 4]]);
    expect(evaluate(graph, 'nodes', 'label', 'community').join('')).toBe('00001111');
  });

  it('names the option, the value and the nearest choice', () => {
    expect(() => evaluate(withValues([1]), 'nodes', 'color', 'degre')).toThrow(
      /`nodeColor`.*"degre".*Did you mean "degree"/,
    );
    expect(() => evaluate(withValues([1]), 'nodes', 'size', [1, 2])).toThrow('2 values for 1 node');
    expect(() => evaluate(withValues([1]), 'nodes', 'alpha', 2)).toThrow('opacity');
  });
});
