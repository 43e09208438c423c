import { indicesWhere } from '../../core/arrays.js';
import { FITTED, type Camera } from '../../core/primitives/camera.js';
import { originOf } from '../../core/transforms/origin.js';
import { labelGraphics } from '../../core/guides/labels/index.js';
import type { Scene } from '../../core/scene/scene.js';
import {
  emboldened,
  flagged,
  flagsOf,
  labelledOnly,
  type Subset,
} from '../../core/transforms/subset.js';
import { html, showGraphics } from '../dom.js';
import { Follower } from '../camera/follower.js';
import { highlight } from './highlight.js';
import { layer } from './overlay.js';
import { RasterCanvases } from '../raster/canvases.js';
import type { Activity } from '../activity.js';

/** The first of these that is set decides what is brought out. Selected nodes always are. */
const NAMES = ['hover', 'legend', 'focus', 'card', 'selection'] as const;
export type EmphasisName = (typeof NAMES)[number];

/** Up to so many elements are drawn bolder, nodes are all named, and selected nodes get rings. */
const MOST = { bold: 2000, named: 40, ringed: 1000 };

function planOf(scene: Scene, subset: Subset, selection: Uint32Array = new Uint32Array()) {
  const flags = flagsOf(scene, subset);
  const selected = flagged(scene, 'nodes', selection);
  const ringed = indicesWhere(selected.length, (node) => selected[node]);
  for (const node of ringed) flags.nodes[node] = 1;
  const [nodes, edges] = [flags.nodes, flags.edges].map((flag) =>
    indicesWhere(flag.length, (index) => !flag[index]),
  );
  const shown = indicesWhere(flags.nodes.length, (node) => flags.nodes[node]);
  const isFew = shown.length + flags.edges.length - edges.length <= MOST.bold;
  const painted = isFew ? { ...scene, ...emboldened(scene) } : scene;
  // The node that a neighbourhood is about comes first, and has the first choice of a place.
  const isFirst = (row: number) => +(originOf(scene, 'nodes', row) === subset.nodes[0]);
  const named =
    shown.length <= MOST.named ? [...shown].sort((a, b) => isFirst(b) - isFirst(a)) : undefined;
  return {
    painted,
    omit: { nodes, edges },
    labelled: labelledOnly(painted, flags),
    named,
    ringed: ringed.length <= MOST.ringed ? [...ringed] : [],
  };
}

/** Fades the picture, whoever paints it, and paints some of its elements again above it. */
export class Emphasis {
  private readonly subsets = new Map<EmphasisName, Subset>();
  private readonly graphics = layer('emphasis-marks');
  private readonly element = html('div', 'emphasis');
  private readonly follower = new Follower([this.graphics]);
  private readonly raster: RasterCanvases;
  private readonly paintSoon: () => void;
  private scene?: Scene;
  private camera = FITTED;
  private plan?: ReturnType<typeof planOf>;

  constructor(
    private readonly plot: HTMLElement,
    attempt: (work: () => void) => void,
    activity: Activity,
    signal: AbortSignal,
  ) {
    this.raster = new RasterCanvases(signal);
    this.element.append(this.raster.element, this.graphics);
    const fail = (error: unknown) =>
      attempt(() => {
        throw error;
      });
    this.paintSoon = activity.perFrame(() => void activity.track(this.paint()).catch(fail));
  }

  /** An empty selection is the same as none. */
  set(name: EmphasisName, subset: Subset | undefined): void {
    if (subset === this.subsets.get(name)) return;
    if (subset && (name !== 'selection' || subset.nodes.length > 0)) this.subsets.set(name, subset);
    else this.subsets.delete(name);
    this.plan = undefined;
    this.paintSoon();
  }

  /** Paints for the latest camera. With no scene, as during a drag, nothing is faded. */
  show(scene: Scene | undefined): void {
    if (scene !== this.scene) this.plan = undefined;
    this.scene = scene;
    if (this.subsets.size > 0) this.paintSoon();
  }

  follow(camera: Camera): void {
    this.camera = camera;
    this.raster.follow(camera);
    this.follower.follow(camera);
  }

  private async paint(): Promise<void> {
    const { scene, camera, subsets, plot } = this;
    const name = NAMES.find((candidate) => subsets.has(candidate));
    const subset = name && subsets.get(name);
    if (!scene || !subset) {
      delete plot.dataset.emphasis;
      return this.element.remove();
    }
    const plan = (this.plan ??= planOf(scene, subset, subsets.get('selection')?.nodes));
    if (!(await this.raster.paint(plan.painted, camera, plan.omit)) || plan !== this.plan) return;
    showGraphics(this.graphics, [
      ...plan.ringed.map((index) => highlight(plan.painted, camera, { target: 'nodes', index })),
      ...labelGraphics(plan.labelled, camera, plan.named),
    ]);
    this.follower.drawnFor(camera);
    plot.dataset.emphasis = name;
    if (!this.element.isConnected) plot.querySelector('.graphink-highlight')?.before(this.element);
  }
}
