import { CHOICES } from '../../src/core/mappings/choices.js';
import { areaOf, reachToward } from '../../src/core/primitives/symbol/geometry.js';
import { glyphMaker } from '../../src/core/primitives/symbol/glyph.js';
import { shapeNamed } from '../../src/core/primitives/symbol/shapes.js';
import { edgeRouter } from '../../src/core/primitives/path/route.js';
import { pointOn } from '../../src/core/primitives/path/spline.js';
import { evaluate, fixed, toSvg } from '../../src/index.js';
import { graphOf, withValues } from './graphs.js';
import { sketch } from './sketch.js';

const pair = graphOf(2, [[0, 1]], { directed: true });
const at = [
  [100, 100],
  [300, 100],
];
const withNodes = (nodes, options = {}) => toSvg(pair, { nodes, ...options });
const withEdges = (edges) => toSvg(pair, { edges });
const groupOf = (svg, name) => svg.slice(svg.indexOf(`class="${name}"`));

describe('shapes', () => {
  it('all look different', () => {
    const { cycle } = CHOICES.shape;
    expect(new Set(cycle.map((shape) => withNodes({ shape }))).size).toBe(cycle.length);
  });

  it.each([
    ['s', 'square'],
    ['rectangle', 'square'],
    ['ellipse', 'circle'],
    ['hexagon', 'hex'],
    ['^', 'triangle'],
  ])('draws %s as %s', (alias, shape) => {
    expect(withNodes({ shape: alias })).toBe(withNodes({ shape }));
  });

  it('cover about the same area, unless they are only lines', () => {
    for (const { outline } of CHOICES.shape.cycle
      .map(shapeNamed)
      .filter(({ slender }) => !slender)) {
      expect(Math.abs(areaOf(outline) / Math.PI - 1)).toBeLessThan(0.25);
    }
  });

  it('stop edges and arrows at their outline', () => {
    const nodes = { shape: ['square', 'triangle_left'], size: 20 };
    const { points, arrow } = edgeRouter(
      sketch({ at, links: [[0, 1]], directed: true, nodes }),
      1,
    )(0);
    expect(points[0]).toBeCloseTo(100 + 10 * shapeNamed('square').room);
    expect(arrow.x).toBeCloseTo(300 - 10 * shapeNamed('triangle_left').reach);
  });

  it.each(CHOICES.shape.cycle)('hold both ends of a loop on the outline: %s', (shape) => {
    const scene = sketch({ at, links: [[0, 0]], directed: true, nodes: { shape, size: 20 } });
    const { points, arrow } = edgeRouter(scene, 1)(0);
    for (const [x, y] of [points, [arrow.x, arrow.y]]) {
      const nodeRadius = 10 * reachToward(shapeNamed(shape).outline, x - 100, y - 100);
      expect(Math.hypot(x - 100, y - 100)).toBeCloseTo(nodeRadius, 1);
    }
  });
});

describe('patterns', () => {
  it('all look different, even on a small node', () => {
    const pictures = CHOICES.pattern.cycle.map((pattern) => withNodes({ pattern, size: 8 }));
    expect(new Set(pictures).size).toBe(17);
  });

  it('come back as they were given', () => {
    expect(evaluate(withValues(['/', 'dot', null]), 'nodes', 'pattern', 'v')).toEqual([
      '/',
      'dot',
      'blank',
    ]);
  });

  it.each(['circle', 'star', 'plus', 'vee'])('stay inside a %s', (name) => {
    for (const pattern of CHOICES.pattern.cycle) {
      const { shape, detail } = glyphMaker()(name, pattern, 30);
      const points = detail.flatMap(({ lines }) => lines.flat()).filter(([x, y]) => x || y);
      const beyond = ([x, y]) => Math.hypot(x, y) > reachToward(shape.outline, x, y) + 1e-6;
      expect(points.filter(beyond)).toEqual([]);
    }
  });

  it.each([
    ['black', 'light', '#ffffff'],
    ['yellow', 'light', '#111111'],
    ['navy', 'dark', '#ffffff'],
    ['white', 'dark', '#111111'],
  ])('stand out on %s in the %s theme', (color, theme, ink) => {
    expect(withNodes({ color, pattern: '/', contourSize: 0 }, { theme })).toContain(
      `fill="none" stroke="${ink}"`,
    );
  });
});

describe('dashes', () => {
  it.each([
    ['--', '10 6'],
    ['dotted', '2 4'],
    ['4 1', '8 2'],
    [fixed([4, 1]), '8 2'],
  ])('scales %j with the width', (dash, lengths) => {
    expect(withEdges({ dash, size: 2 })).toContain(`stroke-dasharray="${lengths}"`);
  });
});

