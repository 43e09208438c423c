import type { Figure } from '../../core/figure/figure.js';
import type { Scene } from '../../core/scene/scene.js';
import type { Describer } from '../pointer/describe.js';
import { html, placeOver } from '../dom.js';
import type { Click } from '../session.js';
import { Card } from './card.js';
import type { Context } from './context.js';
import { Ego } from './ego.js';
import { LegendControls } from './legends.js';
import { emphasizeHovered } from './neighborhood.js';
import { Search } from './search.js';

interface Searched {
  readonly figure: Figure;
  readonly scene: Scene;
  readonly describe: Describer;
}

/** The ways of asking a picture questions: hover, search, details, focus and the legends. */
export class Finder {
  private readonly banners = html('div', 'banners');
  private readonly card: Card;
  private readonly ego: Ego;
  private readonly legends: LegendControls;
  private readonly endHover: () => void;
  private shown?: Searched;

  constructor(parts: Omit<Context, 'scene'>) {
    const { root, stage, session, signal } = parts;
    const context = { ...parts, scene: () => this.shown?.scene };
    const visit = (index: number) => {
      session.select([index]);
      card.open({ target: 'nodes', index });
      session.flyTo([index]);
    };
    const card = (this.card = new Card(
      context,
      (...asked) => this.shown?.describe(...asked),
      visit,
    ));
    this.ego = new Ego(context, this.banners);
    this.legends = new LegendControls(context, this.banners);
    this.endHover = emphasizeHovered(context);
    stage.controls.prepend(new Search(context, visit).element);
    root.append(this.banners);

    const onSelection = (nodes: Uint32Array) => {
      const node = card.subject?.target === 'nodes' ? card.subject.index : undefined;
      if (nodes.length > 1 || nodes.at(0) !== node) card.close();
    };
    const onClick = (hit?: Click) => {
      // Someone who is gathering nodes wants the room.
      const isGathering = hit?.target === 'nodes' && session.selection.length > 1;
      if (hit && !isGathering) card.openBeside(hit);
      else card.close();
    };
    session.on('selection', onSelection, signal);
    session.on('click', onClick, signal);
    session.on('doubleclick', (hit) => hit?.target === 'nodes' && this.focus(hit.index), signal);
    root.addEventListener('keydown', (event) => this.onKey(event), { capture: true, signal });
  }

  show(shown: Searched): void {
    const before = this.shown;
    this.shown = shown;
    if (before?.figure.graph.source !== shown.figure.graph.source) {
      // The indices meant elements of another graph.
      this.endHover();
      this.card.close();
      this.ego.end();
    }
    if (before?.scene === shown.scene && before.figure === shown.figure) return;
    placeOver(this.banners, shown.scene.plot);
    for (const part of [this.card, this.ego, this.legends]) part.refresh();
  }

  private focus(node: number): void {
    this.card.close();
    this.legends.clear();
    this.ego.enter(node);
  }

  /** Escape undoes one thing at a time. Open menus and fields have their own use for it. */
  private onKey(event: KeyboardEvent): void {
    const isTaken = (event.target as Element).closest(
      '.graphink-controls [aria-expanded=true], .graphink-search-box, .graphink-formats',
    );
    if (event.key !== 'Escape' || isTaken) return;
    if (this.card.close() || this.legends.clear() || this.ego.leave()) event.stopPropagation();
  }
}
