import type { Point } from '../../layouts/points.js';
import { contains, distanceTo, grown } from '../../primitives/box.js';
import { growth, pointOnScreen, type Camera } from '../../primitives/camera.js';
import { radiusOf } from '../../primitives/path/sizes.js';
import { pointOn, type Route } from '../../primitives/path/spline.js';
import { labelRoom, shapeOf } from '../../primitives/symbol/glyph.js';
import type { Box, Frame, Scene } from '../../scene/scene.js';
import type { Spot } from './caption.js';
import { Grid } from './grid.js';
import { inkMeter } from './ink.js';
import { stepsAlong, spotsAway, type LedSpot } from './leaders.js';

/** Pixels between a label and its node, and between two labels. */
const GAP = 2;
/** Another node within this many pixels could be taken for the label's owner. */
const DOUBT = 8;

/** What a spot is charged for each thing that makes it worse. */
const COST = { laterChoice: 0.03, line: 0.12, mostLines: 0.9, doubt: 1.5, cover: 3 };
/** No spot is worse than this, which ends the count early in a crowd. */
const WORST = 4 * COST.cover;

/** How bad a spot a label may take: one that covers no other node, perhaps one, or any at all. */
export const TOLERANCE = { clear: COST.cover, tight: 2.5 * COST.cover, any: Infinity };

/** Another node this near a label is as good a guess as the label's own. */
const RIVAL = 5;
/** Covering a node with less than this share of the owner's radius loses little. */
const LESSER = 0.45;
/** What a spot on a leader is charged. */
const LED_COST = { leader: 1.2, pixel: 0.06, cover: 0.7, lesser: 0.35, crossed: 0.4, kept: 20 };
/** The charge for a leader that runs under a label or across another leader: above all others. */
export const CROSSING = 200;
/** More nodes than this under a label make it no worse. */
const MOST_COVERED = 8;

/** How far a label may go for a place. */
export interface Effort {
  /** The lengths of leader to try, ascending. */
  readonly leaders: readonly number[];
  /** The cost of the worst spot that will do. */
  readonly tolerance: number;
}

/** Directions from a node to its label, best first. */
const DIRECTIONS: readonly Point[] = [0, 180, -90, 90, -40, 40, -140, 140, -18, 18, -162, 162].map(
  (degrees) => [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)],
);

/** Where along its route an edge's label may go, best first. */
const STOPS = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74];

export interface Disc extends Box {
  readonly node: number;
  readonly centre: Point;
  readonly radius: number;
}

function centred([x, y]: Point, { width, height }: Frame): Spot {
  return { x: x - width / 2, y: y - height / 2, width, height, anchor: 'middle' };
}

/** Just past `point`, as seen from `origin`. */
function beyond([x, y]: Point, origin: Point, label: Frame): Spot {
  const angle = Math.atan2(y - origin[1], x - origin[0]);
  const [dx, dy] = [Math.cos(angle), Math.sin(angle)];
  const by = GAP + (Math.abs(dx) * label.width + Math.abs(dy) * label.height) / 2;
  return centred([x + dx * by, y + dy * by], label);
}

function spotsAround({ centre, radius }: Disc, { width, height }: Frame): Spot[] {
  return DIRECTIONS.map(([dx, dy]) => {
    const x = centre[0] + dx * (radius + GAP);
    const y = centre[1] + dy * (radius + GAP / 2);
    if (Math.abs(dx) < 0.1) return centred([x, y + (dy * height) / 2], { width, height });
    const top = y - (height / 2) * (1 - 1.2 * dy);
    return { x: dx > 0 ? x : x - width, y: top, width, height, anchor: dx > 0 ? 'start' : 'end' };
  });
}

/** The screen as labels see it: the nodes and edges on it, and the labels placed so far. */
export class LabelPlacer {
  private readonly discs: Grid<Disc>;
  private readonly labels: Grid<Box>;
  private readonly leaders: Grid<Box>;
  /** The nodes that labels should leave in sight. */
  private readonly kept: Grid<Disc>;
  private readonly inkIn: (box: Box) => number;

