import { pageGraphics } from '../../src/core/primitives/layers.js';
import { toHex } from '../../src/core/color/color.js';
import { makeFigure } from '../../src/core/binding/build.js';
import { columnFrom } from '../../src/core/data/column.js';
import { directResolver } from '../../src/core/scene/direct.js';
import { DARK, LIGHT } from '../../src/core/style/theme.js';
import * as gi from '../../src/index.js';

// A path on which a node's age is its index, so that every step has a node to compare with.
const ages = Array.from({ length: 41 }, (_, index) => index);
const teams = ages.map((age) => ['owls', 'bats', 'cats'][Math.floor(age / 2) % 3]);
const column = (name, values) => ({ name, column: columnFrom(values) });
const graph = {
  nodeCount: ages.length,
  directed: false,
  source: Uint32Array.from(ages.slice(0, -1)),
  target: Uint32Array.from(ages.slice(1)),
  ids: columnFrom(ages),
  nodes: [column('team', teams), column('age', ages), column('rest', ages.toReversed())],
  edges: [],
};

const sceneOf = (options, theme = LIGHT) =>
  directResolver().scene(makeFigure(graph, options), { width: 960, height: 600 }, theme);
const descend = (marks) =>
  marks.flatMap((mark) => (typeof mark === 'string' ? [] : [mark, ...descend(mark.children)]));
const texts = (marks) => marks.filter(({ tag }) => tag === 'text').map((mark) => mark.children[0]);
const words = (options) => texts(descend(pageGraphics(sceneOf(options))));
const colored = (color) => words({ nodes: { color } });

function rows(scene, wanted) {
  const furniture = pageGraphics(scene);
  const marks = descend(furniture);
  return marks.flatMap(({ tag, attributes }, index) => {
    const [label, count] = texts(marks.slice(index));
    return tag === wanted ? [{ ...attributes, label, count }] : [];
  });
}

const countOf = ({ values }, has) => `(${[...values].filter(has).length})`;

describe.each([LIGHT, DARK])('legends show what is drawn (dark: $dark)', (theme) => {
  const kinds = (a, b, c) => ({
    auto: 'team',
    qualitative: gi.qualitative('team', { mapping: { owls: a, bats: b }, fallback: c }),
    filter: gi.filtering(a, b, 'team', { predicate: 'owls' }),
    percentile: gi.percentile(a, b, 'age', { percRange: [0, 90] }),
    ego: gi.egoMapping(5, { ego: a, neighbors: b, other: c }),
    egoNetwork: gi.filterEgoNetwork(a, b, 5, { ego: c }),
  });

  it.each(Object.entries(kinds('red', 'teal', 'gold')))('colours of %s', (_, color) => {
    const scene = sceneOf({ nodes: { color } }, theme);
    const swatches = rows(scene, 'circle');
    expect(swatches).toHaveLength(new Set(scene.nodes.color.values).size);
    for (const { fill, count } of swatches) {
      expect(count).toBe(countOf(scene.nodes.color, (value) => toHex(value) === fill));
    }
  });

  it.each(Object.entries(kinds(6, 12, 20)))('sizes of %s', (_, size) => {
    const scene = sceneOf({ nodes: { size } }, theme);
    const circles = rows(scene, 'circle');
    expect(circles).toHaveLength(new Set(scene.nodes.size.values).size);
    for (const { r, count, fill } of circles) {
      expect(count).toBe(countOf(scene.nodes.size, (value) => Math.abs(value - 2 * r) < 1e-6));
      expect(fill).toBe('none');
    }
  });

  it('colours and sizes of one sequential attribute, in one legend', () => {
    const scene = sceneOf({ nodes: { color: 'age', size: 'age' } }, theme);
    const circles = rows(scene, 'circle');
    expect(circles.length).toBeGreaterThanOrEqual(3);
    expect(rows(scene, 'rect')).toEqual([]);
    for (const { r, fill, label } of circles) {
      expect(2 * r).toBeCloseTo(scene.nodes.size.values[label]);
      expect(fill).toBe(toHex(scene.nodes.color.values[label]));
    }
  });

  it('colours of edges that match their nodes', () => {
    const edges = { color: gi.fromNode('team', 'matching', { fallback: 'pink' }) };
    const scene = sceneOf({ nodes: { color: 'team' }, edges }, theme);
    const lines = rows(scene, 'line');
    const drawn = new Set([...scene.edges.color.values].map(toHex));
    expect(new Set(lines.map(({ stroke }) => stroke))).toEqual(drawn);
    expect(new Set(lines.map(({ label, count }) => `${label} ${count}`))).toEqual(
      new Set(['same team (20)', 'different team (20)']),
    );
  });

  it('colours of a stack, whose pure layers are at the ends of the path', () => {
    const color = { kind: 'stack', layers: ['age', 'rest'], colors: ['red', 'blue'] };
    const scene = sceneOf({ nodes: { color } }, theme);
    const ends = [40, 0].map((node) => toHex(scene.nodes.color.values[node]));
    expect(rows(scene, 'circle').map(({ fill }) => fill)).toEqual(ends);
  });
});

