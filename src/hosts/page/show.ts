import { readFigureFile } from '../../core/storage/file.js';
import { memoryModel } from '../../view/model.js';
import { mount } from '../../view/mount.js';
import { FIGURE_ID, PICTURE_ID } from './ids.js';

/** Brings to life the page that `writePage` wrote. */
export function showPage(): void {
  const stored = document.getElementById(FIGURE_ID)?.textContent ?? '';
  const model = memoryModel(() => readFigureFile(stored));
  mount(document.getElementById(PICTURE_ID) ?? document.body, model, new AbortController().signal);
}
