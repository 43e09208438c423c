/**
 * The very code that the kernel sends, put here by scripts/labextension.webpack.cjs. Loaders of the
 * same build find it evaluated, so a page has one copy of the view.
 */
export { mount } from '../widget.js';
