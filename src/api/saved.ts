import type { Figure } from '../core/figure/figure.js';
import type { Graph } from '../core/data/graph.js';

/** A picture that `load` reopened. Options given with it replace its own, channel by channel. */
export class SavedFigure {
  /** @internal */
  readonly figure: Figure;

  /** @internal */
  constructor(figure: Figure) {
    this.figure = figure;
  }

  /** The graph alone, without the picture's mappings and layout. */
  get graph(): Graph {
    return this.figure.graph;
  }
}
