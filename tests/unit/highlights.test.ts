import { attribute, load, measure, toGraphink, toSvg } from '../../src/index.js';

function chain(count: number) {
  const nodes = Array.from({ length: count }, (_, id) => ({ id, age: id, team: `t${id % 2}` }));
  return { nodes, links: nodes.slice(1).map(({ id }) => ({ source: id - 1, target: id })) };
}

function countIn(svg: string, layer: string): number {
  const group = new RegExp(`<g class="${layer}"[^]*?</g>`).exec(svg)?.[0] ?? '';
  return group.match(/<(circle|path) /g)?.length ?? 0;
}

const colored = { nodes: { color: 'team' }, layout: 'arc' } as const;

it('rings what passes a predicate, and stores the attribute that it tests', () => {
  const highlights = [{ nodes: attribute('age').ge(3).and(measure('degree').eq(2)) }];
  const options = { ...colored, highlights, tooltip: false } as const;
  const svg = toSvg(chain(6), options);
  expect(countIn(svg, 'rings')).toBe(2);
  expect(toSvg(load(toGraphink(chain(6), options)))).toBe(svg);
});

it('rings the nodes of a path, and refuses an end that is not there', () => {
  expect(countIn(toSvg(chain(6), { ...colored, highlights: [{ path: [4, 1] }] }), 'rings')).toBe(4);
  expect(() => toSvg(chain(6), { highlights: [{ path: [0, 6] }] })).toThrow('two nodes, below 6');
});

it('says so where a highlight is too large to outline', () => {
  const highlights = [{ nodes: attribute('age').ge(50), label: 'Most' }];
  const svg = toSvg({ ...chain(2100), links: [] }, { ...colored, highlights });
  expect(countIn(svg, 'rings')).toBe(0);
  expect(svg).toContain('too many to outline');
});

it('lays out what a filter leaves', () => {
  const filter = { nodes: [0, 1, 2, 4], isolates: false, relayout: true };
  const svg = toSvg(chain(6), { filter });
  expect(countIn(svg, 'nodes')).toBe(3);
  expect(toSvg(load(toGraphink(chain(6), { filter })))).toBe(svg);
});
