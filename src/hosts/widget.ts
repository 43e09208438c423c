/** The bundle that a widget's loader finds. An HTML page and the JupyterLab extension hold the same file. */
export { mount } from '../view/mount.js';
export { default } from './anywidget/index.js';
export { showPage } from './page/show.js';
