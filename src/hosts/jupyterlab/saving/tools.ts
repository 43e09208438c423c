/** The heavy part of showing and saving pictures, which is loaded once a notebook has one. */
export { toJson } from '../../../core/figure/codec.js';
export { keptOf, plainTextOf } from '../../../core/storage/output.js';
export { readStoredFigure } from '../../../core/storage/open.js';
export { memoryModel } from '../../../view/model.js';
export { mount } from '../widget-bundle.js';
export { joinedStill, savedStill } from './still.js';
