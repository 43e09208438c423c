import { inScene, type PixelPoint } from '../../core/primitives/camera.js';
import { originOf } from '../../core/transforms/origin.js';
import { graphic } from '../../core/primitives/graphic.js';
import { button } from '../toolbar/buttons.js';
import { pointIn, showGraphics, svg } from '../dom.js';
import { pick } from '../pointer/picking.js';
import type { CameraTarget } from '../camera/controller.js';
import type { Click, Session } from '../session.js';
import { enclosed } from './enclosed.js';

interface Press {
  readonly pointer: number;
  /** Absent where a drag pans or moves a node, which is Cytoscape's business. */
  readonly tool?: 'box' | 'lasso';
  readonly adds: boolean;
  readonly trail: PixelPoint[];
  isDrag: boolean;
}

/** A press that strays this many pixels is a drag. They are Cytoscape's own thresholds. */
const SLOP = { mouse: 4, touch: 8 };
const LASSO_ICON = 'M5 10C0 8 2 3 8 3s8 7 0 7.5C4 11 3 8 5 8s2 4-1 6';

function outlineOf({ tool, trail }: Press): readonly PixelPoint[] {
  if (tool === 'lasso') return trail;
  const [first, last] = [trail[0], trail[trail.length - 1]];
  return [first, { x: last.x, y: first.y }, last, { x: first.x, y: last.y }];
}

/** Turns clicks, boxes and lassos into the session's selection, whoever paints the graph. */
export class Selector {
  readonly toggle = button('Lasso', LASSO_ICON, () => this.arm(!this.isArmed));
  private readonly outline = svg(
    graphic('svg', { class: 'graphink-region', 'aria-hidden': 'true' }),
  );
  private isArmed = false;
  private press?: Press;

  constructor(
    private readonly plot: HTMLElement,
    private readonly session: Session,
    private readonly stage: CameraTarget,
    signal: AbortSignal,
  ) {
    plot.append(this.outline);
    this.arm(false);
    const early = { capture: true, signal };
    plot.addEventListener('pointerdown', (event) => this.begin(event), early);
    // Cytoscape listens for these as well, and would pan.
    for (const type of ['mousedown', 'touchstart']) {
      plot.addEventListener(type, (event) => this.press?.tool && event.stopPropagation(), early);
    }
    const doubleClick = (event: MouseEvent) => {
      if (!event.shiftKey) session.emit('doubleclick', this.hitAt(pointIn(plot, event)));
    };
    plot.addEventListener('dblclick', doubleClick, { signal });
    // A drag may leave the plot.
    const page = plot.ownerDocument;
    page.addEventListener('pointermove', (event) => this.extend(event), early);
    page.addEventListener('pointerup', (event) => this.finish(event), early);
    page.addEventListener('pointercancel', () => this.cancel(), early);
  }

  private arm(isArmed: boolean): void {
    this.isArmed = isArmed;
    this.toggle.setAttribute('aria-pressed', String(isArmed));
    this.plot.classList.toggle('graphink-lassoing', isArmed);
  }

  private begin(event: PointerEvent): void {
    this.cancel();
    if (event.button !== 0 || !event.isPrimary) return;
    const { pointerId: pointer, shiftKey: adds } = event;
    const box = adds ? 'box' : undefined;
    const tool = this.isArmed || event.altKey ? 'lasso' : box;
    this.press = { pointer, tool, adds, trail: [pointIn(this.plot, event)], isDrag: false };
    if (tool === undefined) return;
    // To a notebook, a press with Shift selects cells.
    event.preventDefault();
    event.stopPropagation();
  }

  private extend(event: PointerEvent): void {
    const { press } = this;
    if (press?.pointer !== event.pointerId) return;
    const [point, [start]] = [pointIn(this.plot, event), press.trail];
    const slop = event.pointerType === 'touch' ? SLOP.touch : SLOP.mouse;
    press.isDrag ||= Math.hypot(point.x - start.x, point.y - start.y) >= slop;
    if (!press.isDrag || !press.tool) return;
    press.trail.push(point);
    const points = outlineOf(press).map(({ x, y }) => `${x},${y}`);
    showGraphics(this.outline, [graphic('polygon', { points: points.join(' ') })]);
  }

  private finish(event: PointerEvent): void {
    const { press, session } = this;
    if (press?.pointer !== event.pointerId) return;
    this.extend(event);
    this.cancel();
    const { scene, camera } = this.stage;
    if (!press.isDrag) this.click(press);
    else if (press.tool && scene) {
      session.select(enclosed(scene, camera, outlineOf(press)), press.adds ? 'add' : 'replace');
    }
  }

  private cancel(): void {
    this.press = undefined;
    this.outline.replaceChildren();
  }

  private click({ trail, adds }: Press): void {
    const hit = this.hitAt(trail[0]);
    if (hit?.target === 'nodes') this.session.select([hit.index], adds ? 'toggle' : 'replace');
    else if (!hit && !adds) this.session.select([]);
    this.session.emit('click', hit);
  }

  private hitAt(point: PixelPoint): Click | undefined {
    const { scene, camera } = this.stage;
    if (scene === undefined) return undefined;
    const hit = pick(scene, camera.zoom, inScene(camera, point));
    return hit && { ...hit, row: hit.index, index: originOf(scene, hit.target, hit.index) };
  }
}
