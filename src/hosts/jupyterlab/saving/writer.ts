import type { IWidgetManager } from '@jupyter-widgets/base';
import { batched, debounced } from '../../../view/timing.js';
import { MIME_TYPE } from '../../mime.js';
import { onAnyRegistered, type Live } from '../../registry.js';
import { Containers } from './containers.js';
import { Edits } from './edits.js';
import { addHooks } from './hooks.js';
import type { Keeper, Urgency } from './keeper.js';
import { Links } from './links.js';
import { outputsOf, storedIn, withoutWidget, type Context } from './outputs.js';

/** How long the views must be left alone before their stills are made. */
const QUIET_MS = 1000;
/** How often a save asks whether the layouts have ended. */
const POLL_MS = 50;
/** Another widget's code may never load, and a search for pictures inside it never end. */
const SEARCH_MS = 3000;

function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** Keeps what one notebook saves in step with its pictures. */
export class Writer {
  readonly links: Links;
  readonly edits: Edits;
  private readonly containers: Containers;
  private readonly ending = new AbortController();
  private readonly whenQuiet = debounced(() => void this.tidy(), QUIET_MS, this.ending.signal);
  private readonly searchSoon = batched(() => void this.search(), 0, this.ending.signal);
  private manager?: IWidgetManager;
  /** The update under way, which the next one follows. */
  private updating: Promise<unknown> = Promise.resolve();
  /** Whether a picture has changed since the latest save read the notebook, or was behind then. */
  private isUnsaved = false;

  constructor(private readonly context: Context) {
    const { signal } = this.ending;
    const changed = () => this.changed();
    this.links = new Links(context, (modelId) => this.shownIds().has(modelId) && changed());
    this.edits = new Edits(context, changed);
    this.containers = new Containers(context, this.links, () => [changed(), this.searchSoon()]);
    addHooks(context, {
      prepare: (patience) => this.prepare(patience),
      saved: (bundle) =>
        this.containers.saved(MIME_TYPE in bundle ? withoutWidget(bundle) : bundle),
      reverted: () => this.links.revert(),
    });
    onAnyRegistered((live) => this.welcome(live), signal);
    context.model.contentChanged.connect(this.whenQuiet);
    context.saveState.connect((_, state) => {
      if (state === 'started') this.isUnsaved = this.keepers('now').some((one) => !one.has());
      // The end of a save marks the notebook as unchanged, whatever happened meanwhile.
      else if (this.isUnsaved) changed();
    });
    context.disposed.connect(() => {
      this.ending.abort();
      this.links.retain(() => false);
    });
  }

  private welcome({ kernel, manager }: Live): void {
    if (!kernel || kernel !== this.context.sessionContext.session?.kernel) return;
    this.manager = manager as IWidgetManager;
    // Links are made as they are asked for, and must hear of every change from now on.
    this.links.targets();
    this.links.announce();
    this.searchSoon();
    this.whenQuiet();
  }

  private changed(): void {
    if (this.context.isDisposed) return;
    this.isUnsaved = true;
    this.context.model.dirty = true;
    this.whenQuiet();
  }

  private shownIds(): Set<string | undefined> {
    const named = outputsOf(this.context).map((output) => storedIn(output).modelId);
    return new Set([...named, ...this.containers.modelIds]);
  }

  /** Only a save has a use for the stills of the pictures in containers. */
  private keepers(urgency: Urgency): Keeper[] {
    if (this.context.isDisposed) return [];
    const own = [...this.links.targets(), ...this.edits.targets()].map(([, keeper]) => keeper);
    return [...new Set([...own, ...(urgency === 'idle' ? [] : this.containers.keepers)])];
  }

  private async search(): Promise<void> {
    if (this.manager === undefined || this.context.isDisposed) return;
    await Promise.race([this.containers.search(this.manager), pause(SEARCH_MS)]);
  }

  private update(urgency: Urgency): Promise<void> {
    const update = this.updating.then(async () => {
      const keepers = this.keepers(urgency);
      if (keepers.length === 0) return;
      const tools = await import('./tools.js');
      for (const keeper of keepers) await keeper.refresh(tools, urgency);
      if (urgency === 'now') await this.containers.paint(tools);
      if (this.context.isDisposed) return;
      if ([this.links.write(tools), this.edits.write(tools)].includes(true)) this.changed();
    });
    this.updating = update.catch(() => undefined);
    return update;
  }

  /** Does between saves what would otherwise hold one up. */
  private async tidy(): Promise<void> {
    await this.search();
    await this.update('idle');
    if (this.context.isDisposed) return;
    const shown = this.shownIds();
    this.links.retain((modelId) => shown.has(modelId));
    if (this.keepers('idle').some((keeper) => !keeper.has())) this.whenQuiet();
  }

  private async prepare(patience: number): Promise<boolean> {
    const deadline = Date.now() + patience;
    // A view that never stops changing is saved as it was when the save was asked for, or later.
    const wanted = new Map<Keeper, number>();
    const isWhole = () =>
      !this.links.expectsAny && this.keepers('now').every((one) => one.has(wanted.get(one)));
    while (!this.context.isDisposed) {
      await this.search();
      for (const one of this.keepers('now')) if (!wanted.has(one)) wanted.set(one, one.version);
      await this.update('saving');
      if (isWhole() || Date.now() >= deadline) break;
      await pause(POLL_MS);
    }
    await this.search();
    await this.update('now');
    return isWhole();
  }
}
