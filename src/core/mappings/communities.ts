/** How a legend presents the communities that the measure found. */
import { hasFirstDefaults, type Topology } from '../data/graph.js';
import { degree } from '../data/measures/degree.js';
import { modularity } from '../data/measures/modularity.js';
import { inSafeUnit } from '../magnitude.js';
import { categoriesOf, type Categories } from './categories.js';
import type { Context } from './context.js';
import type { Field } from './descriptors.js';
import { fieldNamed, readWeights, type Data } from './field.js';
import { holdsWords, nodeNames } from './names.js';

const LARGEST_MINOR = 2;

/** The node of the highest degree in each group; the first, among equals. */
function hubsOf(graph: Topology, { column, counts }: Categories): Int32Array {
  const degrees = degree(graph, 'both');
  const hubs = new Int32Array(counts.length).fill(-1);
  column.codes.forEach((code, node) => {
    if (hubs[code] < 0 || degrees[node] > degrees[hubs[code]]) hubs[code] = node;
  });
  return hubs;
}

/** The categories of `data`, which came from `field`. Communities get names and their modularity. */
export function groupsOf(data: Data, field: Field, context: Context): Categories {
  const { graph, target } = context;
  const categories = categoriesOf(data);
  const named = typeof field === 'string' ? fieldNamed(graph, target, field) : field;
  if (!('measure' in named) || named.measure !== 'community' || hasFirstDefaults(graph)) {
    return categories;
  }
  const { column, counts, used } = categories;
  const weights = named.weight ? inSafeUnit(readWeights(context, named.weight)) : undefined;
  const score = modularity({ ...graph, weights }, column.codes);
  const major = used.filter((code) => counts[code] > LARGEST_MINOR);
  const described = {
    ...categories,
    // Where all are that small, one "other" would hide the whole result.
    major: major.length > 0 ? major : used,
    tooltip: `Modularity ${score.toFixed(3)}`,
  };
  const names = nodeNames(context);
  if (!holdsWords(names.column)) return described;
  const hubs = hubsOf(graph, categories);
  return {
    ...described,
    nameOf: (code) => names.nameOf(hubs[code]),
    note: 'each named after its hub',
  };
}
