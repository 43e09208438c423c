import { remember } from '../../memo.js';
import type { Drawing } from '../drawing.js';
import type { Route } from './spline.js';

/** The directions around a node, one bit of a mask each. */
const SECTORS = 32;
const SECTOR = (2 * Math.PI) / SECTORS;
export const UP = -Math.PI / 2;
/** Parabolas to a loop: enough to pass for a circle. */
const PIECES = 6;

/** The middle of the longest run of clear bits. */
function widestGap(taken: number): number {
  if (taken === 0) return UP;
  let heading = UP;
  let longest = 0;
  let run = 0;
  // Twice round, for the run that wraps.
  for (let sector = 0; sector < 2 * SECTORS; sector++) {
    run = taken & (1 << (sector % SECTORS)) ? 0 : run + 1;
    if (run > longest) {
      longest = run;
      heading = (sector - (run - 1) / 2) * SECTOR;
    }
  }
  return heading;
}

function findHeadings({ edges, nodes: { xy } }: Drawing): Float32Array {
  const { nodeCount, source, target } = edges;
  const looped = new Uint8Array(nodeCount);
  for (let edge = 0; edge < source.length; edge++) {
    if (source[edge] === target[edge]) looped[source[edge]] = 1;
  }
  const taken = new Int32Array(nodeCount);
  const take = (from: number, to: number): void => {
    if (!looped[from] || from === to) return;
    const angle = Math.atan2(xy[2 * to + 1] - xy[2 * from + 1], xy[2 * to] - xy[2 * from]);
    taken[from] |= 1 << ((Math.round(angle / SECTOR) + SECTORS) % SECTORS);
  };
  for (let edge = 0; edge < source.length; edge++) {
    take(source[edge], target[edge]);
    take(target[edge], source[edge]);
  }
  return new Float32Array(nodeCount).map((_, node) => (looped[node] ? widestGap(taken[node]) : 0));
}

/** For each node with a loop, the angle at which it is freest of other edges. */
export const loopHeadings = remember(
  ({ edges, nodes: { xy } }: Drawing) => [xy, edges.source, edges.target],
  findHeadings,
);

interface Loop {
  /** The node's centre and radius. */
  readonly x: number;
  readonly y: number;
  readonly nodeRadius: number;
  readonly heading: number;
  /** How far it stands out from the boundary. */
  readonly height: number;
  /** The angle, at the node's centre, from the heading to either end. */
  readonly splay: number;
  /** The arrow's length, or 0 for none. */
  readonly arrow: number;
}

/** An arc of a circle. Arcs that grow in both height and splay nest without touching. */
export function loopRoute({ x, y, nodeRadius, heading, height, splay, arrow }: Loop): Route {
  // On a large node the ends draw together, to keep the loop round.
  const halfChord = Math.min(nodeRadius * Math.sin(splay), 0.5 * height);
  const sagitta = nodeRadius + height - Math.sqrt(nodeRadius ** 2 - halfChord ** 2);
  const radius = (sagitta ** 2 + halfChord ** 2) / (2 * sagitta);
  const distance = nodeRadius + height - radius;
  const pointAt = (angle: number, from = radius): number[] => [
    x + distance * Math.cos(heading) + from * Math.cos(angle),
    y + distance * Math.sin(heading) + from * Math.sin(angle),
  ];
  const halfSweep = 2 * Math.atan2(sagitta, halfChord);
  const length = Math.min(arrow, radius);
  const arrowSweep = length > 0 ? 2 * Math.asin(length / (2 * radius)) : 0;
  const first = heading - halfSweep;
  const step = (2 * halfSweep - arrowSweep) / PIECES;
  const points = pointAt(first);
  for (let piece = 0; piece < PIECES; piece++) {
    points.push(...pointAt(first + (piece + 0.5) * step, radius / Math.cos(step / 2)));
  }
  points.push(...pointAt(first + PIECES * step));
  if (length === 0) return { points };
  const [tipX, tipY] = pointAt(heading + halfSweep);
  return { points, arrow: { x: tipX, y: tipY, length } };
}
