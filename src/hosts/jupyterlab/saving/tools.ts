/** The heavy part of saving, which is loaded once a notebook has a live view. */
export { keptOf, plainTextOf } from '../../../core/figure/output.js';
export { mount } from '../../../view/mount.js';
export { savedStill } from './still.js';
