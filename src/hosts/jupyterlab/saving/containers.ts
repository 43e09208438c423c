import type { IWidgetManager, WidgetModel } from '@jupyter-widgets/base';
import { MIME_TYPE, STILL_MIME_TYPE, WIDGET_MIME_TYPE } from '../../mime.js';
import type { Keeper } from './keeper.js';
import type { Links } from './links.js';
import { bundleOf, containerIdOf, outputsOf, type Bundle, type Context } from './outputs.js';
import type { Box } from './still.js';
import type * as Tools from './tools.js';

const NOTE = 'Only a still of these widgets is saved. Run the cell again to use them.';
/** The traits in which a box and an Output widget have their contents. */
const CONTENTS = 'change:children change:outputs';

function leavesOf(box: Box<string>): string[] {
  return box.children.flatMap((child) => (typeof child === 'string' ? child : leavesOf(child)));
}

function childIdsOf(widget: WidgetModel): string[] {
  const list = <T>(name: string): T[] => (Array.isArray(widget.get(name)) ? widget.get(name) : []);
  const shown = list<{ data?: Record<string, Bundle> }>('outputs').map(
    (output) => output?.data?.[WIDGET_MIME_TYPE]?.model_id,
  );
  const children = list<WidgetModel>('children').map((child) => child?.model_id);
  return [...children, ...shown].filter((id) => typeof id === 'string');
}

/**
 * The widgets that have pictures inside them, such as an `HBox` or what `interact` shows. Their
 * stills go only into the saved JSON, because a change to a live output would rebuild its widgets.
 */
export class Containers {
  /** The ids of each container's pictures. */
  private readonly boxes = new Map<string, Box<string>>();
  private readonly stills = new Map<string, { parts: string; still: string }>();
  private readonly watched = new WeakSet<WidgetModel>();

  constructor(
    private readonly context: Context,
    private readonly links: Links,
    private readonly onChange: () => void,
  ) {}

  get modelIds(): string[] {
    return [...this.boxes.values()].flatMap(leavesOf);
  }

  get keepers(): Keeper[] {
    return this.modelIds.flatMap((modelId) => this.links.get(modelId)?.keeper ?? []);
  }

  /** Looks for pictures in the widgets that the notebook shows. */
  async search(manager: IWidgetManager): Promise<void> {
    const trusted = outputsOf(this.context).filter((output) => output.trusted);
    const ids = trusted.flatMap((output) => containerIdOf(bundleOf(output)) ?? []);
    for (const id of ids) {
      const box = await this.boxOf(manager, id, []);
      // One that has lost its pictures is saved as any other widget is.
      if (box && (box.children.length > 0 || this.boxes.has(id))) this.boxes.set(id, box);
    }
    for (const id of this.boxes.keys()) if (!ids.includes(id)) this.boxes.delete(id);
    for (const id of this.stills.keys()) if (!ids.includes(id)) this.stills.delete(id);
  }

  /** Joins the latest stills of each container's pictures. */
  async paint(tools: typeof Tools): Promise<void> {
    for (const [id, box] of [...this.boxes]) {
      const stills = this.stillsOf(box);
      const parts = JSON.stringify(stills);
      if (stills.children.length === 0 || parts === this.stills.get(id)?.parts) continue;
      this.stills.set(id, { parts, still: await tools.joinedStill(stills) });
    }
  }

  /** What the file should hold in place of an output's `bundle`. */
  saved(bundle: Bundle): Bundle {
    const containerId = containerIdOf(bundle);
    if (containerId === undefined) return bundle;
    const text = { 'text/plain': bundle['text/plain'] ?? '' };
    if (this.boxes.get(containerId)?.children.length === 0) {
      const widget = { model_id: containerId, version_major: 2, version_minor: 0 };
      return { ...text, [WIDGET_MIME_TYPE]: widget };
    }
    const still = this.stills.get(containerId)?.still;
    if (still === undefined) return bundle;
    return { ...text, [MIME_TYPE]: { containerId, note: NOTE }, [STILL_MIME_TYPE]: still };
  }

  private stillsOf({ isRow, children }: Box<string>): Box<string> {
    const stills = children.flatMap<string | Box<string>>((child) => {
      if (typeof child === 'string') return this.links.get(child)?.keeper.snapshot?.still ?? [];
      const box = this.stillsOf(child);
      return box.children.length > 0 ? box : [];
    });
    return { isRow, children: stills };
  }

  /** `path` has the widgets that hold this one, which may be among its own children. */
  private async boxOf(
    manager: IWidgetManager,
    id: string,
    path: readonly string[],
  ): Promise<Box<string> | undefined> {
    // ipywidgets 8 rejects an unknown id, and ipywidgets 7 gives undefined.
    const widget = await Promise.resolve(manager.get_model(id)).catch(() => undefined);
    if (widget === undefined || path.includes(id)) return undefined;
    const children: (string | Box<string>)[] = [];
    for (const childId of childIdsOf(widget)) {
      const isPicture = this.links.get(childId) !== undefined;
      const box = isPicture ? undefined : await this.boxOf(manager, childId, [...path, id]);
      if (isPicture || box?.children.length) children.push(box ?? childId);
    }
    this.watch(widget, path[0] ?? id);
    return { isRow: widget.get('_model_name') === 'HBoxModel', children };
  }

  private watch(widget: WidgetModel, containerId: string): void {
    if (this.watched.has(widget)) return;
    this.watched.add(widget);
    widget.on(CONTENTS, () => this.boxes.get(containerId)?.children.length && this.onChange());
  }
}
