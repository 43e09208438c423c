import type { Control } from './legend/control.js';

/**
 * An SVG element as plain data. Labels, legends and titles are placed once, as marks, which the
 * SVG painter writes as markup and the view turns into DOM nodes. String children are text.
 */
export interface Mark {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string | number | undefined>>;
  readonly children: readonly (Mark | string)[];
  /** Set on the first mark of a legend's row or bar. */
  readonly control?: Control;
}

export function mark(
  tag: string,
  attributes: Mark['attributes'] = {},
  children: Mark['children'] = [],
): Mark {
  return { tag, attributes, children };
}
