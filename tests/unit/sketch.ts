import { numberColumn } from '../../src/core/data/column.js';
import { layersOf } from '../../src/core/marks/index.js';
import { Memo } from '../../src/core/memo.js';
import type { Scene } from '../../src/core/scene/scene.js';
import { LIGHT } from '../../src/core/style/theme.js';

type Values = number | string | number[] | string[];

interface Sketch {
  at: number[][];
  links?: number[][];
  directed?: boolean;
  nodes?: Record<string, Values>;
  edges?: Record<string, Values>;
  /** Whether the labels count as asked for. */
  explicit?: boolean;
}

const SHARED = {
  alpha: 1,
  label: '',
  labelColor: LIGHT.ink,
  labelSize: 11,
  labelAlpha: 1,
  labelFont: '',
  labelStyle: 'normal',
};
const NODES = {
  ...SHARED,
  color: LIGHT.node,
  size: 10,
  shape: 'circle',
  pattern: 'blank',
  contourColor: LIGHT.background,
  contourSize: 0,
};
const EDGES = { ...SHARED, color: LIGHT.edge, size: 1, dash: 'solid', curve: 0 };

function style(defaults: object, given: Record<string, Values>, explicit: boolean) {
  const channels = Object.entries({ ...defaults, ...given }).map(([name, value]) => {
    const list = [value].flat();
    const words = typeof list[0] === 'string' ? list : [];
    const values = Float64Array.from(list, (item, index) => (words.length ? index : Number(item)));
    return [name, { values, words, guides: [], explicit: explicit && name in given }];
  });
  return Object.fromEntries(channels);
}

/** A scene with its nodes at exactly these pixels, for testing what comes after the resolver. */
export function sketch({
  at,
  links = [],
  directed = false,
  nodes = {},
  edges = {},
  explicit = true,
}: Sketch): Scene {
  return {
    width: 800,
    height: 600,
    plot: { x: 0, y: 0, width: 800, height: 600 },
    theme: LIGHT,
    fit: { scaleX: 1, scaleY: -1, offsetX: 0, offsetY: 0 },
    nodes: {
      ...style(NODES, nodes, explicit),
      count: at.length,
      ids: numberColumn(at.map((_, node) => node)),
      xy: Float64Array.from(at.flat()),
    },
    edges: {
      ...style(EDGES, edges, explicit),
      count: links.length,
      nodeCount: at.length,
      directed,
      source: Uint32Array.from(links, ([from]) => from),
      target: Uint32Array.from(links, ([, to]) => to),
      arrowScale: 1,
    },
    placement: { xy: Float64Array.from(at.flatMap(([x, y]) => [x, -y])) },
    panels: [],
    layers: layersOf({ figure: { options: {} }, memo: new Memo(), furniture: [] }),
    summary: 'A sketch.',
  };
}
