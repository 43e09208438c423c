/** The heavy part of saving, which is loaded once a notebook has a live view. */
export { keptOf, plainTextOf } from '../../../core/figure/output.js';
export { mount } from '../widget-bundle.js';
export { savedStill } from './still.js';
