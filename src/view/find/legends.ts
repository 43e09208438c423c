import { indicesWhere } from '../../core/arrays.js';
import { plural } from '../../core/data/describe.js';
import { originOf } from '../../core/transforms/origin.js';
import { controlsIn, type Control } from '../../core/guides/legend/control.js';
import type { Graphic } from '../../core/primitives/graphic.js';
import { pageGraphics } from '../../core/primitives/layers.js';
import { html, placeOver } from '../dom.js';
import { bannerWith } from './banner.js';
import { dismiss, type Context } from './context.js';
import { rangePicker, type Span } from './range.js';

interface Handle {
  readonly control: Control;
  /** The same for a control that is drawn again, as after a resize. */
  readonly key: string;
  readonly element: HTMLElement;
  show(span?: Span): void;
}

/** A row is picked whole. */
const WHOLE: Span = [0, 1];

function holds(control: Control, [low, high]: Span, element: number): boolean {
  if (control.kind === 'row') return control.has(element);
  const place = control.placeOf(element);
  return place >= low && place <= high;
}

/** Real buttons and sliders over the legends' rows and bars, which isolate what those stand for. */
export class LegendControls {
  private readonly element = html('div', 'legend-controls');
  private readonly banner = bannerWith('Show all', () => this.clear());
  private readonly picks = new Map<string, Span>();
  private readonly applySoon: () => void;
  private handles: Handle[] = [];
  private furniture?: readonly Graphic[];

  constructor(
    private readonly context: Context,
    private readonly banners: HTMLElement,
  ) {
    context.root.append(this.element);
    this.applySoon = context.stage.activity.perFrame(() => this.apply());
  }

  refresh(): void {
    const scene = this.context.scene();
    const furniture = scene ? pageGraphics(scene) : [];
    if (furniture !== this.furniture) {
      const keys = new Set<string>();
      this.handles = controlsIn(furniture).map((control) => this.handleOf(control, keys));
      this.element.replaceChildren(...this.handles.map(({ element }) => element));
      for (const key of this.picks.keys()) if (!keys.has(key)) this.picks.delete(key);
    }
    this.furniture = furniture;
    this.apply();
  }

  /** False if nothing was isolated. */
  clear(): boolean {
    if (this.picks.size === 0) return false;
    this.picks.clear();
    this.apply();
    return true;
  }

  private handleOf(control: Control, keys: Set<string>): Handle {
    let key = `${control.legend}\n${control.kind === 'row' ? control.label : ''}`;
    // Different groups may read alike, as 1 and "1" do.
    while (keys.has(key)) key += '\n';
    keys.add(key);
    const { element, show } =
      control.kind === 'row'
        ? this.rowButton(control, (adds) => this.toggle(key, control, adds))
        : rangePicker(control.legend, control.direction, (span) => this.pickAlone(key, span));
    placeOver(element, control.box);
    return { control, key, element, show };
  }

  private rowButton(
    { label, tooltip }: Control & { kind: 'row' },
    toggle: (adds: boolean) => void,
  ) {
    const element = html('button', 'swatch');
    const title = [`Isolate ${label} (Shift adds)`, tooltip].filter(Boolean).join('\n');
    Object.assign(element, { type: 'button', title });
    element.setAttribute('aria-label', `Isolate ${label}`);
    // A notebook takes a press with Shift for a selection of cells.
    element.addEventListener('mousedown', (event) => event.shiftKey && event.stopPropagation());
    element.addEventListener('click', (event) => toggle(event.shiftKey));
    return { element, show: (span?: Span) => element.setAttribute('aria-pressed', `${!!span}`) };
  }

  private get picked(): Handle[] {
    return this.handles.filter(({ key }) => this.picks.has(key));
  }

  private toggle(key: string, { target }: Control, adds: boolean): void {
    const { picks } = this;
    if (!adds || this.picked.some(({ control }) => control.target !== target)) {
      return this.pickAlone(key, picks.has(key) && picks.size === 1 ? undefined : WHOLE);
    }
    if (!picks.delete(key)) picks.set(key, WHOLE);
    this.applySoon();
  }

  private pickAlone(key: string, span?: Span): void {
    this.picks.clear();
    if (span) this.picks.set(key, span);
    this.applySoon();
  }

  private apply(): void {
    const { context, picked, picks, banner } = this;
    const scene = context.scene();
    for (const { key, control, element, show } of this.handles) {
      show(picks.get(key));
      const isRival = picked.some((other) => other.control.legend === control.legend);
      element.classList.toggle('graphink-left-out', isRival && !picks.has(key));
    }
    if (!scene || picked.length === 0) {
      context.stage.emphasis.set('legend', undefined);
      return dismiss(banner.element, context);
    }
    const { target } = picked[0].control;
    const tests = picked.map(({ control, key }) => ({ control, span: picks.get(key) ?? WHOLE }));
    const members = indicesWhere(scene[target].count, (row) =>
      tests.some(({ control, span }) => holds(control, span, originOf(scene, target, row))),
    ).map((row) => originOf(scene, target, row));
    context.stage.emphasis.set('legend', { nodes: new Uint32Array(), [target]: members });
    // One element may be drawn twice.
    const count = scene[target].origin ? new Set(members).size : members.length;
    banner.words.textContent = plural(count, target.slice(0, -1));
    if (!banner.element.isConnected) this.banners.append(banner.element);
  }
}
