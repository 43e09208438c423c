import { edgesOf, type Part } from './parts.js';

/** Counts pairs of edges that cross. Quadratic, so for small parts only. */
export function countCrossings(part: Part, xy: Float64Array): number {
  const ends = edgesOf(part);
  const side = (a: number, b: number, point: number): number =>
    (xy[2 * b] - xy[2 * a]) * (xy[2 * point + 1] - xy[2 * a + 1]) -
    (xy[2 * b + 1] - xy[2 * a + 1]) * (xy[2 * point] - xy[2 * a]);
  const straddles = (one: number, other: number): boolean =>
    side(ends[one], ends[one + 1], ends[other]) * side(ends[one], ends[one + 1], ends[other + 1]) <
    0;
  let count = 0;
  for (let one = 0; one < ends.length; one += 2) {
    for (let other = 0; other < one; other += 2) {
      if (straddles(one, other) && straddles(other, one)) count++;
    }
  }
  return count;
}
