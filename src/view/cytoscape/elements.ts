import type { Core, ElementDefinition, NodeSingular } from 'cytoscape';
import type { Target } from '../../core/data/graph.js';
import { inputsOf } from '../../core/primitives/drawing.js';
import { remember } from '../../core/memo.js';
import { growth, type PixelPoint } from '../../core/primitives/camera.js';
import { glyphsOf } from '../../core/primitives/symbol/glyph.js';
import { paintOrder } from '../../core/primitives/symbol/paint-order.js';
import { edgeRouter } from '../../core/primitives/path/route.js';
import type { Scene } from '../../core/scene/scene.js';
import type { RowSet } from '../paint/budget.js';
import { GlyphCache } from './glyphs.js';
import { edgeLook, nodeLook } from './looks.js';

/** Cytoscape takes in so many elements without a pause that anyone would notice. */
const SLICE = 300;
/** As `SLICE`, for elements that it has already and must only resize. */
const MOST_RESIZED = 800;

/** Cytoscape shapes a loop in its own way, so loops are tied to this unseen node instead. */
const ANCHOR = { id: 'anchor', x: 0, y: 0 };

export function indexOf(node: NodeSingular): number {
  return Number(node.id().slice(1));
}

function idsOf({ nodes, edges }: RowSet): string[] {
  return [...Array.from(nodes, (node) => `n${node}`), ...Array.from(edges, (edge) => `e${edge}`)];
}

function centre({ nodes: { xy } }: Scene, node: number): PixelPoint {
  return { x: xy[2 * node], y: xy[2 * node + 1] };
}

function differ<T>(before: T, after: T, keys: readonly (keyof T)[]): boolean {
  return keys.some((key) => before[key] !== after[key]);
}

function looksDifferent(before: Scene, after: Scene, target: Target): boolean {
  const inputs = inputsOf(before, target);
  return inputsOf(after, target).some((input, index) => input !== inputs[index]);
}

const ranksIn = remember(
  (order: Uint32Array) => [order],
  (order) => {
    const ranks = new Uint32Array(order.length);
    for (let rank = 0; rank < order.length; rank++) ranks[order[rank]] = rank;
    return ranks;
  },
);

/** Unseen nodes to tie edges to: one for loops, and each end that is left to the raster. */
function anchorDefinitions(scene: Scene, { nodes, edges }: RowSet): ElementDefinition[] {
  const { source, target } = scene.edges;
  const ends = new Set([...edges].flatMap((edge) => [source[edge], target[edge]]));
  for (const node of nodes) ends.delete(node);
  const { id, ...position } = ANCHOR;
  return [
    { data: { id }, position },
    ...Array.from(ends, (node) => ({ data: { id: `n${node}` }, position: centre(scene, node) })),
  ].map((definition) => ({ ...definition, classes: 'anchor' }));
}

function* slices(indices: Uint32Array): Generator<Uint32Array> {
  for (let start = 0; start < indices.length; start += SLICE) {
    yield indices.subarray(start, start + SLICE);
  }
}

function isSame(one: Uint32Array, other: Uint32Array): boolean {
  return one.length === other.length && one.every((index, place) => index === other[place]);
}

function nodeDefinitions(
  scene: Scene,
  zoom: number,
  nodes: Uint32Array,
  cache: GlyphCache,
): ElementDefinition[] {
  const glyphOf = glyphsOf(scene.nodes, cache.make);
  const ranks = ranksIn(paintOrder(scene));
  return Array.from(nodes, (node) => ({
    classes: 'drawn',
    position: centre(scene, node),
    data: {
      id: `n${node}`,
      ...nodeLook(scene, node, growth(zoom) / zoom, ranks[node], glyphOf(node), cache),
    },
  }));
}

