import type { Annotation, Figure, Moved } from '../core/figure/figure.js';
import { formerIndices } from '../core/scene/succession.js';
import type { Camera } from '../core/primitives/camera.js';
import { inFirstPanel } from '../core/transforms/facet/copies.js';
import { placeOf } from '../core/transforms/origin.js';
import type { Resolver } from '../core/scene/resolver.js';
import type { Scene } from '../core/scene/scene.js';
import type { ResolvedFigure } from './work/background.js';
import { dragCallouts } from './pointer/callouts.js';
import { describer, type Describer } from './pointer/describe.js';
import { html } from './dom.js';
import type { Snapshot } from './toolbar/download.js';
import { Finder } from './find/index.js';
import { Transition } from './transition/index.js';
import { withMove } from './pointer/moved.js';
import { attachProbe } from './probe.js';
import type { Session } from './session.js';
import { Stage } from './stage.js';
import { carryOver, fitStabilizer, type Fitted } from './camera/steady.js';
import { cameraAt } from './camera/viewpoint.js';

export interface ScreenOwner {
  readonly session: Session;
  readonly styleButton: HTMLElement;
  /** Runs `work`, and shows its failure to the user. */
  attempt(work: () => void): void;
  move(moved: Moved): void;
  moveCallouts(annotations: readonly Annotation[]): void;
  /** The whole Figure with its layout's result, if there is one yet. */
  settled(): Figure | undefined;
  /** `isPainting` has changed. */
  paintingChanged(): void;
}

/** Where the user had steered to, for the next screen to go on from. */
export interface Bookmark extends Fitted {
  readonly figure: Figure;
  readonly camera: Camera;
}

function isRestyle(before: Figure | undefined, after: Figure): boolean {
  return before?.graph.source === after.graph.source && before.layout === after.layout;
}

/** Whether another graph, with some of the same nodes, has come in the same kind of layout. */
function isSuccessor(before: Figure, after: Figure): boolean {
  if (before.graph.source === after.graph.source || after.camera) return false;
  if (before.layout.kind !== after.layout.kind) return false;
  return formerIndices(before.graph.ids, after.graph.ids).some((node) => node >= 0);
}

/** News of progress and columns for tooltips change nothing that is painted. */
function looksAlike(before: Scene | undefined, after: Scene): boolean {
  const parts = Object.keys(after) as (keyof Scene)[];
  return parts.every((part) => before?.[part] === after[part]);
}

/** All that a view holds only while it is on screen. */
export class Screen {
  private readonly ending = new AbortController();
  private readonly element = html('div', 'screen');
  private readonly stabilize = fitStabilizer();
  private readonly stage: Stage;
  private readonly transition: Transition;
  private readonly finder: Finder;
  /** The camera that the picture opened with, while tasks are still changing it. */
  private openingCamera?: Camera;
  private shown?: { figure: Figure; resolved: Scene; scene: Scene; describe: Describer };

  constructor(
    root: HTMLElement,
    owner: ScreenOwner,
    private bookmark?: Bookmark,
  ) {
    root.append(this.element);
    this.stage = new Stage(this.element, this.ending.signal, {
      attempt: (work) => owner.attempt(work),
      session: owner.session,
      styleButton: owner.styleButton,
      paintingChanged: () => owner.paintingChanged(),
      describe: (hit) => this.shown?.describe(hit),
      snapshot: () => this.snapshot(owner.settled()),
      dropped: (node, point) => {
        if (this.shown === undefined) return;
        const { figure, scene } = this.shown;
        const at = inFirstPanel(scene.nodes, node, point);
        owner.move(withMove(figure.moved, placeOf(scene.nodes, node), at, scene.fit));
      },
    });
    const dropCallout = (dragged: number, offset: Annotation['offset']) => {
      const { annotations = [] } = this.shown?.figure.options ?? {};
      owner.moveCallouts(
        annotations.map((item, index) => (index === dragged ? { ...item, offset } : item)),
      );
    };
    dragCallouts(this.element, dropCallout, this.ending.signal);
    attachProbe(this.element, this.stage);
    this.transition = new Transition(this.stage, (work) => owner.attempt(work));
    const { element, stage, ending } = this;
    this.finder = new Finder({
      root: element,
      stage,
      session: owner.session,
      signal: ending.signal,
    });
  }

  get isPainting(): boolean {
    return this.stage.isPainting || this.transition.isRunning;
  }

  /** `isSettled` is false while tasks are still changing the scene. */
  show(
    { figure, scene: resolved, positions }: ResolvedFigure,
    resolver: Resolver,
    isSettled: boolean,
  ): void {
    const before = this.shown;
    const isUnchanged = before !== undefined && looksAlike(before.resolved, resolved);
    const last = this.bookmark ?? this.currentBookmark();
    // A legend that comes late moves the plot's middle, which a stored camera refers to.
    const isOpening = figure.camera && this.openingCamera === this.stage.camera;
    const goesOn =
      last && !isOpening && (isRestyle(last.figure, figure) || isSuccessor(last.figure, figure));
    // What stays keeps its pixels too, although the legend or the graph's bounds have changed.
    const holdsFit =
      goesOn &&
      (figure.layout.kept ||
        (isRestyle(last.figure, figure) && (!before || last.figure.filter !== figure.filter)));
    const earlier = holdsFit ? last : undefined;
    this.bookmark = undefined;
    const scene = isUnchanged ? before.scene : this.stabilize(resolved, positions, earlier);
    const describe = describer(figure, scene, resolver.sourceFor(figure.graph));
    this.shown = { figure, resolved, scene, describe };
    const { camera } = this.stage;
    if (!goesOn) this.stage.steer(cameraAt(figure.camera, scene));
    // The stage itself carries the camera between scenes with the same elements.
    else if (before?.scene.edges.source !== scene.edges.source) {
      this.stage.steer(carryOver(last.camera, last.fit, scene));
    }
    this.openingCamera = goesOn || isSettled ? undefined : this.stage.camera;
    this.transition.show({ figure, scene, isSettled }, camera);
    this.finder.show(this.shown);
  }

  private snapshot(figure?: Figure): Snapshot {
    if (!figure || !this.shown) throw new Error('the picture is not ready.');
    return { figure, scene: this.shown.scene, camera: this.stage.camera };
  }

  private currentBookmark(): Bookmark | undefined {
    if (this.shown === undefined) return undefined;
    const { fit, width, height } = this.shown.scene;
    return { figure: this.shown.figure, fit, width, height, camera: this.stage.camera };
  }

  close(): Bookmark | undefined {
    this.ending.abort();
    // A canvas keeps its pixels until it is collected, which may be much later.
    for (const canvas of this.element.querySelectorAll('canvas')) canvas.width = 0;
    this.element.remove();
    return this.currentBookmark();
  }
}
