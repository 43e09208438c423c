import { plural } from '../../core/data/describe.js';
import { middleOf } from '../../core/primitives/box.js';
import { onScreen, type Camera } from '../../core/primitives/camera.js';
import { legendsInWords } from '../../core/guides/legend/words.js';
import type { Scene } from '../../core/scene/scene.js';
import { ZOOM_STEP, type Steering } from '../toolbar/buttons.js';
import type { Describer } from '../pointer/describe.js';
import { html, uniqueId } from '../dom.js';
import type { Session } from '../session.js';
import { Walk } from './walk.js';

export interface KeyboardOwner {
  readonly session: Session;
  readonly stage: Steering & { readonly camera: Camera; steer(camera: Camera): void };
  attempt(work: () => void): void;
  describe: Describer;
  /** Treats a row of the scene as if the pointer were on it. */
  pin(row?: number): void;
}

const PAN_STEP = 50;
/** A node nearer than this to the plot's edge is brought to the middle. */
const MARGIN = 4;
const KEYS =
  'Arrows pan, + and − zoom, 0 fits. N and P step through nodes, J and K through neighbours. ' +
  'Enter selects, Space adds or removes, Escape clears.';

/** Makes the picture a control: it takes the focus and keys, and describes itself in words. */
export class Keyboard {
  private readonly summary = html('div', 'summary');
  private readonly speech = html('div', 'speech');
  private readonly walk: Walk;
  private scene?: Scene;

  constructor(
    root: HTMLElement,
    private readonly plot: HTMLElement,
    private readonly owner: KeyboardOwner,
    signal: AbortSignal,
  ) {
    const { session, describe } = owner;
    const say = (text: string) => this.speech.replaceChildren(text);
    this.walk = new Walk({ session, describe, say, moved: (row) => this.reveal(row) });
    const announce = ({ length }: Uint32Array) => say(`${plural(length, 'node')} selected.`);
    // Linked views would all speak at once.
    session.on('selection', (nodes) => root.matches(':focus-within') && announce(nodes), signal);

    const keys = html('div', 'keys', KEYS);
    keys.id = uniqueId('keys');
    this.summary.id = `${keys.id}-summary`;
    this.speech.setAttribute('aria-live', 'polite');
    plot.after(keys, this.summary, this.speech);
    plot.tabIndex = 0;
    // Screen readers hand the arrow keys and letters only to an application.
    plot.setAttribute('role', 'application');
    plot.setAttribute('aria-roledescription', 'network picture');
    plot.setAttribute('aria-describedby', `${this.summary.id} ${keys.id}`);
    this.listen(signal);
  }

  show(scene: Scene): void {
    if (scene.layers !== this.scene?.layers) {
      this.summary.textContent = legendsInWords(scene).join(' ');
    }
    this.scene = scene;
    this.plot.setAttribute('aria-label', scene.summary);
    this.walk.show(scene);
  }

  private listen(signal: AbortSignal): void {
    const { plot } = this;
    const rowPointed = (isPointed: boolean) => plot.classList.toggle('graphink-pointed', isPointed);
    // Cytoscape drops the focus on a press, which would leave the keys to the notebook.
    const onPress = () => {
      plot.focus({ preventScroll: true });
      rowPointed(true);
      this.walk.leave();
    };
    const onKey = (event: KeyboardEvent) => {
      const action = event.target === plot && this.actionFor(event);
      if (!action) return;
      event.preventDefault();
      rowPointed(false);
      plot.classList.add('graphink-keyed');
      this.owner.attempt(action);
    };
    const onBlur = () => {
      plot.classList.remove('graphink-pointed', 'graphink-keyed');
      this.walk.leave();
    };
    plot.addEventListener('mousedown', onPress, { signal });
    // A tap, a box and a lasso send no `mousedown` this far.
    plot.addEventListener('pointerup', onPress, { signal });
    plot.addEventListener('keydown', onKey, { signal });
    plot.addEventListener('blur', onBlur, { signal });
  }

  private actionFor(event: KeyboardEvent): (() => void) | undefined {
    const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
    if (ctrlKey || metaKey || altKey || (shiftKey && key === 'Enter')) return undefined;
    const { walk } = this;
    const { stage, session } = this.owner;
    const step = PAN_STEP * (shiftKey ? 4 : 1);
    const actions: Partial<Record<string, () => void>> = {
      arrowleft: () => this.pan(step, 0),
      arrowright: () => this.pan(-step, 0),
      arrowup: () => this.pan(0, step),
      arrowdown: () => this.pan(0, -step),
      '+': () => stage.zoomBy(ZOOM_STEP),
      '=': () => stage.zoomBy(ZOOM_STEP),
      '-': () => stage.zoomBy(1 / ZOOM_STEP),
      0: () => stage.fit(),
      n: () => walk.stepNodes(1),
      p: () => walk.stepNodes(-1),
      j: () => walk.stepNeighbours(1),
      k: () => walk.stepNeighbours(-1),
      enter: () => walk.select('replace'),
      ' ': () => walk.select('toggle'),
      escape: () => walk.leave() || session.select([]),
    };
    return actions[key.toLowerCase()];
  }

  private pan(right: number, down: number): void {
    const { stage } = this.owner;
    const { zoom, panX, panY } = stage.camera;
    stage.steer({ zoom, panX: panX + right, panY: panY + down });
  }

  private reveal(row?: number): void {
    if (row !== undefined && this.scene !== undefined) {
      const { plot } = this.scene;
      const { xy } = this.scene.nodes;
      const [middle, place] = [middleOf(plot), onScreen(this.owner.stage.camera, xy, row)];
      const [right, down] = [middle.x - place.x, middle.y - place.y];
      const beyond = Math.max(Math.abs(right) - plot.width / 2, Math.abs(down) - plot.height / 2);
      if (beyond > -MARGIN) this.pan(right, down);
    }
    this.owner.pin(row);
  }
}
