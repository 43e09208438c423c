/** Stands in for the parts of Cytoscape that webpack.config.js leaves out of the widget. */
export default function leftOut() {}