function edgeDefinitions(scene: Scene, zoom: number, edges: Uint32Array): ElementDefinition[] {
  const route = edgeRouter(scene, zoom);
  return Array.from(edges, (edge) => {
    const source = scene.edges.source[edge];
    const target = scene.edges.target[edge];
    const isLoop = source === target;
    const ends = [centre(scene, source), isLoop ? ANCHOR : centre(scene, target)] as const;
    return {
      data: {
        id: `e${edge}`,
        source: `n${source}`,
        target: isLoop ? ANCHOR.id : `n${target}`,
        ...edgeLook(scene, edge, growth(zoom) / zoom, route(edge), ends),
      },
    };
  });
}

/** Mirrors part of a scene in Cytoscape, touching only the elements that a change affects. */
export class Elements {
  /** Undefined while a change is half made. */
  private drawn?: { scene: Scene; zoom: number; rows: RowSet };
  /** The graph that the ids refer to. */
  private source?: Uint32Array;
  private readonly glyphs = new GlyphCache();

  constructor(private readonly cy: Core) {}

  show(scene: Scene, zoom: number, rows: RowSet): void {
    this.cy.batch(() => Array.from(this.steps(scene, zoom, rows)));
  }

  /** Does the work of `show`, a slice at each step. It may be left unfinished. */
  *steps(scene: Scene, zoom: number, rows: RowSet): Generator<void> {
    const before = this.drawn;
    this.drawn = undefined;
    const isKept =
      before?.scene.edges.source === scene.edges.source &&
      isSame(before.rows.nodes, rows.nodes) &&
      isSame(before.rows.edges, rows.edges);
    const isAlike = isKept && before.zoom === zoom;
    if (!isKept) this.keepOnly(scene, rows);
    if (!isAlike || looksDifferent(before.scene, scene, 'nodes')) {
      this.put(anchorDefinitions(scene, rows));
      for (const nodes of slices(rows.nodes)) {
        yield this.put(nodeDefinitions(scene, zoom, nodes, this.glyphs));
      }
    }
    if (!isAlike || looksDifferent(before.scene, scene, 'edges')) {
      for (const edges of slices(rows.edges)) yield this.put(edgeDefinitions(scene, zoom, edges));
    }
    this.drawn = { scene, zoom, rows };
  }

  /** Whether `show` would be over before anyone felt the page pause. */
  isQuick(scene: Scene, zoom: number, rows: RowSet): boolean {
    if (scene.edges.source !== this.source) return false;
    const ids = idsOf(rows);
    if (zoom !== this.drawn?.zoom && ids.length > MOST_RESIZED) return false;
    return ids.filter((id) => this.cy.getElementById(id).empty()).length <= SLICE;
  }

  /** Makes the edges of `node` follow it, while Cytoscape itself moves the node. */
  follow(scene: Scene, node: number): void {
    if (this.drawn === undefined) return;
    const { zoom, rows } = this.drawn;
    const { source, target } = scene.edges;
    const edges = rows.edges.filter((edge) => source[edge] === node || target[edge] === node);
    this.put(edgeDefinitions(scene, zoom, edges));
  }

  private keepOnly({ edges }: Scene, rows: RowSet): void {
    const kept = new Set(edges.source === this.source ? idsOf(rows) : []);
    this.source = edges.source;
    // An anchor goes too, since its node may now be drawn.
    this.cy
      .elements()
      .filter((element) => !kept.has(element.id()) || element.hasClass('anchor'))
      .remove();
  }

  private put(definitions: readonly ElementDefinition[]): void {
    this.cy.batch(() => {
      const missing = definitions.filter((definition) => !this.update(definition));
      if (missing.length > 0) this.cy.add(missing);
    });
  }

  /** Gives false if Cytoscape does not have the element. */
  private update({ data, position }: ElementDefinition): boolean {
    const element = this.cy.getElementById(data.id as string);
    if (element.empty()) return false;
    if (differ(element.data(), data, Object.keys(data))) element.data(data);
    if (position && differ(element.position(), position, ['x', 'y'])) element.position(position);
    return true;
  }
}
