/** The courses of edges that are not lines, from the marks that they join. */
import type { Topology } from '../../graph/graph.js';
import { bundledChord, curveBetween, type Curve } from '../../layouts/curves.js';
import type { EdgeShape, Placement } from '../../layouts/layout.js';
import { boundsOf, marksOf, pointOf, type Point } from '../../layouts/points.js';
import type { Drawing } from '../drawing.js';

/** An edge style with all that it needs of the layout. */
export type Courses = EdgeShape & {
  /** For bundling, the middle of each mark's group in the layout's units. */
  readonly hubs?: Float64Array;
  /** In a faceted scene, the pixels from the first panel's origin to that of each. */
  readonly shifts?: readonly Point[];
};

/** Points taken along each edge to find the box around them all. */
const SAMPLES = 8;

function hubsOf(placement: Placement): Float64Array {
  const marks = marksOf(placement);
  const hubs = marks.slice();
  for (const { nodes } of placement.groups ?? []) {
    for (const axis of [0, 1]) {
      const sum = nodes.reduce((total, node) => total + marks[2 * node + axis], 0);
      for (const node of nodes) hubs[2 * node + axis] = sum / nodes.length;
    }
  }
  return hubs;
}

/** Undefined where edges are lines. */
export function coursesOf(placement: Placement): Courses | undefined {
  const { edges } = placement;
  if (!edges || edges.style === 'line') return undefined;
  if (edges.style === 'hive' && edges.curves === false) return undefined;
  return edges.style === 'circos' && edges.bundle ? { ...edges, hubs: hubsOf(placement) } : edges;
}

function courseBetween(
  courses: Courses,
  from: number,
  to: number,
  placeOf: (mark: number) => Point,
): Curve {
  const { hubs } = courses;
  const [start, end] = [placeOf(from), placeOf(to)];
  if (courses.style !== 'circos' || !hubs) return curveBetween(courses, start, end);
  return bundledChord(start, end, [pointOf(hubs, from), pointOf(hubs, to)], courses.bundle ?? 0);
}

/** Each edge's course from centre to centre, in the scene's pixels. It follows dragged nodes. */
export function courseFinder({ graph, xy, fit }: Drawing, courses: Courses) {
  const { scaleX, scaleY } = fit;
  const { shifts = [[0, 0]] } = courses;
  const marks = graph.nodeCount / shifts.length;
  return (edge: number): Curve => {
    const [from, to] = [graph.source[edge], graph.target[edge]];
    const panel = Math.floor(from / marks);
    const first = panel * marks;
    const [offsetX, offsetY] = [fit.offsetX + shifts[panel][0], fit.offsetY + shifts[panel][1]];
    const placeOf = (mark: number): Point => [
      (xy[2 * (first + mark)] - offsetX) / scaleX,
      (xy[2 * (first + mark) + 1] - offsetY) / scaleY,
    ];
    const course = courseBetween(courses, from - first, to - first, placeOf);
    return (t) => {
      const [x, y] = course(t);
      return [x * scaleX + offsetX, y * scaleY + offsetY];
    };
  };
}

/** `placement`, with its clones and the courses of the drawn `graph` among the points in view. */
export function withCoursesInView(placement: Placement, graph: Topology): Placement {
  const courses = coursesOf(placement);
  if (!courses && !placement.clones) return placement;
  const marks = marksOf(placement);
  const placeOf = (mark: number) => pointOf(marks, mark);
  let { left, right, bottom, top } = boundsOf(marks);
  for (let edge = 0; courses && edge < graph.source.length; edge++) {
    const course = courseBetween(courses, graph.source[edge], graph.target[edge], placeOf);
    for (let sample = 1; sample < SAMPLES; sample++) {
      const [x, y] = course(sample / SAMPLES);
      if (x < left) left = x;
      if (x > right) right = x;
      if (y < bottom) bottom = y;
      if (y > top) top = y;
    }
  }
  return { ...placement, inView: [...(placement.inView ?? []), left, bottom, right, top] };
}
