/** A worker that turns a file into a Figure. Only it loads the readers. */
import { fromBase64 } from '../../../core/bytes.js';
import { messageOf, within } from '../../../core/errors.js';
import { makeFigure } from '../../../core/binding/build.js';
import type { Figure } from '../../../core/figure/figure.js';
import { readFigureFile } from '../../../core/storage/file.js';
import { readGraph } from '../../../core/io/formats/read.js';
import { unpack } from '../../../core/io/decoding/unpack.js';
import type { Choices } from '../../../core/io/formats/source.js';
import { menusOf } from './menus.js';
import { forViewer, type Menus, type Settings } from './settings.js';

export interface GraphFile {
  readonly name: string;
  readonly base64: string;
  readonly settings: Settings;
}

export interface Drawable {
  readonly figure: Figure;
  readonly warnings: readonly string[];
}

export type Reading = { readonly menus: Menus } & (Drawable | { readonly failure: string });

function read({ name, base64, settings }: GraphFile): Reading {
  const choices: Choices = {};
  try {
    const bytes = fromBase64(base64);
    if (/\.graphink(\.gz)?$/i.test(name)) {
      return { figure: within(name, () => readFigureFile(unpack(bytes))), warnings: [], menus: {} };
    }
    const messages: string[] = [];
    const onWarning = (message: string) => messages.push(message);
    const graph = readGraph(bytes, { ...settings, name, onWarning }, {}, choices);
    const menus = menusOf(choices, settings, graph.source.length > 0);
    const warnings = messages.map((message) => forViewer(message, menus));
    return { figure: makeFigure(graph), warnings, menus };
  } catch (error) {
    const menus = menusOf(choices, settings, false);
    return { failure: forViewer(messageOf(error), menus), menus };
  }
}

addEventListener('message', ({ data }: MessageEvent<GraphFile>) => postMessage(read(data)));
