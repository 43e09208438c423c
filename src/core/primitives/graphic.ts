import type { Control } from '../guides/legend/control.js';
import type { Box } from '../scene/scene.js';

/**
 * An SVG element as plain data. Labels, legends and titles are placed once, as graphics, which the
 * SVG painter writes as markup and the view turns into DOM nodes. String children are text.
 */
export interface Graphic {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string | number | undefined>>;
  readonly children: readonly (Graphic | string)[];
  /** Set on text: the room that it takes on screen, which higher layers keep clear of. */
  readonly box?: Box;
  /** Set on the first graphic of a legend's row or bar. */
  readonly control?: Control;
}

export function graphic(
  tag: string,
  attributes: Graphic['attributes'] = {},
  children: Graphic['children'] = [],
): Graphic {
  return { tag, attributes, children };
}
