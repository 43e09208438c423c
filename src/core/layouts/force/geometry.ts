/** Width and height. */
export type Size = readonly [number, number];

interface Box {
  readonly left: number;
  readonly bottom: number;
  readonly width: number;
  readonly height: number;
}

/** The box around points, or around discs of `radii`. */
export function boxOf(xy: Float64Array, radii?: Float64Array): Box {
  let left = Infinity;
  let right = -Infinity;
  let bottom = Infinity;
  let top = -Infinity;
  for (let at = 0; at < xy.length; at += 2) {
    const radius = radii ? radii[at >> 1] : 0;
    left = Math.min(left, xy[at] - radius);
    right = Math.max(right, xy[at] + radius);
    bottom = Math.min(bottom, xy[at + 1] - radius);
    top = Math.max(top, xy[at + 1] + radius);
  }
  return { left, bottom, width: right - left, height: top - bottom };
}

export function distance(xy: Float64Array, a: number, b: number): number {
  const dx = xy[2 * a] - xy[2 * b];
  const dy = xy[2 * a + 1] - xy[2 * b + 1];
  return Math.sqrt(dx * dx + dy * dy);
}

export function magnify(xy: Float64Array, factor: number): void {
  for (let at = 0; at < xy.length; at++) xy[at] *= factor;
}

/** Undoes `pointsOf`. */
export function scatter(
  xy: Float64Array,
  nodes: Uint32Array,
  into: Float64Array = new Float64Array(xy.length),
): Float64Array {
  for (let at = 0; at < xy.length; at++) into[2 * nodes[at >> 1] + (at & 1)] = xy[at];
  return into;
}

/** Cosine and sine of a share of a full turn, by their series: `Math.cos` varies among hosts. */
export function direction(turns: number): [number, number] {
  const angle = 2 * Math.PI * (turns - Math.round(turns));
  let cos = 0;
  let sin = 0;
  let term = 1;
  for (let power = 1; power < 30; power += 2) {
    cos += term;
    term *= angle / power;
    sin += term;
    term *= -angle / (power + 1);
  }
  return [cos, sin];
}