  constructor(
    private readonly scene: Scene,
    private readonly camera: Camera,
    nodes: readonly number[],
  ) {
    this.discs = new Grid(scene.plot);
    this.labels = new Grid(scene.plot);
    this.leaders = new Grid(scene.plot);
    this.kept = new Grid(scene.plot);
    this.inkIn = inkMeter(scene, camera);
    for (const node of nodes) this.discs.add(this.discOf(node));
  }

  /** Keeps labels off text that was placed by other means. */
  reserve(box: Box): void {
    this.labels.add(box);
  }

  /** Keeps labels off a node, unless they have nowhere else to go. */
  keepInSight(node: number): void {
    this.kept.add(this.discOf(node));
  }

  /** The pixels left between a label centred on a node and the boundary; negative if it does not fit. */
  roomInside(node: number, { width, height }: Frame): number {
    const { nodes } = this.scene;
    const share = labelRoom(nodes, node) / shapeOf(nodes, node).reach;
    // Letters do not reach the corners of their box.
    return share * this.discOf(node).radius - Math.hypot(width, 0.7 * height) / 2 - GAP;
  }

  /** Takes the best spot around a node, or `inside` it, if one is tolerable. */
  placeAtNode(node: number, label: Frame, tolerance: number, inside: boolean): Spot | null {
    const disc = this.discOf(node);
    if (distanceTo(this.scene.plot, ...disc.centre) > disc.radius) return null;
    const spots = spotsAround(disc, label);
    if (inside) spots.unshift({ ...centred(disc.centre, label), inside });
    return this.takeBest(spots, tolerance, (spot) => {
      const lines = spot.inside ? 0 : Math.min(COST.mostLines, COST.line * this.inkIn(spot));
      return lines + this.crowding(spot, node);
    });
  }

  /** Takes the best spot that leaves no doubt whose it is: by the node, or else on a leader. */
  placeClearly(node: number, label: Frame, effort: Effort, inside: boolean): LedSpot | null {
    const disc = this.discOf(node);
    const near = spotsAround(disc, label);
    if (inside) near.unshift({ ...centred(disc.centre, label), inside });
    let best: LedSpot | null = null;
    let least = effort.tolerance;
    const consider = (spot: LedSpot, base: number): void => {
      if (base >= least || !this.isFree(spot)) return;
      const most = least - base;
      const cost = spot.leader ? this.ledCost(spot, disc, most) : this.nearCost(spot, disc, most);
      if (cost < most) [best, least] = [spot, base + cost];
    };
    near.forEach((spot, choice) => consider(spot, choice * COST.laterChoice));
    for (const length of effort.leaders) {
      const base = LED_COST.leader + LED_COST.pixel * length;
      if (base >= least) break;
      for (const spot of spotsAway(disc, label, length)) consider(spot, base);
    }
    if (best) {
      this.take(best);
      this.kept.add(disc);
    }
    return best;
  }

  /** Takes the first clear spot along a route, from its middle outwards. */
  placeOnRoute(route: Route, isLoop: boolean, label: Frame, tolerance: number): Spot | null {
    const pointAt = (t: number): Point => pointOnScreen(this.camera, pointOn(route, t));
    const spots = STOPS.map((t) =>
      // A label would hide most of a loop. Half way round is the opposite side, near enough.
      isLoop ? beyond(pointAt(t), pointAt((t + 0.5) % 1), label) : centred(pointAt(t), label),
    );
    return this.takeBest(spots, tolerance, (spot) => this.crowding(spot));
  }

  private takeBest(spots: Spot[], tolerance: number, costOf: (spot: Spot) => number): Spot | null {
    let best: Spot | null = null;
    let least = tolerance;
    for (const [choice, spot] of spots.entries()) {
      if (choice * COST.laterChoice >= least) break;
      if (!this.isFree(spot)) continue;
      const cost = choice * COST.laterChoice + costOf(spot);
      if (cost < least) [best, least] = [spot, cost];
    }
    if (best) this.take(best);
    return best;
  }

