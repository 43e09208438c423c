import { edgesOf, type Part } from './parts.js';
import { separate } from './separate.js';

const SWEEPS = 20;
const RATE = 0.3;

/**
 * Eases nodes off the edges that pass behind them, which would read as their own edges, while
 * keeping discs of `spacing` apart. Quadratic, so for small parts only.
 */
export function clearEdges(
  part: Part,
  xy: Float64Array,
  clearance: Float64Array,
  spacing: Float64Array,
): void {
  const ends = edgesOf(part);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (let at = 0; at < ends.length; at += 2) clearEdge(xy, ends[at], ends[at + 1], clearance);
    separate(xy, spacing);
  }
}

function clearEdge(xy: Float64Array, a: number, b: number, clearance: Float64Array): void {
  const dx = xy[2 * b] - xy[2 * a];
  const dy = xy[2 * b + 1] - xy[2 * a + 1];
  const length = Math.sqrt(dx * dx + dy * dy) + 1e-12;
  for (let node = 0; node < clearance.length; node++) {
    const x = xy[2 * node] - xy[2 * a];
    const y = xy[2 * node + 1] - xy[2 * a + 1];
    const along = (x * dx + y * dy) / (length * length);
    const aside = (y * dx - x * dy) / length;
    const overlap = clearance[node] - Math.abs(aside);
    if (overlap <= 0 || along <= 0 || along >= 1 || node === a || node === b) continue;
    const move = (RATE * (aside < 0 ? -overlap : overlap)) / length;
    xy[2 * node] -= dy * move;
    xy[2 * node + 1] += dx * move;
    xy[2 * a] += dy * move * (1 - along);
    xy[2 * a + 1] -= dx * move * (1 - along);
    xy[2 * b] += dy * move * along;
    xy[2 * b + 1] -= dx * move * along;
  }
}
