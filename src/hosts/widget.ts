/** The widget's bundle. An HTML page and the JupyterLab extension hold the same file. */
export { mount } from '../view/mount.js';
export { default } from './anywidget/index.js';
export { showPage } from './page/show.js';
