import type { Core, ElementDefinition, ElementsDefinition, NodeSingular } from 'cytoscape';
import type { Topology } from '../../core/graph/graph.js';
import { growth } from '../../core/scene/camera.js';
import { glyphsOf } from '../../core/scene/glyphs/glyph.js';
import { paintOrder } from '../../core/scene/order.js';
import { edgeRouter } from '../../core/scene/route.js';
import type { Scene } from '../../core/scene/scene.js';
import type { Point } from '../moved.js';
import { GlyphCache } from './glyphs.js';
import { edgeLook, nodeLook } from './looks.js';

/** The nodes and edges that Cytoscape draws. Both ends of each edge are among the nodes. */
export interface Held {
  readonly nodes: Uint32Array;
  readonly edges: Uint32Array;
}

export function everything({ nodeCount, source }: Topology): Held {
  const upTo = (length: number) => Uint32Array.from({ length }, (_, index) => index);
  return { nodes: upTo(nodeCount), edges: upTo(source.length) };
}

/** Cytoscape shapes a loop in its own way, so loops are tied to this unseen node instead. */
const ANCHOR = { id: 'anchor', x: 0, y: 0 };

export function indexOf(node: NodeSingular): number {
  return Number(node.id().slice(1));
}

function centre({ xy }: Scene, node: number): Point {
  return { x: xy[2 * node], y: xy[2 * node + 1] };
}

function differ<T>(before: T, after: T, keys: readonly (keyof T)[]): boolean {
  return keys.some((key) => before[key] !== after[key]);
}

function nodesDiffer(before: Scene, after: Scene): boolean {
  const channels = [
    'color',
    'size',
    'alpha',
    'shape',
    'pattern',
    'contourColor',
    'contourSize',
  ] as const;
  return differ(before, after, ['xy', 'theme']) || differ(before.nodes, after.nodes, channels);
}

function edgesDiffer(before: Scene, after: Scene): boolean {
  return (
    differ(before, after, ['xy', 'arrowScale']) ||
    differ(before.nodes, after.nodes, ['size', 'shape', 'contourSize']) ||
    differ(before.edges, after.edges, ['color', 'size', 'alpha', 'dash', 'curve'])
  );
}

function nodeDefinitions(
  scene: Scene,
  zoom: number,
  nodes: Uint32Array,
  cache: GlyphCache,
): ElementDefinition[] {
  const glyphOf = glyphsOf(scene.nodes, cache.make);
  const ranks = new Uint32Array(scene.graph.nodeCount);
  paintOrder(scene).forEach((node, rank) => (ranks[node] = rank));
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
    const source = scene.graph.source[edge];
    const target = scene.graph.target[edge];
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
  private drawn?: { scene: Scene; zoom: number; held: Held };
  private readonly glyphs = new GlyphCache();

  constructor(private readonly cy: Core) {}

  show(scene: Scene, zoom: number, held: Held): void {
    const before = this.drawn;
    this.cy.batch(() => {
      if (before?.held !== held) return this.replace(scene, zoom, held);
      const zoomed = before.zoom !== zoom;
      if (zoomed || nodesDiffer(before.scene, scene)) {
        this.update(nodeDefinitions(scene, zoom, held.nodes, this.glyphs));
      }
      if (zoomed || edgesDiffer(before.scene, scene)) {
        this.update(edgeDefinitions(scene, zoom, held.edges));
      }
    });
    this.drawn = { scene, zoom, held };
  }

  /** Makes the edges of `node` follow it, while Cytoscape itself moves the node. */
  follow(scene: Scene, node: number): void {
    if (this.drawn === undefined) return;
    const { zoom, held } = this.drawn;
    const { source, target } = scene.graph;
    const edges = held.edges.filter((edge) => source[edge] === node || target[edge] === node);
    this.cy.batch(() => this.update(edgeDefinitions(scene, zoom, edges)));
    this.drawn = { ...this.drawn, scene: { ...this.drawn.scene, xy: scene.xy } };
  }

  private replace(scene: Scene, zoom: number, held: Held): void {
    const { id, ...position } = ANCHOR;
    this.cy.elements().remove();
    this.cy.add({
      nodes: [
        { data: { id }, position, classes: 'anchor' },
        ...nodeDefinitions(scene, zoom, held.nodes, this.glyphs),
      ],
      edges: edgeDefinitions(scene, zoom, held.edges),
    } as ElementsDefinition);
  }

  private update(definitions: readonly ElementDefinition[]): void {
    for (const { data, position } of definitions) {
      const element = this.cy.getElementById(data.id as string);
      if (differ(element.data(), data, Object.keys(data))) element.data(data);
      if (position && differ(element.position(), position, ['x', 'y'])) element.position(position);
    }
  }
}
