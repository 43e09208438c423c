/** The labels that the user asked for: those picked out of many, and those of highlighted nodes. */
import type { Target } from '../../data/graph.js';
import { at, wordAt } from '../../mappings/series.js';
import { remember } from '../../memo.js';
import type { Camera } from '../../primitives/camera.js';
import { opacityOf } from '../../primitives/paints.js';
import type { Resolved, Scene } from '../../scene/scene.js';
import { nameableRows } from './context.js';
import { edgeRanking, inView, isWorded, nodeRanking, subRanking, type Ranking } from './ranking.js';

/** So many labels are a choice, even if they are most of the graph's. */
const FEW = 50;
/** Words may be costly, so a large graph is judged by a sample. */
const MOST_SAMPLED = 300;
/** Multiples of the golden ratio fall evenly, and in step with no pattern in the data. */
const GOLDEN = 0.6180339887498949;

/** Whether a channel names only some elements, as opposed to all but those with missing data. */
const isPicked = remember(
  (label: Resolved) => [label],
  (label): boolean => {
    const count = label.values.length;
    if (!label.explicit || count === 1) return false;
    const sampled = Math.min(count, MOST_SAMPLED);
    let worded = 0;
    for (let draw = 0; draw < sampled; draw++) {
      const index = sampled === count ? draw : Math.floor(((draw * GOLDEN) % 1) * count);
      if (wordAt(label, index) !== '') worded++;
    }
    return worded < sampled && worded <= Math.max(FEW, sampled / 2);
  },
);

const pickedNodes = remember(
  (ranking: Ranking) => [ranking],
  (ranking) => subRanking(ranking, (place) => isWorded(ranking, place)),
);

const highlightedNodes = remember(
  (scene: Scene) => [nodeRanking(scene), scene.nodes.raised],
  (scene) => {
    const ranking = nodeRanking(scene);
    return subRanking(ranking, (place) => scene.nodes.raised?.[ranking.order[place]] === 1);
  },
);

/** Finds the requests in each panel of a picture, and counts those that were not met. */
export class Requests {
  leftOut = 0;
  readonly arePicked: Readonly<Record<Target, boolean>>;

  /** With no picture, nothing counts as asked for. */
  constructor(private readonly picture: Scene | undefined) {
    this.arePicked = {
      nodes: picture !== undefined && isPicked(picture.nodes.label),
      // Panels blank the labels of edges that they show for context.
      edges: picture?.panels.length === 0 && isPicked(picture.edges.label),
    };
  }

  /** From the most important down. */
  inView(target: Target, panel: Scene, camera: Camera): number[] {
    const ranking = this.rankingOf(target, panel);
    return ranking ? inView(ranking, panel, camera, { all: 0, labelled: Infinity }).labelled : [];
  }

  /** Counts those of `asked` that have something to show and were not placed. */
  settle(
    panel: Scene,
    target: Target,
    asked: readonly number[],
    placed: ReadonlyMap<number, unknown>,
  ): void {
    const { label, labelSize, labelColor, labelAlpha } = panel[target];
    const isVisible = (row: number) =>
      at(labelSize, row) > 0 &&
      opacityOf(at(labelColor, row), at(labelAlpha, row)) > 0 &&
      wordAt(label, row).trim() !== '';
    const rows = target === 'nodes' ? nameableRows(panel) : Infinity;
    this.leftOut += asked.filter((row) => row < rows && !placed.has(row) && isVisible(row)).length;
  }

  private rankingOf(target: Target, panel: Scene) {
    if (target === 'edges') return this.arePicked.edges ? edgeRanking(panel) : undefined;
    if (this.arePicked.nodes) return pickedNodes(nodeRanking(panel));
    return this.picture && panel.nodes.raised ? highlightedNodes(panel) : undefined;
  }
}
