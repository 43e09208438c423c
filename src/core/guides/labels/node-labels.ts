/** Names nodes by importance: those asked for, then the hubs, then others while there is room. */
import { distanceTo } from '../../primitives/box.js';
import type { Graphic } from '../../primitives/graphic.js';
import type { Scene } from '../../scene/scene.js';
import { allowance, HUBS, MOST_OBSTACLES, PANEL_HUBS, roomIn } from './budget.js';
import {
  captionGraphic,
  captionOf,
  captionsOf,
  inkOn,
  ringGraphic,
  type Caption,
  type Spot,
} from './caption.js';
import { groupHubs } from './hubs.js';
import { leaderGraphics, type LedSpot } from './leaders.js';
import { CROSSING, type Effort, type LabelPlacer } from './placer.js';
import type { InView } from './ranking.js';

/** Where other labels sit beside their nodes, one moves inside only with this many pixels to spare. */
const AMPLE_ROOM = 4;
/** The share of the allowance that goes to the largest nodes, however crowded they are. */
const LEADING_SHARE = 0.4;
const MOST_LEADING = 24;
/** Down to this many times as many, a label still gets a leader if there is fair room near it. */
const NOTABLE = 2;
const TRIES_PER_LABEL = { usual: 12, dense: 2 };
/** With more nodes than this in view, there is little free room to search for. */
const DENSE = 1100;
/** After so many required labels have found no place, long leaders are not worth trying. */
const MOST_FAILURES = 20;
/** Up to so many required labels, one with no other place may have a leader that crosses. */
const FEW_REQUIRED = 60;

const EFFORT = {
  required: { leaders: [9, 17, 29, 45, 65, 93, 129], tolerance: CROSSING },
  hub: { leaders: [9, 17, 29, 45], tolerance: 40 },
  /** In a dense crowd, a longer leader would find no better place. */
  denseHub: { leaders: [13], tolerance: 40 },
  notable: { leaders: [9, 17, 29], tolerance: 3.6 },
  explicit: { leaders: [9, 17], tolerance: 4 },
  usual: { leaders: [9], tolerance: 2.1 },
  beside: { leaders: [], tolerance: 2.5 },
} as const satisfies Record<string, Effort>;

/** Tells whether a label goes inside its node. */
export function insideTest({ nodes, plot }: Scene, placer: LabelPlacer, shown: InView) {
  const allFit = shown.labelled.every((node) => {
    const caption = captionOf(nodes, node, plot);
    return !caption || placer.roomInside(node, caption) >= 0;
  });
  return (node: number, caption: Caption) =>
    placer.roomInside(node, caption) >= (allFit ? 0 : AMPLE_ROOM);
}

export function nodeLabelGraphic(scene: Scene, node: number, caption: Caption, spot: Spot) {
  if (!spot.inside) return captionGraphic(caption, spot, scene.theme.background);
  const color = scene.nodes.labelColor.explicit ? caption.color : inkOn(scene, node);
  return captionGraphic({ ...caption, color }, spot, null);
}

/** The labels of one plot's nodes for one camera. */
export class NodeLabels {
  readonly placed = new Map<number, { caption: Caption; spot: LedSpot }>();
  private readonly isInside: ReturnType<typeof insideTest>;
  private readonly isTexture: boolean;
  private readonly allowance: number;
  private readonly hubs: readonly number[];

  constructor(
    private readonly scene: Scene,
    private readonly placer: LabelPlacer,
    private readonly shown: InView,
  ) {
    this.isInside = insideTest(scene, placer, shown);
    this.isTexture = shown.all.length >= MOST_OBSTACLES;
    this.allowance = allowance(scene.plot, shown.all.length);
    const least = scene.nodes.belongs ? PANEL_HUBS : HUBS;
    const leading = Math.max(least, Math.min(MOST_LEADING, LEADING_SHARE * this.allowance));
    const ofGroups = shown.labelled.length > 0 ? groupHubs(scene) : [];
    this.hubs = [
      ...new Set([
        ...shown.labelled.slice(0, least),
        ...ofGroups,
        ...shown.labelled.slice(0, leading),
      ]),
    ].filter((node) => this.isInPlot(node) && captionOf(scene.nodes, node, scene.plot));
  }

  placeRequired(nodes: readonly number[]): void {
    for (const node of new Set([...nodes, ...this.hubs])) this.placer.keepInSight(node);
    let failures = 0;
    for (const node of nodes) {
      const effort = failures < MOST_FAILURES ? EFFORT.required : EFFORT.explicit;
      if (!this.place(node, effort)) failures++;
    }
    if (failures === 0 || nodes.length > FEW_REQUIRED) return;
    for (const node of nodes) this.place(node, { ...EFFORT.required, tolerance: Infinity });
  }

  placeOthers(): void {
    const { scene, shown, placed, hubs } = this;
    const { explicit } = scene.nodes.label;
    const most = explicit ? Infinity : placed.size + this.allowance;
    const isDense = shown.all.length > DENSE;
    for (const node of hubs) this.place(node, isDense ? EFFORT.denseHub : EFFORT.hub);
    // In a crowd, leaders are kept for the nodes that matter.
    const notable = isDense ? 0 : NOTABLE * hubs.length;
    const led = explicit ? EFFORT.explicit : EFFORT.usual;
    const usual = shown.all.length <= roomIn(scene.plot) ? led : EFFORT.beside;
    const tries = explicit
      ? Infinity
      : TRIES_PER_LABEL[isDense ? 'dense' : 'usual'] * this.allowance;
    for (const [rank, node] of shown.labelled.entries()) {
      if (placed.size >= most || rank >= tries) break;
      this.place(node, rank < notable ? EFFORT.notable : usual);
    }
  }

  graphics(): Graphic[] {
    const { scene, placer } = this;
    const labels = [...this.placed];
    // Among so many dots, nearness alone does not tell which one a label names.
    const ringed = this.isTexture ? labels : [];
    const leaders = labels.flatMap(([, { spot }]) => (spot.leader ? [spot.leader] : []));
    return [
      ...leaderGraphics(leaders, scene.theme),
      ...ringed.map(([node]) => ringGraphic(placer.discOf(node), scene.theme.ink)),
      ...labels.map(([node, { caption, spot }]) => nodeLabelGraphic(scene, node, caption, spot)),
    ];
  }

  private isInPlot(node: number): boolean {
    const { centre, radius } = this.placer.discOf(node);
    return distanceTo(this.scene.plot, ...centre) <= radius;
  }

  /** False if the node has a label to show, and there is no place for it. */
  private place(node: number, effort: Effort): boolean {
    if (this.placed.has(node) || !this.isInPlot(node)) return true;
    const captions = captionsOf(this.scene.nodes, node, this.scene.plot);
    for (const caption of captions) {
      const spot = this.placer.placeClearly(node, caption, effort, this.isInside(node, caption));
      if (!spot) continue;
      this.placed.set(node, { caption, spot });
      return true;
    }
    return captions.length === 0;
  }
}
