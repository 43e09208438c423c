import { DEFAULT_HEIGHT, DEFAULT_WIDTH, type Figure } from '../core/figure/figure.js';
import { sizeOf } from '../core/data/graph.js';
import type { Frame, Scene } from '../core/scene/scene.js';
import { fileTheme, type Theme } from '../core/style/theme.js';
import { guardKeys } from './access/shortcuts.js';
import { BackgroundResolver } from './work/background.js';
import { html, onAbort } from './dom.js';
import { css } from './embedded.js';
import type { Model } from './model.js';
import { StylePanel } from './panel/panel.js';
import { watchPresence, watchSize } from './presence.js';
import { Screen, type Bookmark } from './screen.js';
import { Session } from './session.js';
import { Status } from './status.js';
import { stillOf } from './still.js';
import { applyTheme, followTheme } from './theme.js';
import { batched } from './timing.js';

/** With more nodes and edges than this, a layout would freeze the page that waits for it. */
const MOST_LAID_OUT_TO_PRINT = 30_000;

/** A view's state, as a file would show it. */
export interface Capture {
  /** With its layout's result, once that is known. */
  readonly figure: Figure;
  /** Left out until there are positions. */
  readonly scene?: Scene;
  /** False while tasks are running. */
  readonly isFinished: boolean;
}

/** What a host may ask of a view that it has mounted. */
export interface Mounted {
  /** Whether it is on or near the screen. */
  readonly isPresent: boolean;
  readonly session: Session;
  /**
   * While tasks are running this gives nothing, unless the picture is wanted `asItIs`. A view that
   * is off screen starts them, and keeps their results for when it comes back.
   */
  capture(asItIs?: boolean): Capture | undefined;
}

/** Keeps a screen in step with a model, the host's theme and the room that the host gives. */
class View implements Mounted {
  isPresent = false;
  private readonly status: Status;
  private readonly panel: StylePanel;
  private readonly background: BackgroundResolver;
  private readonly themeFor: ReturnType<typeof followTheme>;
  private readonly still = html('div', 'still');
  private readonly redraw: () => void;
  private readonly measure: () => Frame | undefined;
  private screen?: Screen;
  private bookmark?: Bookmark;

  constructor(
    host: HTMLElement,
    private readonly root: HTMLElement,
    private readonly model: Model,
    signal: AbortSignal,
    readonly session: Session,
  ) {
    const draw = () => this.attempt(() => this.draw());
    // Changes that are already on their way give one redraw, and none waits for more.
    const redraw = batched(draw, 0, signal);
    this.redraw = redraw;
    this.status = new Status(root, {
      stop: () => this.attempt(() => this.stop()),
      resume: () => this.background.resume(),
    });
    this.panel = new StylePanel(root, model, signal);
    this.background = new BackgroundResolver(redraw, signal);
    this.themeFor = followTheme(host, redraw, signal);
    this.measure = watchSize(root, redraw, signal);
    onAbort(signal, () => this.rest());
    watchPresence(root, (isPresent) => (isPresent ? this.wake(draw) : this.rest()), signal);
    addEventListener('beforeprint', () => this.attempt(() => this.print()), { signal });
    addEventListener('afterprint', () => this.removeStill(), { signal });
    model.onChange(redraw, signal);
    model.share?.(this.session, signal);
    draw();
  }

  capture(asItIs = false): Capture | undefined {
    const { background } = this;
    const figure = this.model.figure();
    if (figure === undefined || (background.isWorkingOn(figure) && !asItIs)) return undefined;
    try {
      const scene = background.resolve(figure, this.paper, fileTheme(figure.options))?.scene;
      if (background.progress) return asItIs ? { figure, scene, isFinished: false } : undefined;
      return { figure: background.settled() ?? figure, scene, isFinished: true };
    } finally {
      if (!this.isPresent) background.rest();
    }
  }

  private attempt(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.status.fail(error);
    }
  }

  private wake(draw: () => void): void {
    this.isPresent = true;
    draw();
  }

  private rest(): void {
    this.isPresent = false;
    this.bookmark = this.screen?.close() ?? this.bookmark;
    this.screen = undefined;
    this.background.rest();
    this.status.busy();
  }

  private get height(): number {
    return this.model.options()?.height ?? DEFAULT_HEIGHT;
  }

  /** The view's frame, or a stand-in where it is hidden. */
  private get paper(): Frame {
    return { width: this.root.clientWidth || DEFAULT_WIDTH, height: this.height };
  }

  private draw(): void {
    this.root.style.height = `${this.height}px`;
    if (!this.isPresent) return;
    const figure = this.model.figure();
    if (figure === undefined) return this.status.busy();
    const frame = this.measure();
    if (frame === undefined) return;

    const showing = this.background.resolve(figure, frame, this.adoptTheme(figure));
    if (showing !== undefined) {
      this.screen ??= this.openScreen();
      this.screen.show(showing, this.background.resolver, !this.background.progress);
    }
    const { progress, stopped } = this.background;
    if (progress !== undefined) return this.status.busy(progress);
    if (this.screen?.isPainting) return this.status.busy();
    if (stopped.length > 0) this.status.stopped(stopped);
    else this.status.ready();
    this.model.shown?.();
  }

  private adoptTheme(figure: Figure): Theme {
    const theme = this.themeFor(figure.options.theme);
    applyTheme(this.root, theme);
    return theme;
  }

  private openScreen(): Screen {
    const { root, model, bookmark } = this;
    this.bookmark = undefined;
    return new Screen(
      root,
      {
        attempt: (work) => this.attempt(work),
        session: this.session,
        styleButton: this.panel.opener,
        move: (moved) => model.move(moved),
        moveCallouts: (value) =>
          void Promise.resolve(model.restyle({ slot: 'options.annotations', value })).catch(
            (error) => this.status.fail(error),
          ),
        settled: () => this.background.settled(),
        paintingChanged: this.redraw,
      },
      bookmark,
    );
  }

  private stop(): void {
    const positions = this.background.stop();
    if (positions !== undefined) this.model.stop(positions);
  }

  /** Paper shows every view, also those that are off screen. */
  private print(): void {
    const figure = this.screen ? undefined : this.model.figure();
    if (figure === undefined) return;
    const resolve = sizeOf(figure.graph) <= MOST_LAID_OUT_TO_PRINT ? 'resolveNow' : 'resolve';
    const showing = this.background[resolve](figure, this.paper, this.adoptTheme(figure));
    const excuse = 'This graph is not laid out yet. Scroll to it, then print again.';
    this.still.replaceChildren(showing ? stillOf(showing.scene) : excuse);
    this.root.append(this.still);
  }

  private removeStill(): void {
    this.still.replaceChildren();
    this.still.remove();
    if (!this.isPresent) this.background.rest();
  }
}

/** Shows the model's Figure inside `element` until `signal` aborts. */
export function mount(
  element: HTMLElement,
  model: Model,
  signal: AbortSignal,
  session = new Session(),
): Mounted | undefined {
  if (signal.aborted) return undefined;
  // The style sheet travels with the view, so that it also reaches into a shadow DOM.
  const root = html('div', 'view', html('style', 'style', css));
  element.append(root);
  onAbort(signal, () => root.remove());
  guardKeys(root, signal);
  return new View(element, root, model, signal, session);
}
