/**
 * The very code that widgets send, put here by scripts/labextension.webpack.cjs. Widgets of the same
 * build find it evaluated, so a page has one copy of the view.
 */
export { mount } from '../widget.js';
