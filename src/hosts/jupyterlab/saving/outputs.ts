/** What graphink reads from a notebook's outputs, and writes into them. */
import type { ICodeCellModel } from '@jupyterlab/cells';
import type { NotebookPanel } from '@jupyterlab/notebook';
import type { IOutputModel } from '@jupyterlab/rendermime';
import { JSONExt, type ReadonlyPartialJSONObject } from '@lumino/coreutils';
import { MIME_TYPE, STILL_MIME_TYPE, WIDGET_MIME_TYPE } from '../../mime.js';

export type Context = NotebookPanel['context'];
export type Bundle = ReadonlyPartialJSONObject;

export interface Stored {
  /** The widget that the output shows, while its kernel lives. */
  readonly modelId?: string;
  /** The same, for a widget that has pictures inside it. */
  readonly containerId?: string;
  /** Of the model's state that is stored. An output from the kernel has none yet. */
  readonly stamp?: string;
  /** Left out for large graphs. */
  readonly figure?: unknown;
  /** Why it is left out. */
  readonly note?: string;
  /** A PNG in base64. */
  readonly still?: string;
}

/** `data` copies all that an output holds, and this does not. */
export function bundleOf(output: IOutputModel): Bundle {
  return (output.toJSON().data ?? {}) as Bundle;
}

function text(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

export function storedIn(output: IOutputModel): Stored {
  const bundle = bundleOf(output);
  const { modelId, containerId, stamp, figure, note } = (bundle[MIME_TYPE] ?? {}) as Bundle;
  return {
    // Widgets run code from the notebook, so an untrusted output never becomes one.
    ...(output.trusted && { modelId: text(modelId), containerId: text(containerId) }),
    stamp: text(stamp),
    figure: figure ?? undefined,
    note: text(note),
    still: text(bundle[STILL_MIME_TYPE]),
  };
}

/** The id of the widget that an output shows, unless that is a picture by itself. */
export function containerIdOf(bundle: Bundle): string | undefined {
  const [own, widget] = [bundle[MIME_TYPE], bundle[WIDGET_MIME_TYPE]] as (Bundle | undefined)[];
  return text(own ? own.containerId : widget?.model_id);
}

export function outputsOf({ model }: Context): IOutputModel[] {
  return [...model.cells].flatMap((cell) => {
    if (cell.type !== 'code') return [];
    const { outputs } = cell as ICodeCellModel;
    const all = Array.from({ length: outputs.length }, (_, index) => outputs.get(index));
    return all.filter(({ type }) => type !== 'stream');
  });
}

/** With the widget type, readers that lack the extension show "model not found" and no still. */
export function withoutWidget(bundle: Bundle): Bundle {
  return Object.fromEntries(Object.entries(bundle).filter(([type]) => type !== WIDGET_MIME_TYPE));
}

/** Leaves alone an output that says the same. Gives whether it changed. */
export function setBundle(output: IOutputModel, data: Bundle): boolean {
  if (JSONExt.deepEqual(bundleOf(output), data)) return false;
  output.setData({ data });
  return true;
}
