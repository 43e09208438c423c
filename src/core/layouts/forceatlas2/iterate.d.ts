declare module 'graphology-layout-forceatlas2/iterate.js' {
  /** One step, in place. The layout of the two tables is in the package's helpers.js. */
  export default function iterate(settings: object, nodes: Float64Array, edges: Float64Array): void;
}