describe('curves', () => {
  const middles = (links, curve) => {
    const route = edgeRouter(sketch({ at, links, nodes: { size: 0 }, edges: { curve } }), 1);
    return links.map((_, edge) => pointOn(route(edge), 0.5)[1]);
  };

  it('bend to the left by a share of the length', () => {
    expect(middles([[0, 1]], 0.1)).toEqual([80]);
    expect(middles([[0, 1]], -0.1)).toEqual([120]);
    expect(middles([[1, 0]], 0.1)).toEqual([120]);
  });

  it('move a fan of parallel edges as a whole', () => {
    const links = [
      [0, 1],
      [0, 1],
      [0, 1],
    ];
    expect(middles(links, 0.1)).toEqual(middles(links, 0).map((y) => y - 20));
  });

  it('take true for a gentle bend', () => {
    expect(evaluate(pair, 'edges', 'curve', true)).toEqual([0.12]);
  });

  it('stay in the picture', () => {
    const ring = graphOf(4, [
      [0, 1],
      [1, 2],
      [2, 3],
      [3, 0],
    ]);
    for (const curve of [0.3, -0.3]) {
      const paths = [
        ...toSvg(ring, { edges: { curve }, height: 300 }).matchAll(/d="M(.*)Q(.*?)"/g),
      ];
      expect(paths).toHaveLength(4);
      for (const [, start, rest] of paths) {
        const [, y] = pointOn({ points: `${start} ${rest}`.split(' ').map(Number) }, 0.5);
        expect(Math.abs(y - 150)).toBeLessThan(150);
      }
    }
  });
});

describe('a contour colour of "node"', () => {
  it('is a darker shade of the fill', () => {
    expect(withNodes({ color: '#ff6400', contourColor: 'node' })).toContain('stroke="#993c00"');
  });

  it('gives way to an attribute of that name', () => {
    const graph = graphOf(1, [], { nodes: { node: ['red'] } });
    expect(evaluate(graph, 'nodes', 'contourColor', 'node')).toEqual(['#ff0000']);
  });
});

describe('the picture', () => {
  it('explains shapes, patterns and dashes in legends', () => {
    const graph = graphOf(
      2,
      [
        [0, 1],
        [1, 0],
      ],
      { nodes: { v: ['p1', 'p2'] }, edges: { v: ['p1', 'p2'] } },
    );
    const legend = (options) => groupOf(toSvg(graph, options), 'furniture');
    expect(legend({ nodes: { shape: 'v' } })).toMatch(/<circle.*<path d="M[^"]*Z"/);
    expect(legend({ nodes: { pattern: 'v' } })).toContain('fill="none" stroke="#111111"');
    expect(legend({ edges: { dash: 'v' } })).toContain('stroke-dasharray="7.5 4.5"');
  });

  it('wraps its description below the plot, as text', () => {
    const svg = toSvg(pair, { description: 'Words & <b> '.repeat(30) });
    const plotHeight = Number(/<clipPath.*?height="([\d.]+)"/.exec(svg)[1]);
    const lines = [...groupOf(svg, 'furniture').matchAll(/ y="([\d.]+)"/g)].map(([, y]) => +y);
    expect(lines.length).toBeGreaterThan(1);
    expect(lines.filter((y) => y - 12 < plotHeight || y > 600)).toEqual([]);
    expect(svg).not.toContain('<b>');
  });

  it('sizes arrows in proportion to arrowSize', () => {
    const length = (options) => {
      const [x, y, ...rest] = /points="(.*?)"/.exec(toSvg(pair, options))[1].split(' ').map(Number);
      return Math.hypot(x - rest[0], y - rest[1]);
    };
    expect(length({ arrowSize: 4 }) / length({})).toBeCloseTo(2, 1);
    expect(toSvg(pair, { arrowSize: 0 })).not.toContain('arrows');
  });

  it.each([
    [{ nodes: { shape: 'sqare' } }, /nodeShape.*"sqare".*"square"/],
    [{ nodes: { pattern: fixed('stripes') } }, /nodePattern.*"stripes".*"blank"/],
    [{ edges: { dash: '4 -1' } }, /edgeDash.*"4 -1"/],
    [{ edges: { curve: 5 } }, /edgeCurve.*5.*-1 to 1/],
    [{ arrowSize: -1 }, /arrowSize.*-1/],
    [{ description: 3 }, /description.*text/],
  ])('rejects %j', (options, message) => {
    expect(() => toSvg(pair, options)).toThrow(message);
  });
});
