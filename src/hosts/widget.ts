/** The widget's bundle. An HTML page holds the same file, so that the view ships once. */
export { default } from './anywidget.js';
export { showPage } from './page/show.js';
