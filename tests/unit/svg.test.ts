import { formatNumber, markup } from '../../src/core/paint/svg/markup.js';
import { layersOf } from '../../src/core/marks/index.js';
import { Memo } from '../../src/core/memo.js';
import { paintSvg } from '../../src/core/paint/svg/index.js';
import { graphic } from '../../src/core/primitives/graphic.js';
import { sketch } from './sketch.js';

const at = [
  [100.123456, 100],
  [300, 100],
];

describe('SVG', () => {
  it('writes shared attributes once and the others on each shape', () => {
    const svg = paintSvg(sketch({ at, nodes: { color: [0xff000080, 0x0000ff80], alpha: 0.5 } }));
    expect(svg).toContain('<g class="nodes" fill-opacity="0.251">');
    expect(svg).toContain('<circle cx="100.12" cy="100" r="5" fill="#ff0000"/>');
    expect(svg).not.toContain(' opacity=');
  });

  it('stacks edges, arrows, nodes, labels and furniture in that order', () => {
    const scene = sketch({
      at,
      links: [
        [0, 1],
        [1, 1],
      ],
      directed: true,
      nodes: { label: 'a' },
    });
    const furniture = [graphic('text', {}, ['Title'])];
    const layers = layersOf({ figure: { options: {} }, memo: new Memo(), furniture });
    const svg = paintSvg({ ...scene, layers });
    const classes = Array.from(svg.matchAll(/class="(\w+)"/g), ([, name]) => name);
    expect(classes).toEqual([
      'background',
      'plot',
      'edges',
      'arrows',
      'nodes',
      'labels',
      'furniture',
    ]);
    expect(svg.match(/<polygon/g)).toHaveLength(2);
    expect(svg).toContain('<desc>A sketch.</desc>');
  });

  it('draws an empty graph', () => {
    expect(paintSvg(sketch({ at: [] }))).toMatch(/^<svg .*<\/svg>\n$/s);
  });

  it('keeps labels and font names as text', () => {
    const svg = paintSvg(
      sketch({ at, nodes: { label: '<b>&', labelFont: `x'"><b>; fill: red, serif` } }),
    );
    expect(svg).toContain('>&lt;b&gt;&amp;</text>');
    expect(svg).toContain(`font-family="'x&gt;&lt;b&gt;; fill: red', serif, 'Liberation Sans'`);
    expect(svg).not.toContain('<b>');
  });

  it('replaces what XML forbids and keeps the rest of Unicode', () => {
    const text = graphic('text', { id: '"\0', x: undefined }, ['\x1b\ud800\uffff😀']);
    expect(markup(text)).toBe('<text id="&quot;\ufffd">\ufffd\ufffd\ufffd😀</text>');
  });

  it('rounds numbers without losing faint opacities', () => {
    expect([12.3456, 0.004, -1e-9, 7].map(formatNumber)).toEqual(['12.35', '0.004', '0', '7']);
  });
});