describe('two channels', () => {
  const legends = (nodes) => words({ nodes }).filter((text) => text === 'NODES').length;

  it('share a legend only where their scales agree', () => {
    expect(legends({ color: 'team', shape: 'team' })).toBe(1);
    expect(legends({ color: gi.sequential('age', { inRange: [0, 20] }), size: 'age' })).toBe(2);
    expect(legends({ color: ages, size: ages.toReversed() })).toBe(2);
    expect(legends({ color: teams, shape: [...teams.slice(1), teams[0]] })).toBe(2);
  });

  it('take the one title that was given', () => {
    const color = gi.sequential('age', { title: 'Years' });
    expect(words({ nodes: { size: 'age', color } }).slice(0, 3)).toEqual(['NODES', 'Years', '0']);
  });
});

describe('a ramp', () => {
  it('marks only the ends that clamp some element', () => {
    const clamped = gi.sequential('age', { inRange: [0, 33] });
    expect(colored(clamped).filter((text) => /[≤≥]/.test(text))).toEqual(['≥ 33']);
    const covered = gi.percentile(clamped, 'red', 'age', { percRange: [0, 50] });
    expect(colored(covered).join()).not.toMatch(/[≤≥]/);
    const size = gi.sequential('age', { inRange: [10, 40], outRange: [4, 20] });
    expect(words({ nodes: { size } })).toContain('≤ 10');
  });

  it('spreads round ticks along a transformed scale', () => {
    const field = ages.map((age) => 10 ** (age / 10));
    const ticks = colored({ kind: 'sequential', field, transform: Math.log }).slice(2);
    expect(ticks).toEqual(['1', '10', '100', '1,000', '10,000']);
  });

  it('is one row when it has an icon', () => {
    expect(colored({ ...gi.sequential('age'), icon: 'Age' })).toEqual(['NODES', 'Age']);
  });

  it('of unnamed data says what it does', () => {
    expect(colored(ages)).toContain('colour by value');
  });
});

describe('legend options', () => {
  it.each([
    ['left', ({ x }, plot) => x < plot.x],
    ['right', ({ x }, plot) => x > plot.x + plot.width],
    ['top', ({ y }, plot) => y < plot.y],
    ['bottom', ({ y }, plot) => y > plot.y + plot.height],
  ])('put legends at the %s', (legend, isThere) => {
    const scene = sceneOf({ nodes: { color: 'team', size: 'age' }, legend });
    expect(new Set(rows(scene, 'text').map((text) => isThere(text, scene.plot)))).toEqual(
      new Set([true]),
    );
  });

  it('head or hide the legend of one mapping', () => {
    expect(colored(gi.sequential('age', { legend: false }))).toEqual([]);
    expect(
      colored(new gi.LinearColorMapper({ palette: 'Magma256' }).of('age', { title: 'Years' })),
    ).toContain('Years');
  });

  it('name the choices', () => {
    expect(() => gi.toSvg({ nodes: [], links: [] }, { legend: 'up' })).toThrow(/"right", "left"/);
    expect(() => colored(gi.sequential('age', { title: 3 }))).toThrow('`title` must be text');
  });
});
