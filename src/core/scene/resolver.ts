import type { Figure } from '../figure/figure.js';
import { hasFirstDefaults, topologyOf, type Graph, type Target } from '../data/graph.js';
import { COUNTS, isCount } from '../data/measures/degree.js';
import type { Placement } from '../layouts/layout.js';
import { placesOf, pointsOf } from '../layouts/points.js';
import { channelNames, type ChannelName } from '../figure/channels.js';
import { isCorrelation, offDiagonal } from '../mappings/correlation.js';
import type { Range } from '../mappings/descriptors.js';
import type { Shown, Source } from '../mappings/field.js';
import type { Mapping } from '../mappings/kinds.js';
import { Memo } from '../memo.js';
import type { Task, TaskResult } from '../tasks.js';
import { assemble } from './assemble.js';
import { arrangementOf } from './network.js';
import { panelRange, panelStyle } from '../transforms/facet/grid.js';
import { partitionOf, type Partition } from '../transforms/facet/partition.js';
import { shownPlaces } from '../transforms/filter/apply.js';
import { withShownDefaults } from '../transforms/filter/defaults.js';
import { withoutUnplaced } from '../transforms/filter/relayout.js';
import { shownBy } from '../transforms/filter/shown.js';
import { placeNodes, settledFor, sizesOf, withMoved } from './positions.js';
import type { Frame, Resolved, Scene, Style } from './scene.js';
import {
  channelFollowed,
  mappingOf,
  resolveChannel,
  type Address,
  type Evaluated,
} from '../style/channel.js';
import { heatOf, withFullCells } from '../style/heat.js';
import { impliedByChannels, impliedByGraph } from '../style/implied.js';
import { withListedHighlights } from '../style/picks.js';
import { spacedRange } from '../style/spacing.js';
import { LIGHT, type Theme } from '../style/theme.js';

/** Does a task, or starts it and throws. A result that comes later goes to `supply` with `key`. */
type Work = (task: Task, key: string) => TaskResult;

/**
 * Turns successive versions of a Figure into Scenes, redoing only what changed. Change is told by
 * identity; a new `graph.source` is a new graph.
 */
export class Resolver {
  private memo = new Memo();
  private results = new Map<string, TaskResult>();
  private edges?: Uint32Array;
  /** Keys carry a serial number, so that a late result for an old graph or layout is harmless. */
  private serial = 0;
  private graphKey = '';
  private layoutKey = '';

  constructor(private readonly work: Work) {}

  supply(key: string, result: TaskResult): void {
    if (key === this.layoutKey || key.startsWith(this.graphKey)) this.results.set(key, result);
  }

  /** Takes back what was supplied, so that the task is asked for again. */
  forget(key: string): void {
    this.results.delete(key);
  }

  /** Frees all that can be worked out again without a task. */
  release(): void {
    this.memo.keepOnly('layout');
  }

  channel(figure: Figure, target: Target, channel: ChannelName, theme = LIGHT): Evaluated {
    const mapping = this.mappingFor(figure, { target, channel }, theme);
    const source = this.sourceOf(figure, mapping);
    const follows = channelFollowed(figure, { target, channel });
    const followed = follows && this.channel(figure, target, follows, theme);
    return this.memo.get(`${target}.${channel}`, [mapping ?? theme, followed, source.shown], () =>
      resolveChannel(source, { target, channel }, mapping, theme, followed),
    );
  }

  /** x0, y0, x1, y1… in the layout's units, with y up. NaN for a node that a relayout left out. */
  positions(figure: Figure): Float64Array {
    const { xy } = this.placement(figure);
    return this.memo.get('positions', [xy, figure.moved], () =>
      withoutUnplaced(withMoved(xy, figure.moved), this.laidOut(figure)),
    );
  }

  /** What the layout's Task gave. Undefined for a layout that needs none. */
  settled(figure: Figure): Float64Array | undefined {
    this.placement(figure);
    return settledFor(figure, this.laidOut(figure)) ?? this.results.get(this.layoutKey)?.values;
  }

  /** What the Figure's filter lets through, if it has one. */
  shown({ graph, filter }: Figure): Shown | undefined {
    const source = this.sourceFor(graph);
    return filter && this.memo.get('shown', [filter], () => shownBy(filter, source));
  }

  /** The positions of a scene's nodes, in the layout's units. */
  places(figure: Figure): Float64Array {
    const all = this.allPlaces(figure);
    // No scene can be made before the measures that its highlights test.
    this.listed(figure);
    const shown = this.shown(figure);
    if (!shown) return all;
    return this.memo.get('shown places', [all, shown], () => {
      const places = shownPlaces(all.length / 2, shown);
      return places ? pointsOf(all, places) : all;
    });
  }

  /** What the layout is confined to, if the filter asks for that. */
  private laidOut(figure: Figure): Shown | undefined {
    return figure.filter?.relayout ? this.shown(figure) : undefined;
  }

  private listed(figure: Figure): Figure {
    const source = this.sourceFor(figure.graph);
    return withListedHighlights(this.memo, figure, source);
  }

  /** Every node's position, followed by those of any clones. */
  private allPlaces(figure: Figure): Float64Array {
    const placement = this.placement(figure);
    return this.memo.get('all places', [placement, figure.moved], () =>
      withMoved(placesOf(placement), figure.moved),
    );
  }

  /** The panels of a faceted Figure. */
  partition({ graph, options: { facet } }: Figure): Partition | undefined {
    const source = this.sourceFor(graph);
    return this.memo.get('partition', [facet], () => partitionOf(source, facet));
  }

