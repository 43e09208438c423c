import type { IOutputModel } from '@jupyterlab/rendermime';
import type { Figure } from '../../../core/figure/figure.js';
import { MIME_TYPE, STILL_MIME_TYPE } from '../../mime.js';
import type { Live } from '../../registry.js';
import { Keeper } from './keeper.js';
import { bundleOf, outputsOf, setBundle, storedIn, withoutWidget } from './outputs.js';
import type { Bundle, Context } from './outputs.js';
import type * as Tools from './tools.js';

/** No kernel's model has this stamp. */
const EDITED = 'edited';
/** Deno's outputs have their still in this type. */
const VECTOR_STILL = 'image/svg+xml';

interface Edit {
  readonly keeper: Keeper;
  /** The JSON that the model stands for. */
  figure: unknown;
}

/** The pictures that show with no kernel, and what the user changes in them. */
export class Edits {
  private readonly edits = new WeakMap<IOutputModel, Edit>();

  constructor(
    private readonly context: Context,
    private readonly onChange: () => void,
  ) {}

  /** The model of an output's stored Figure, which all panels share. */
  open(output: IOutputModel, tools: typeof Tools): Live {
    const known = this.editOf(output);
    if (known) return known.keeper.live;
    const { figure } = storedIn(output);
    const model = tools.memoryModel(() => tools.readStoredFigure(figure));
    const keeper = new Keeper({ model, views: new Set() }, () => {
      // At once, since moving or cutting the cell copies its outputs as they are.
      this.store(output, tools, model.figure() as Figure);
      this.onChange();
    });
    this.edits.set(output, { keeper, figure });
    return keeper.live;
  }

  /** The outputs that the user has changed. */
  targets(): [IOutputModel, Keeper][] {
    return outputsOf(this.context).flatMap((output) => {
      const keeper = this.editOf(output)?.keeper;
      return keeper?.version ? [[output, keeper]] : [];
    });
  }

  /** Gives whether any output changed. */
  write(tools: typeof Tools): boolean {
    const written = this.targets().map(([output, keeper]) => {
      const { snapshot, live } = keeper;
      if (snapshot === undefined || snapshot.still === storedIn(output).still) return false;
      const figure = keeper.has() ? snapshot.figure : (live.model.figure() as Figure);
      return this.store(output, tools, figure, snapshot.still);
    });
    return written.includes(true);
  }

  /** Undefined once something else has written the output. */
  private editOf(output: IOutputModel): Edit | undefined {
    const edit = this.edits.get(output);
    return edit?.figure === storedIn(output).figure ? edit : undefined;
  }

  private store(
    output: IOutputModel,
    tools: typeof Tools,
    figure: Figure,
    still?: string,
  ): boolean {
    const edit = this.editOf(output);
    if (edit === undefined) return false;
    const before = { ...withoutWidget(bundleOf(output)) };
    if (still) delete before[VECTOR_STILL];
    // Not `keptOf`: this is the only copy, so it stays even if the change takes it past the limit.
    edit.figure = JSON.parse(JSON.stringify(tools.toJson(figure)));
    const own = { ...(before[MIME_TYPE] as Bundle), stamp: EDITED, figure: edit.figure } as Bundle;
    const data = { ...before, [MIME_TYPE]: own, ...(still && { [STILL_MIME_TYPE]: still }) };
    const isChanged = setBundle(output, data);
    edit.figure = storedIn(output).figure;
    return isChanged;
  }
}
