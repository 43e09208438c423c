import { formatCount, plural } from '../../core/data/describe.js';
import { drawnIndex, originOf } from '../../core/transforms/origin.js';
import type { Scene } from '../../core/scene/scene.js';
import { neighborhoodOf, type Subset } from '../../core/transforms/subset.js';
import { closeButton, textButton } from '../toolbar/buttons.js';
import { headingOf, nameOf, type Describer } from '../pointer/describe.js';
import { html } from '../dom.js';
import type { Hit } from '../pointer/picking.js';
import { cellsOf } from '../pointer/tooltip.js';
import type { Click } from '../session.js';
import { dismiss, type Context } from './context.js';

/** Neighbours are listed so many at a time. */
const PAGE = 24;
/** The card keeps clear of the plot's edge, and on the left of the buttons too. */
const INSET = { edge: 8, buttons: 44 };

function surroundings(scene: Scene, { target, index }: Hit, row: number): Subset {
  if (target === 'nodes') return neighborhoodOf(scene, index);
  const ends = [scene.edges.source[row], scene.edges.target[row]];
  const nodes = Uint32Array.from(new Set(ends.map((end) => originOf(scene, 'nodes', end))));
  return { nodes, edges: Uint32Array.of(index) };
}

/** The attributes of one node or edge, and the nodes that it leads to. */
export class Card {
  /** In the Figure's indices. */
  subject?: Hit;
  private readonly element = html('div', 'card');
  private isLeft = false;

  constructor(
    private readonly context: Context,
    private readonly describe: Describer,
    private readonly visit: (node: number) => void,
  ) {
    this.element.setAttribute('role', 'group');
    this.element.tabIndex = -1;
  }

  /** Opens on the side away from `hit`, where it cannot take the second half of a double click. */
  openBeside(hit: Click): void {
    const scene = this.context.scene();
    if (!scene) return;
    const { edges, plot } = scene;
    const { xy } = scene.nodes;
    const { row = drawnIndex(scene, hit.target, hit.index) } = hit;
    const [from, to] = hit.target === 'nodes' ? [row, row] : [edges.source[row], edges.target[row]];
    const { zoom, panX } = this.context.stage.camera;
    this.isLeft = ((xy[2 * from] + xy[2 * to]) / 2) * zoom + panX > plot.x + plot.width / 2;
    this.open(hit);
  }

  open(hit: Hit): void {
    this.subject = hit;
    this.refresh();
  }

  /** False if it was not open. */
  close(): boolean {
    if (!this.subject) return false;
    this.subject = undefined;
    this.context.stage.emphasis.set('card', undefined);
    dismiss(this.element, this.context);
    return true;
  }

  refresh(): void {
    const { subject, element, context } = this;
    const scene = context.scene();
    if (!subject || !scene) return;
    const drawn = { ...subject, index: drawnIndex(scene, subject.target, subject.index) };
    if (drawn.index < 0) return void this.close();
    const around = surroundings(scene, subject, drawn.index);
    context.stage.emphasis.set('card', around);

    const heading = headingOf(scene, drawn);
    const cells = cellsOf(this.describe(drawn, Infinity)?.rows ?? []);
    const isNode = subject.target === 'nodes';
    const others = around.nodes.subarray(isNode ? 1 : 0);
    const links = html('div', 'links');
    this.list(links, scene, others);
    const hadFocus = element.matches(':focus-within');
    const close = closeButton('Close details', () => this.close());
    element.setAttribute('aria-label', `Details of ${heading}`);
    element.replaceChildren(
      html('div', 'card-head', html('div', 'heading', heading), close),
      html('div', 'facts', ...cells),
      html('div', 'name', isNode ? plural(others.length, 'neighbour') : 'Ends'),
      links,
    );
    this.place(scene);
    if (hadFocus) element.focus({ preventScroll: true });
  }

  private list(links: HTMLElement, scene: Scene, nodes: Uint32Array): HTMLElement[] {
    const page = Array.from(nodes.subarray(0, PAGE), (node) =>
      textButton('link', nameOf(scene, drawnIndex(scene, 'nodes', node)), () => this.visit(node)),
    );
    const rest = nodes.subarray(PAGE);
    const more = textButton('link', `${formatCount(rest.length)} more…`, () => {
      this.list(links, scene, rest)[0].focus();
      more.remove();
    });
    links.append(...page, ...(rest.length > 0 ? [more] : []));
    return page;
  }

  private place({ plot, width }: Scene): void {
    const { element, isLeft } = this;
    Object.assign(element.style, {
      top: `${plot.y + INSET.edge}px`,
      left: isLeft ? `${plot.x + INSET.buttons}px` : '',
      right: isLeft ? '' : `${width - plot.x - plot.width + INSET.edge}px`,
      maxHeight: `${Math.min(340, plot.height - 2 * INSET.edge)}px`,
    });
    if (!element.isConnected) this.context.root.append(element);
  }
}