  /** `placed` gives the positions, where `figure` is a stand-in that lacks some of its mappings. */
  scene(given: Figure, frame: Frame, theme: Theme, placed = given): Scene {
    // Placing comes first, since a new graph replaces the memo.
    const laidOut = this.placement(placed);
    const figure = this.listed(given);
    const arrangement = arrangementOf(this.memo, figure, laidOut);
    const partition = this.partition(figure);
    const rangeOf = (target: Target) =>
      partition
        ? panelRange(partition, figure.graph, target, arrangement.placement, frame)
        : spacedRange(figure.graph, target, arrangement.placement, frame);
    const mapped = {
      nodes: this.channels(figure, 'nodes', theme, rangeOf('nodes')),
      edges: this.channels(figure, 'edges', theme, rangeOf('edges')),
    } as Style;
    const confined = this.laidOut(figure);
    const source = this.sourceFor(figure.graph);
    const style = confined ? withShownDefaults(this.memo, mapped, source, confined) : mapped;
    const parts = {
      arrangement,
      partition,
      style: panelStyle(this.memo, withFullCells(figure, source, style), partition),
      positions: this.allPlaces(placed),
      shown: this.withoutDiagonal(figure.graph, this.shown(figure)),
      source,
    };
    return assemble(this.memo, figure, parts, frame, theme);
  }

  /** The user's mapping, or else the one that the rest of the Figure implies. */
  private mappingFor(figure: Figure, address: Address, theme: Theme): Mapping | undefined {
    const given = mappingOf(figure, address);
    if (given || hasFirstDefaults(figure.graph)) return given;
    const { target, channel } = address;
    const source = this.sourceFor(figure.graph);
    return (
      (target === 'edges' && channel === 'color' ? heatOf(figure, source) : undefined) ??
      impliedByChannels(figure, address, (other) => this.channel(figure, target, other, theme)) ??
      this.memo.get(`implied ${target}.${channel}`, [], () => impliedByGraph(source, address))
    );
  }

  /** `shown`, without the loops of a matrix of correlations. */
  private withoutDiagonal(graph: Graph, shown?: Shown): Shown | undefined {
    const source = this.sourceFor(graph);
    if (!this.memo.get('is correlation', [], () => isCorrelation(source))) return shown;
    return this.memo.get('off diagonal', [shown], () => ({
      nodes: shown?.nodes ?? new Uint8Array(graph.nodeCount).fill(1),
      edges: offDiagonal(graph).map((isLink, edge) => isLink & (shown?.edges[edge] ?? 1)),
    }));
  }

  /** The data for one of the Figure's mappings, whose ranges may have to fit what is shown. */
  private sourceOf(figure: Figure, mapping?: Mapping): Source {
    const shown = mapping && figure.filter?.refit ? this.shown(figure) : undefined;
    return { ...this.sourceFor(figure.graph), shown };
  }

  /** The size channel, where data spans `range` unless the user names another. */
  private sizesWithin(figure: Figure, target: Target, theme: Theme, range: Range): Resolved {
    const mapping = this.mappingFor(figure, { target, channel: 'size' }, theme);
    if (mapping === undefined) return this.channel(figure, target, 'size', theme);
    const source = this.sourceOf(figure, mapping);
    return this.memo.get(`spaced ${target}`, [mapping, source.shown, ...range], () =>
      resolveChannel(source, { target, channel: 'size' }, mapping, theme, undefined, range),
    );
  }

  private channels(figure: Figure, target: Target, theme: Theme, sizes?: Range) {
    const names = channelNames(target);
    const resolved = names.map((channel) =>
      channel === 'size' && sizes
        ? this.sizesWithin(figure, target, theme, sizes)
        : this.channel(figure, target, channel, theme),
    );
    return this.memo.get(target, resolved, () =>
      Object.fromEntries(names.map((name, index) => [name, resolved[index]])),
    );
  }

  private placement(figure: Figure): Placement {
    const source = this.sourceFor(figure.graph);
    const shown = this.laidOut(figure);
    const settled = settledFor(figure, shown);
    const key = this.memo.get(
      'layout',
      [figure.layout, sizesOf(figure), shown && figure.filter],
      () => {
        this.results.delete(this.layoutKey);
        return (this.layoutKey = `layout ${++this.serial}`);
      },
    );
    // What the task had supplied by then must not outlast the stop.
    if (settled) this.results.delete(key);
    const run = (task: Task) => settled ?? this.resultOf(task, key).values;
    const inputs = () => [key, settled ?? this.results.get(key)?.values];
    const placement = this.memo.get('placement', inputs(), () =>
      placeNodes(figure, source, run, shown),
    );
    // Placing may have run the task, and so changed its own inputs.
    return this.memo.get('placement', inputs(), () => placement);
  }

  private resultOf(task: Task, key: string): TaskResult {
    const result = this.results.get(key) ?? this.work(task, key);
    this.results.set(key, result);
    return result;
  }

  /** The data of `graph`, with the measures computed so far. */
  sourceFor(graph: Graph): Source {
    if (graph.source !== this.edges) {
      this.edges = graph.source;
      this.memo = new Memo();
      this.results = new Map();
      this.graphKey = `graph ${++this.serial} `;
    }
    return {
      graph,
      measure: (request) => {
        const { name, target, weight, exact } = request;
        const key = this.graphKey + JSON.stringify([name, target, weight, exact]);
        if (isCount(name)) return this.memo.get(key, [], () => COUNTS[name](graph, request));
        const task: Task = {
          kind: 'measure',
          label: `Computing ${name}`,
          graph: topologyOf(graph),
          request,
        };
        return this.resultOf(task, key);
      },
    };
  }
}
