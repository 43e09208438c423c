/** Callouts: text on a leader line to a node, an edge, or an outline round several nodes. */
import { polygonContains, polygonHull } from 'd3-polygon';
import { indicesWhere } from '../arrays.js';
import type { Annotation } from '../figure/figure.js';
import { captionGraphic, lineWidth, LINE_HEIGHT, type Caption } from '../guides/labels/caption.js';
import { project, seenBy } from '../guides/labels/context.js';
import { moved, ruleGraphic } from '../guides/labels/label-box.js';
import { pointOf, type Point } from '../layouts/points.js';
import { clamp } from '../numbers.js';
import { contains, distanceTo, grown, overlap } from '../primitives/box.js';
import { growth, pointOnScreen, type Camera } from '../primitives/camera.js';
import { graphic, type Graphic } from '../primitives/graphic.js';
import { paint } from '../primitives/paints.js';
import { edgeRouter } from '../primitives/path/route.js';
import { radiusOf } from '../primitives/path/sizes.js';
import { pointOn } from '../primitives/path/spline.js';
import type { Box, Scene } from '../scene/scene.js';
import { wrap } from '../text/metrics.js';
import { originOf, placeOf } from '../transforms/origin.js';
import type { Mark } from './index.js';

const FONT_SIZE = 12;
/** In pixels. */
const LONGEST_LINE = 190;
const PADDING = 4;
const OUTLINE_MARGIN = 7;
const LEADER_LENGTHS = [22, 40, 65, 100, 150, 220];
const DIRECTIONS = 24;
/** What a spot is charged for each pixel of leader, and for what it covers or its leader crosses. */
const COST = { pixel: 0.02, node: 1, crossedText: 2, text: 30, outsidePlot: 1000 };
/** Beyond so many, nodes are texture. */
const MOST_OBSTACLES = 2000;

interface Disc {
  readonly centre: Point;
  readonly radius: number;
}

/** What a callout is about, in one panel. */
interface Subject {
  /** Where a leader may end. */
  readonly boundary: readonly Point[];
  readonly outline: readonly Graphic[];
  /** From the first panel to this one, on screen. */
  readonly shift: Point;
}

function around({ centre: [x, y], radius }: Disc, margin: number): [number, number][] {
  return Array.from({ length: DIRECTIONS }, (_, step) => {
    const angle = (2 * Math.PI * step) / DIRECTIONS - Math.PI / 4;
    return [x + (radius + margin) * Math.cos(angle), y + (radius + margin) * Math.sin(angle)];
  });
}

function distance([x0, y0]: Point, [x1, y1]: Point): number {
  return Math.sqrt((x1 - x0) ** 2 + (y1 - y0) ** 2);
}

function nearestIn({ x, y, width, height }: Box, point: Point): Point {
  return [clamp(point[0], x, x + width), clamp(point[1], y, y + height)];
}

function crosses([from, to]: readonly Point[], box: Box): boolean {
  const steps = Math.ceil(distance(from, to) / FONT_SIZE) * 2;
  const at = (axis: 0 | 1, step: number) => from[axis] + ((to[axis] - from[axis]) * step) / steps;
  for (let step = 1; step < steps; step++) {
    if (distanceTo(box, at(0, step), at(1, step)) === 0) return true;
  }
  return false;
}

/** Places the callouts of one scene for one camera, each clear of the text before it. */
class Callouts {
  private readonly discs: Disc[];

  constructor(
    private readonly scene: Scene,
    private readonly camera: Camera,
    private readonly taken: Box[],
  ) {
    const step = Math.ceil(scene.nodes.count / MOST_OBSTACLES);
    const rows = indicesWhere(scene.nodes.count, (row) => row % step === 0);
    this.discs = Array.from(rows, (row) => this.discOf(row));
  }

