import type { Target } from '../../data/graph.js';
import { FITTED, type Camera } from '../../primitives/camera.js';
import { isOnPage, placeGraphics } from '../../primitives/layers.js';
import type { Layer } from '../../scene/layer.js';
import { graphic, type Graphic } from '../../primitives/graphic.js';
import { opacityOf, solidHex } from '../../primitives/paints.js';
import type { Scene } from '../../scene/scene.js';
import { FONT_FAMILY } from '../../style/theme.js';
import { paintEdges } from './edges.js';
import { isHuge, layerImage } from './image.js';
import { container, formatNumber, markup } from './markup.js';
import { paintNodes } from './nodes.js';

/** Attributes that text does not inherit. */
const POSITION = new Set(['x', 'y', 'transform']);

/** The last text styles the group, in the attributes that every text sets. */
function paintGraphics(name: string, rows: readonly Graphic[]): string {
  const texts = rows.filter(({ tag }) => tag === 'text');
  const style = Object.entries(texts.at(-1)?.attributes ?? {}).filter(
    ([key]) => !POSITION.has(key) && texts.every((text) => text.attributes[key] !== undefined),
  );
  const shared = Object.fromEntries(style);
  const lines = rows.map(({ tag, attributes, children }) => {
    const own = Object.entries(attributes).filter(([key, value]) => shared[key] !== value);
    return markup(graphic(tag, Object.fromEntries(own), children));
  });
  return container('g', { class: name, ...shared }, lines);
}

const SHAPES = { symbol: paintNodes, path: paintEdges };

type LayerTest = (scene: Scene, layer: Target) => boolean;

function paintPlot(scene: Scene, pixelRatio: number, camera: Camera, isImage: LayerTest): string[] {
  const { x, y, width, height } = scene.plot;
  // Pictures inlined in one page share their ids, so equal ids must mean equal boxes.
  const id = ['graphink-plot', ...[x, y, width, height].map(formatNumber)].join('-');
  const clip = graphic('clipPath', { id }, [graphic('rect', { x, y, width, height })]);
  const placed = placeGraphics(scene, camera);
  const paint = (layer: Layer): string => {
    if (layer.primitive === 'graphic')
      return paintGraphics(layer.name, placed.get(layer.name) ?? []);
    if (isImage(scene, layer.name)) return layerImage(scene, layer.name, pixelRatio, camera);
    return SHAPES[layer.primitive](scene, camera);
  };
  const layers = scene.layers.filter((layer) => !isOnPage(layer)).map(paint);
  return [
    markup(graphic('defs', {}, [clip])),
    container('g', { class: 'plot', 'clip-path': `url(#${id})` }, layers),
  ];
}

/** The scene as a standalone SVG document. `pixelRatio` is for the layers that are images. */
export function paintSvg(
  scene: Scene,
  pixelRatio = 2,
  camera = FITTED,
  isImage: LayerTest = isHuge,
): string {
  const { width, height, theme } = scene;
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${formatNumber(width)} ${formatNumber(height)}`,
    role: 'img',
    'font-family': FONT_FAMILY,
  };
  const background = {
    fill: solidHex(theme.background),
    'fill-opacity': opacityOf(theme.background, 1),
  };
  const document = container('svg', root, [
    markup(graphic('title', {}, ['Network diagram'])),
    markup(graphic('desc', {}, [scene.summary])),
    markup(graphic('rect', { class: 'background', width, height, ...background })),
    ...paintPlot(scene, pixelRatio, camera, isImage),
    ...Array.from(placeGraphics(scene, camera, 'page'), ([name, rows]) =>
      paintGraphics(name, rows),
    ),
  ]);
  return `${document}\n`;
}