  private isFree(spot: Spot): boolean {
    const { plot } = this.scene;
    return contains(plot, grown(spot, 1)) && !this.labels.some(spot) && !this.leaders.some(spot);
  }

  private take(spot: LedSpot): void {
    // Labels in a row need more than a space between them, or they read as one.
    this.labels.add({ ...grown(spot, 0.5), x: spot.x - 3 * GAP, width: spot.width + 6 * GAP });
    for (const step of stepsAlong(spot)) this.leaders.add(step);
  }

  /** Infinite where the label could be taken for another node's. Counting ends at `most`. */
  private nearCost(spot: Spot, owner: Disc, most: number): number {
    let cost = 0;
    this.discs.some(grown(spot, DOUBT), ({ node, centre, radius }) => {
      const clearance = distanceTo(spot, centre[0], centre[1]) - radius;
      if (node === owner.node || clearance >= (spot.inside ? -1 : DOUBT)) return false;
      if (spot.inside) cost += COST.cover;
      else cost += clearance < RIVAL ? Infinity : COST.doubt * (1.1 - clearance / DOUBT);
      return cost >= most;
    });
    if (cost >= most || spot.inside) return cost;
    return cost + Math.min(COST.mostLines, COST.line * this.inkIn(spot));
  }

  /** Counting ends at `most`. */
  private ledCost(spot: LedSpot, owner: Disc, most: number): number {
    let cost = this.hiding(spot, owner);
    let covered = 0;
    this.discs.some(grown(spot, GAP), ({ centre, radius }) => {
      if (distanceTo(spot, centre[0], centre[1]) >= radius + GAP) return false;
      cost += radius < LESSER * owner.radius ? LED_COST.lesser : LED_COST.cover;
      return cost >= most || ++covered >= MOST_COVERED;
    });
    if (cost >= most) return cost;
    for (const step of stepsAlong(spot)) {
      if (this.labels.some(step) || this.leaders.some(step)) cost += CROSSING;
      if (cost >= most) break;
      // A leader that runs through another node could have come from it.
      if (this.kept.some(step, ({ node }) => node !== owner.node)) cost += COST.doubt;
      else if (this.discs.some(step, ({ node }) => node !== owner.node)) cost += LED_COST.crossed;
    }
    return cost;
  }

  /** The charge for covering a node that should stay in sight. */
  private hiding(spot: Spot, owner: Disc): number {
    const hides = ({ node, centre, radius }: Disc) =>
      node !== owner.node && distanceTo(spot, ...centre) < radius + GAP;
    return this.kept.some(grown(spot, GAP), hides) ? LED_COST.kept : 0;
  }

  /** The charge for the nodes that a spot covers or comes close to, other than its owner. */
  private crowding(spot: Spot, owner?: number): number {
    let cost = 0;
    this.discs.some(grown(spot, DOUBT), ({ node, centre, radius }) => {
      if (node === owner) return false;
      const clearance = distanceTo(spot, ...centre) - radius;
      if (clearance < -1) cost += COST.cover * (1 + Math.min(1, -clearance / (radius + GAP)));
      else if (clearance < DOUBT && !spot.inside) cost += COST.doubt * (1.1 - clearance / DOUBT);
      return cost >= WORST;
    });
    return Math.min(cost, WORST);
  }

  /** A node as it appears on screen. */
  discOf(node: number): Disc {
    const centre = pointOnScreen(this.camera, [
      this.scene.nodes.xy[2 * node],
      this.scene.nodes.xy[2 * node + 1],
    ]);
    const radius = radiusOf(this.scene, node) * growth(this.camera.zoom);
    const [x, y] = [centre[0] - radius, centre[1] - radius];
    return { x, y, width: 2 * radius, height: 2 * radius, node, centre, radius };
  }
}
