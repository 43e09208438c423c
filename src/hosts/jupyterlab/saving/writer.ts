import type { ICodeCellModel } from '@jupyterlab/cells';
import type { NotebookPanel } from '@jupyterlab/notebook';
import type { IOutputModel } from '@jupyterlab/rendermime';
import { batched, debounced } from '../../../view/timing.js';
import { onRegistered, type Live } from '../../registry.js';
import { MIME_TYPE, WIDGET_MIME_TYPE } from '../../mime.js';
import { bundleOf, Keeper, withoutWidget } from './keeper.js';

type Context = NotebookPanel['context'];

/** How long the views must be left alone before their stills are made. */
const QUIET_MS = 1000;
/** How soon after a save the stills that missed it are made. */
const SOON_MS = 250;

interface Watch {
  readonly ending: AbortController;
  keeper?: Keeper;
}

function* outputsOf({ model }: Context): Generator<[modelId: string, output: IOutputModel]> {
  for (const cell of model.cells) {
    if (cell.type !== 'code') continue;
    const { outputs } = cell as ICodeCellModel;
    for (let index = 0; index < outputs.length; index++) {
      const output = outputs.get(index);
      if (output.type === 'stream' || !output.trusted) continue;
      const { modelId } = (bundleOf(output)[MIME_TYPE] ?? {}) as Record<string, unknown>;
      if (typeof modelId === 'string') yield [modelId, output];
    }
  }
}

/** Keeps the outputs of one notebook in step with its live views. */
export class Writer {
  private readonly watches = new Map<string, Watch>();
  private readonly ending = new AbortController();
  private readonly whenQuiet = debounced(() => void this.update(), QUIET_MS, this.ending.signal);
  private readonly soon = batched(() => void this.update(), SOON_MS, this.ending.signal);
  /** The models whose stills were not ready for the last save, which is repeated for them. */
  private late = new Set<string>();
  private isSaving = false;
  private isUpdating = false;

  constructor(private readonly context: Context) {
    context.saveState.connect((_, state) => {
      this.isSaving = state === 'started';
      if (this.isSaving) this.beforeSave();
      else this.soon();
    });
    context.disposed.connect(() => {
      this.ending.abort();
      for (const { ending } of this.watches.values()) ending.abort();
    });
  }

  /** Follows the model that an output names, from whenever it is in the page. */
  watch(modelId: string): void {
    this.whenQuiet();
    if (this.watches.has(modelId)) return;
    const watch: Watch = { ending: new AbortController() };
    const { signal } = watch.ending;
    const follow = async (live: Live) => {
      watch.keeper = new Keeper(live, await import('./tools.js'), this.whenQuiet, signal);
      this.whenQuiet();
    };
    this.watches.set(modelId, watch);
    onRegistered(modelId, (live) => void follow(live), signal);
  }

  private get keepers(): Keeper[] {
    return [...this.watches.values()].flatMap(({ keeper }) => keeper ?? []);
  }

  private beforeSave(): void {
    this.match();
    for (const keeper of this.keepers) keeper.hurry();
    this.write();
    // A model may still be on its way to the page, and so have no keeper.
    for (const [, output] of outputsOf(this.context)) {
      const bundle = bundleOf(output);
      if (WIDGET_MIME_TYPE in bundle) output.setData({ data: withoutWidget(bundle) });
    }
    this.late = new Set([...this.watches.keys()].filter((modelId) => !this.isCurrent(modelId)));
  }

  private isCurrent(modelId: string): boolean {
    return this.watches.get(modelId)?.keeper?.isCurrent ?? false;
  }

  /** Watches exactly the models that the notebook's outputs name. */
  private match(): void {
    const named = new Set([...outputsOf(this.context)].map(([modelId]) => modelId));
    for (const modelId of named) if (!this.watches.has(modelId)) this.watch(modelId);
    for (const [modelId, { ending }] of this.watches) {
      if (named.has(modelId)) continue;
      ending.abort();
      this.watches.delete(modelId);
    }
  }

  private async update(): Promise<void> {
    if (this.isUpdating) return this.soon();
    this.isUpdating = true;
    this.match();
    for (const [modelId, { keeper }] of [...this.watches]) {
      if (keeper && !keeper.isCurrent) await keeper.refresh(this.late.has(modelId));
    }
    this.isUpdating = false;
    // The end of a save marks the notebook as unchanged, whatever was written meanwhile.
    if (this.isSaving || this.context.isDisposed) return;

    // Saving again is safe only while the user has changed nothing since their own save.
    const owesSave = this.late.size > 0 && !this.context.model.dirty;
    this.late = new Set(owesSave ? [...this.late].filter((id) => !this.isCurrent(id)) : []);
    if (this.keepers.some((keeper) => !keeper.isCurrent)) this.whenQuiet();
    // JupyterLab itself tells the user of a save that fails.
    if (this.write() && owesSave) await this.context.save().catch(() => undefined);
  }

  private write(): boolean {
    const written = [...outputsOf(this.context)].map(([modelId, output]) =>
      this.watches.get(modelId)?.keeper?.write(output, modelId),
    );
    return written.includes(true);
  }
}
