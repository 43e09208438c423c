import { valueAt } from '../../core/data/column.js';
import { formatValue } from '../../core/data/describe.js';
import { wordAt } from '../../core/mappings/series.js';
import { remember } from '../../core/memo.js';
import { originOf } from '../../core/transforms/origin.js';
import type { Scene } from '../../core/scene/scene.js';
import { NameList } from '../../core/text/search.js';

/** So many nodes are listed at a time, and the page breathes in between. */
const BATCH = 40_000;
const MOST_MATCHES = 8;

export interface Match {
  /** In the Figure's indices. */
  readonly node: number;
  readonly name: string;
  /** Empty where it is the name. */
  readonly id: string;
}

function namesOf(scene: Scene, row: number): [name: string, id: string] {
  const { ids, label } = scene.nodes;
  const node = originOf(scene, 'nodes', row);
  // A number is typed in full, and not as it is rounded for reading.
  const id = ids.type === 'number' ? String(valueAt(ids, node)) : formatValue(ids, node);
  const name = wordAt(label, row) || id;
  return [name, name === id ? '' : id];
}

const listsOf = remember(
  ({ nodes }: Scene) => [nodes.label, nodes.ids, nodes.origin],
  async (scene) => {
    const lists: NameList[] = [];
    const { nodeCount } = scene.edges;
    for (let first = 0; first < nodeCount; first += BATCH) {
      if (first > 0) await new Promise((resume) => setTimeout(resume));
      const names: string[] = [];
      const end = Math.min(nodeCount, first + BATCH);
      for (let row = first; row < end; row++) names.push(...namesOf(scene, row));
      lists.push(new NameList(names));
    }
    return lists;
  },
);

/** The drawn nodes whose label or id is `query`, then those that start with it, then the rest. */
export async function matchesOf(scene: Scene, query: string): Promise<Match[]> {
  const found = (await listsOf(scene)).map((list) => list.find(query, 2 * MOST_MATCHES));
  const rows = [0, 1, 2].flatMap((rank) =>
    found.flatMap((ranks, batch) => ranks[rank].map((place) => batch * BATCH + (place >> 1))),
  );
  const byNode = new Map(rows.map((row) => [originOf(scene, 'nodes', row), row]));
  return [...byNode].slice(0, MOST_MATCHES).map(([node, row]) => {
    const [name, id] = namesOf(scene, row);
    return { node, name, id };
  });
}