  draw(annotation: Annotation, index: number): Graphic[] {
    const { plot, theme } = this.scene;
    const lines = wrap(
      annotation.text,
      FONT_SIZE,
      Math.min(LONGEST_LINE, plot.width / 2),
      Infinity,
    );
    const caption: Caption = {
      ...{ lines, size: FONT_SIZE, font: '', color: theme.ink, alpha: 1 },
      width: Math.max(...lines.map((line) => lineWidth(line, FONT_SIZE, ''))),
      height: lines.length * LINE_HEIGHT * FONT_SIZE,
    };
    return this.subjectsOf(annotation).flatMap((subject) => {
      const anchor = this.anchorOf(annotation, subject);
      const box =
        (annotation.at ?? annotation.offset)
          ? this.boxAt(anchor, annotation.offset, caption)
          : this.bestBox(subject, caption);
      if (!box) return subject.outline;
      const frame = grown(box, PADDING);
      this.taken.push(frame);
      const leader = this.leaderOf(subject, frame);
      const look = { ...paint('fill', theme.background, 0.92), ...paint('stroke', theme.muted) };
      const offset = moved([box.x + box.width / 2, box.y + box.height / 2], anchor, -1);
      const handle = { 'data-callout': index, 'data-offset': offset.map(Math.round).join(' ') };
      return [
        ...subject.outline,
        ...(leader ? [ruleGraphic([leader], theme.ink, 0.8)] : []),
        graphic('rect', { ...frame, rx: 3, ...look, 'stroke-width': 0.75, ...handle }),
        captionGraphic(caption, { ...box, anchor: 'start' }, null),
      ];
    });
  }

  private discOf(row: number): Disc {
    const radius = radiusOf(this.scene, row) * growth(this.camera.zoom);
    return { centre: pointOnScreen(this.camera, pointOf(this.scene.nodes.xy, row)), radius };
  }

  /** One for each panel that shows the subject as its own. */
  private subjectsOf({ nodes: members, edges: ties }: Annotation): Subject[] {
    const { scene, camera } = this;
    const { nodes, edges, panels } = scene;
    const shifts = panels.length > 0 ? panels.map(({ shift }) => shift) : [[0, 0]];
    const wanted = new Set(members ?? ties);
    const isOwn = (row: number) => nodes.belongs?.[row] !== 0;
    const rows = members
      ? indicesWhere(nodes.count, (row) => wanted.has(placeOf(nodes, row)) && isOwn(row))
      : indicesWhere(ties ? edges.count : 0, (row) => wanted.has(originOf(scene, 'edges', row)));
    return shifts.flatMap(([right, down], panel): Subject[] => {
      const shift: Point = [right * camera.zoom, down * camera.zoom];
      const isHere = (row: number) =>
        isOwn(row) && Math.floor((row * shifts.length) / nodes.count) === panel;
      if (!members && !ties) return [{ shift, boundary: [], outline: [] }];
      const here = rows.filter((row) =>
        members ? isHere(row) : isHere(edges.source[row]) && isHere(edges.target[row]),
      );
      if (here.length === 0) return [];
      if (members)
        return [{ shift, ...this.outlineOf(Array.from(here, (row) => this.discOf(row))) }];
      const middle = pointOn(edgeRouter(scene, camera.zoom)(here[0]), 0.5);
      return [{ shift, boundary: [pointOnScreen(this.camera, middle)], outline: [] }];
    });
  }

  private outlineOf(members: readonly Disc[]): Pick<Subject, 'boundary' | 'outline'> {
    if (members.length === 1) return { boundary: around(members[0], 1), outline: [] };
    const hull = polygonHull(members.flatMap((disc) => around(disc, OUTLINE_MARGIN))) ?? [];
    const pen = { fill: 'none', ...paint('stroke', this.scene.theme.ink, 0.8), 'stroke-width': 1 };
    const centres = new Set(members.map(({ centre }) => String(centre)));
    const holdsOthers = this.discs.some(
      ({ centre }) => !centres.has(String(centre)) && polygonContains(hull, [...centre]),
    );
    // An outline alone would claim the other nodes in it too.
    const rings = (holdsOthers ? members : []).map(({ centre: [cx, cy], radius }) =>
      graphic('circle', { cx, cy, r: radius + 0.5, ...pen }),
    );
    const line = ruleGraphic([[...hull, hull[0]]], this.scene.theme.muted, 0.7);
    const dashed = { ...line, attributes: { ...line.attributes, 'stroke-dasharray': '4 3' } };
    return { boundary: hull, outline: [dashed, ...rings] };
  }

