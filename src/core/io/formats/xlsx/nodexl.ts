/** What NodeXL's template has beyond a table of edges and one of vertices. */
import type { Grid } from './cells.js';

/** The row above holds the names of groups of columns, such as "Visual Properties". */
export const HEADER_ROW = 1;

const SETTINGS_SHEET = /^(?:Misc|Overall Metrics)$/;
const DIRECTION_SETTING = /^Graph (?:Directedness|Type)$/;

/** The options that a sheet of the template implies, if this is one. */
export function nodeXlOptions(grid: Grid) {
  if (grid[0]?.[0] !== undefined) return undefined;
  const [first, second] = grid[HEADER_ROW] ?? [];
  if (first === 'Vertex 1' && second === 'Vertex 2') return { source: first, target: second };
  return first === 'Vertex' ? { nodeId: first } : undefined;
}

export function nodeXlDirection(
  sheets: readonly { readonly name: string; readonly grid: Grid }[],
): boolean | undefined {
  for (const { grid } of sheets.filter(({ name }) => SETTINGS_SHEET.test(name))) {
    for (const cells of Object.values(grid)) {
      const at = cells.findIndex((cell = '') => DIRECTION_SETTING.test(cell));
      if (at >= 0 && /^(?:un)?directed$/i.test(cells[at + 1] ?? '')) {
        return /^d/i.test(cells[at + 1] ?? '');
      }
    }
  }
  return undefined;
}
