/** The largest files, in bytes. Python has the same figures, so that it need not read one to ask. */
import { GraphinkError } from '../../errors.js';

/** V8's longest string is only a little longer. */
export const LARGEST_FILE = 500_000_000;
/** A `.graphink` file may be as long as that string. */
export const LARGEST_FIGURE_FILE = 540_000_000;

export function checkFileSize(size: number, most: number, state = ''): void {
  if (size <= most) return;
  throw new GraphinkError(`the file is over ${most / 1e6} MB${state}, which is the limit.`);
}
