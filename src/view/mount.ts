import { DEFAULT_HEIGHT, type Figure } from '../core/figure/figure.js';
import type { Scene } from '../core/scene/scene.js';
import type { Theme } from '../core/scene/theme.js';
import { BackgroundResolver } from './background.js';
import { describer, type Describer } from './describe.js';
import { html, onAbort } from './dom.js';
import { css } from './embedded.js';
import type { Model } from './model.js';
import { withMove } from './moved.js';
import { Stage } from './stage.js';
import { Status } from './status.js';
import { steadier } from './steady.js';
import { applyTheme, followTheme } from './theme.js';
import { batched } from './timing.js';

/** Changes that arrive within this time of each other give one redraw. */
const BURST_MS = 25;

/** Keeps a stage in step with a model, the host's theme and the room that the host gives. */
class View {
  private readonly status: Status;
  private readonly background: BackgroundResolver;
  private readonly themeFor: ReturnType<typeof followTheme>;
  private readonly steady = steadier();
  private stage?: Stage;
  private shown?: { figure: Figure; scene: Scene; describe: Describer };

  constructor(
    host: HTMLElement,
    private readonly root: HTMLElement,
    private readonly model: Model,
    private readonly signal: AbortSignal,
  ) {
    const redraw = batched(() => this.attempt(() => this.draw()), BURST_MS, signal);
    this.status = new Status(root);
    this.background = new BackgroundResolver(redraw, signal);
    this.themeFor = followTheme(host, redraw, signal);
    const sizes = new ResizeObserver(redraw);
    sizes.observe(root);
    onAbort(signal, () => sizes.disconnect());
    model.onChange(redraw, signal);
    redraw();
  }

  private attempt(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.status.fail(error);
    }
  }

  private draw(): void {
    const figure = this.model.figure();
    if (figure === undefined) return this.status.busy();
    this.root.style.height = `${figure.options.height ?? DEFAULT_HEIGHT}px`;
    // Hidden and off-screen outputs have no size. The observer calls again when they get one.
    if (this.root.clientWidth === 0 || this.root.clientHeight === 0) return;

    const theme = this.themeFor(figure.options.theme);
    applyTheme(this.root, theme);
    this.present(figure, theme);

    const { progress } = this.background;
    if (progress !== undefined) return this.status.busy(progress);
    this.status.ready();
    this.model.shown?.();
  }

  private present(figure: Figure, theme: Theme): void {
    const frame = { width: this.root.clientWidth, height: this.root.clientHeight };
    const resolved = this.background.scene(figure, frame, theme);
    if (resolved === undefined) return;
    const { resolver } = this.background;
    const scene = this.steady(resolved, resolver.positions(figure));
    const before = this.shown?.figure;
    const source = resolver.sourceFor(figure.graph);
    this.shown = { figure, scene, describe: describer(figure, scene, source) };
    this.stage ??= this.createStage();
    const isRestyle =
      before?.graph.source === figure.graph.source && before.layout === figure.layout;
    if (!isRestyle) this.stage.fit();
    this.stage.show(scene);
  }

  private createStage(): Stage {
    return new Stage(this.root, this.signal, {
      attempt: (work) => this.attempt(work),
      describe: (hit) => this.shown?.describe(hit),
      dropped: (node, point) => {
        if (this.shown === undefined) return;
        const { figure, scene } = this.shown;
        this.model.move(withMove(figure.moved, node, point, scene.fit));
      },
    });
  }
}

/** Shows the model's Figure inside `element` until `signal` aborts. */
export function mount(element: HTMLElement, model: Model, signal: AbortSignal): void {
  if (signal.aborted) return;
  // The style sheet travels with the view, so that it also reaches into a shadow DOM.
  const root = html('div', 'view', html('style', 'style', css));
  element.append(root);
  onAbort(signal, () => root.remove());
  new View(element, root, model, signal);
}