  /** What a dragged callout keeps its distance from. */
  private anchorOf({ at }: Annotation, { shift, boundary }: Subject): Point {
    if (at) return moved(project(seenBy(this.scene.fit, this.camera), at), shift, 1);
    return boundary.reduce((sum, point) => moved(sum, point, 1 / boundary.length), [0, 0]);
  }

  /** It stays in the plot for as long as its anchor does. */
  private boxAt(anchor: Point, offset: Point = [0, 0], { width, height }: Caption): Box {
    const [x, y] = moved(moved(anchor, offset, 1), [width, height], -0.5);
    if (distanceTo(this.scene.plot, ...anchor) > 0) return { x, y, width, height };
    const room = grown(this.scene.plot, -PADDING - 1);
    const [left, top] = nearestIn(
      { ...room, width: room.width - width, height: room.height - height },
      [x, y],
    );
    return { x: left, y: top, width, height };
  }

  private leaderOf({ boundary }: Subject, frame: Box): Point[] | undefined {
    if (boundary.length === 0) return undefined;
    const end = boundary.reduce((best, point) =>
      distanceTo(frame, ...point) < distanceTo(frame, ...best) ? point : best,
    );
    return [end, nearestIn(frame, end)];
  }

  /** Undefined while the subject is out of view. */
  private bestBox(subject: Subject, { width, height }: Caption): Box | undefined {
    const seen = subject.boundary.filter((point) => distanceTo(this.scene.plot, ...point) === 0);
    if (seen.length === 0) return undefined;
    const boxes = around({ centre: [0, 0], radius: 1 }, 0).flatMap(([dx, dy]) => {
      const reach = ([x, y]: Point) => x * dx + y * dy;
      const [x, y] = seen.reduce((far, point) => (reach(point) > reach(far) ? point : far));
      return LEADER_LENGTHS.map((length) => ({
        x: x + dx * length - (width / 2) * (1 - clamp(1.5 * dx, -1, 1)),
        y: y + dy * length - (height / 2) * (1 - clamp(1.5 * dy, -1, 1)),
        width,
        height,
      }));
    });
    const costs = boxes.map((box) => this.costOf(subject, grown(box, PADDING)));
    return boxes[costs.indexOf(Math.min(...costs))];
  }

  private costOf(subject: Subject, frame: Box): number {
    const leader = this.leaderOf(subject, frame) ?? [];
    const covered = this.discs.filter(
      ({ centre, radius }) => distanceTo(frame, ...centre) < radius,
    );
    return (
      COST.pixel * distance(leader[0], leader[1]) +
      COST.node * Math.min(covered.length, 10) +
      COST.crossedText * this.taken.filter((box) => crosses(leader, box)).length +
      COST.text * this.taken.filter((box) => overlap(box, frame)).length +
      (contains(this.scene.plot, frame) ? 0 : COST.outsidePlot)
    );
  }
}

export const annotationsMark: Mark = ({ figure, memo }) => {
  const { annotations = [] } = figure.options;
  if (annotations.length === 0) return undefined;
  return memo.get('annotations', [annotations], () => ({
    name: 'annotations',
    primitive: 'graphic',
    space: 'layout',
    rows(scene, camera, below) {
      const callouts = new Callouts(
        scene,
        camera,
        below.flatMap(({ box }) => box ?? []),
      );
      return annotations.flatMap((annotation, index) => callouts.draw(annotation, index));
    },
  }));
};
