import type { Point } from '../../layouts/points.js';

/** Points joined in order, with y down. As a polygon, the last also joins the first. */
export type Line = readonly Point[];

const ORIGIN: Point = [0, 0];

/** The point at `radius` from the origin, `turns` clockwise from straight up. */
export function polar(radius: number, turns: number): Point {
  return [radius * Math.sin(2 * Math.PI * turns), -radius * Math.cos(2 * Math.PI * turns)];
}

/** Turned clockwise about the origin. */
export function turned(line: Line, turns: number): Line {
  const [sin, up] = polar(1, turns);
  return line.map(([x, y]) => [-up * x - sin * y, sin * x - up * y]);
}

/** Scaled about the origin, and then moved. */
export function placed(line: Line, scale: number, [left, top] = ORIGIN): Line {
  return line.map(([x, y]) => [left + scale * x, top + scale * y]);
}

/** `count` copies of `line`, evenly around the origin. */
export function around(count: number, line: Line): Line[] {
  return Array.from({ length: count }, (_, index) => turned(line, index / count));
}

export function regular(corners: number, radius = 1): Line {
  return around(corners, [polar(radius, 0)]).flat();
}

/** A polygon as a line that returns to its start. */
export function closed(polygon: Line): Line {
  return [...polygon, polygon[0]];
}

export function areaOf(polygon: Line): number {
  const ring = closed(polygon);
  const twice = polygon.reduce(
    (sum, [x, y], i) => sum + x * ring[i + 1][1] - y * ring[i + 1][0],
    0,
  );
  return Math.abs(twice) / 2;
}

/** Each `t`, ascending, at which the endless line (x + t × dx, y + t × dy) crosses the polygon. */
export function crossings(polygon: Line, [x, y]: Point, dx: number, dy: number): number[] {
  const found: number[] = [];
  let [lastX, lastY] = polygon[polygon.length - 1];
  for (const [nextX, nextY] of polygon) {
    const before = (lastX - x) * dy - (lastY - y) * dx;
    const after = (nextX - x) * dy - (nextY - y) * dx;
    if (before > 0 !== after > 0) {
      const share = before / (before - after);
      const offsetX = lastX + share * (nextX - lastX) - x;
      const offsetY = lastY + share * (nextY - lastY) - y;
      found.push((offsetX * dx + offsetY * dy) / (dx * dx + dy * dy));
    }
    [lastX, lastY] = [nextX, nextY];
  }
  return found.sort((a, b) => a - b);
}

/** How far the polygon reaches from the origin in the direction (dx, dy). */
export function reachToward(polygon: Line, dx: number, dy: number): number {
  return (crossings(polygon, ORIGIN, dx, dy).at(-1) ?? 0) * Math.hypot(dx, dy);
}

/** The parts of `line` that lie inside the polygon. */
export function clip(line: Line, polygon: Line): Line[] {
  const parts: Point[][] = [];
  let open: Point[] | undefined;
  for (let index = 1; index < line.length; index++) {
    const [x, y] = line[index - 1];
    const [dx, dy] = [line[index][0] - x, line[index][1] - y];
    const along = (t: number): Point => [x + t * dx, y + t * dy];
    const cuts = crossings(polygon, [x, y], dx, dy);
    let continued = open;
    open = undefined;
    for (let cut = 0; cut < cuts.length; cut += 2) {
      const [from, to] = [Math.max(0, cuts[cut]), Math.min(1, cuts[cut + 1])];
      if (from >= to) continue;
      const part = continued && from === 0 ? continued : [along(from)];
      if (part !== continued) parts.push(part);
      part.push(along(to));
      continued = undefined;
      if (to === 1) open = part;
    }
  }
  return parts;
}
