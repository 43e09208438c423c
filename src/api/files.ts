/** The text of a picture's files. None of this needs a page. */
import { figureText } from '../core/storage/file.js';
import { shareable } from '../core/storage/shareable.js';
import { paintStill } from '../core/paint/still.js';
import { directResolver } from '../core/scene/direct.js';
import { script } from '../hosts/page/embedded.js';
import { writePage } from '../hosts/page/write.js';
import { checkedFigure, type Drawable, type PictureOptions } from './figure.js';

/** The options of `toSvg`. */
export interface SvgOptions extends PictureOptions {
  /** In CSS pixels; 960 by default. */
  readonly width?: number;
  /** The resolution of the image that holds a huge graph's edges or nodes; 192 by default. */
  readonly dpi?: number;
}

/** The picture as an SVG document. */
export function toSvg(graph: Drawable, options: SvgOptions = {}): string {
  const { width, dpi, ...picture } = options;
  const { onWarning = console.warn } = picture;
  const figure = checkedFigure(graph, picture);
  const { svg, warnings } = paintStill(directResolver(), figure, 'svg', { width, dpi });
  for (const warning of warnings) onWarning(warning);
  return svg;
}

/** The picture as one interactive HTML page, which works offline. */
export function toHtml(graph: Drawable, options: PictureOptions = {}): string {
  const [resolver, figure] = [directResolver(), checkedFigure(graph, options)];
  const { svg } = paintStill(resolver, figure, 'svg', {});
  return writePage(shareable(resolver, figure), svg, script);
}

/** The picture as the text of a `.graphink` file, for `load`, Python's `gi.load` or JupyterLab. */
export function toGraphink(graph: Drawable, options: PictureOptions = {}): string {
  return figureText(shareable(directResolver(), checkedFigure(graph, options)));
}
