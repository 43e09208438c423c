import { plural } from '../../core/data/describe.js';
import type { Scene } from '../../core/scene/scene.js';
import { nameOf, type Describer } from '../pointer/describe.js';
import type { SelectMode, Session } from '../session.js';
import { Tour } from './tour.js';

export interface WalkOwner {
  readonly session: Session;
  describe: Describer;
  say(text: string): void;
  /** The cursor has moved to this row of the scene, or has gone. */
  moved(row?: number): void;
}

/** The place in `list` that is `step` from `node`, going round at the ends. */
function placeAfter(list: Uint32Array, node: number | undefined, step: 1 | -1): number {
  const place = node === undefined ? -1 : list.indexOf(node);
  if (place < 0) return step > 0 ? 0 : list.length - 1;
  return (place + step + list.length) % list.length;
}

/** A cursor that steps through the nodes, and through the neighbours of one, and says where it is. */
export class Walk {
  private scene?: Scene;
  private latest?: Tour;
  /** The node whose neighbours are stepped through. */
  private centre?: number;
  private cursor?: number;

  constructor(private readonly owner: WalkOwner) {}

  show(scene: Scene): void {
    if (scene.edges.source !== this.scene?.edges.source) {
      this.latest = undefined;
      this.leave();
    }
    this.scene = scene;
  }

  /** Gives false if there was no cursor. */
  leave(): boolean {
    if (this.cursor === undefined) return false;
    this.centre = this.cursor = undefined;
    this.owner.moved();
    return true;
  }

  stepNodes(step: 1 | -1): void {
    const nodes = this.tour?.nodes;
    if (!nodes?.length) return this.owner.say('There are no nodes.');
    const place = placeAfter(nodes, this.centre, step);
    this.centre = nodes[place];
    this.visit(this.centre, `node ${place + 1} of ${nodes.length}`);
  }

  /** With no cursor, it starts from a selected node, such as one that a search has found. */
  stepNeighbours(step: 1 | -1): void {
    const { tour } = this;
    this.centre ??= this.owner.session.selection.find((node) => tour?.rowOf(node) !== undefined);
    if (tour === undefined || this.centre === undefined) return this.stepNodes(1);
    const [nodes, name] = [tour.neighbours(this.centre), this.name(this.centre)];
    if (nodes.length === 0) return this.owner.say(`${name} has no neighbours.`);
    const place = placeAfter(nodes, this.cursor, step);
    this.visit(nodes[place], `neighbour ${place + 1} of ${nodes.length} of ${name}`);
  }

  select(mode: SelectMode): void {
    const { cursor, owner } = this;
    if (cursor === undefined) return owner.say('Press N to go to a node first.');
    this.centre = cursor;
    owner.session.select([cursor], mode);
    if (mode === 'replace') owner.session.emit('click', { target: 'nodes', index: cursor });
    const { selection } = owner.session;
    const verb = selection.includes(cursor) ? 'Selected' : 'Deselected';
    owner.say(`${verb} ${this.name(cursor)}. ${plural(selection.length, 'node')} selected.`);
  }

  /** Made on the first key, since most pictures never get one. */
  private get tour(): Tour | undefined {
    return this.scene && (this.latest ??= new Tour(this.scene));
  }

  private name(node: number): string {
    const row = this.tour?.rowOf(node);
    return this.scene && row !== undefined ? nameOf(this.scene, row) : '';
  }

  private visit(node: number, place: string): void {
    const { owner, tour } = this;
    const index = tour?.rowOf(node);
    if (tour === undefined || index === undefined) return;
    this.cursor = node;
    owner.moved(index);
    const rows = owner.describe({ target: 'nodes', index })?.rows ?? [];
    const facts = [
      `${this.name(node)}, ${place}${owner.session.selection.includes(node) ? ', selected' : ''}`,
      plural(tour.neighbours(node).length, 'neighbour'),
      ...rows.map((row) => row.join(': ')),
    ];
    owner.say(`${facts.join('. ')}.`);
  }
}
