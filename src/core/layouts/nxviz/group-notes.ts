/** Where nxviz's `annotate` functions put the names of groups. */
import { oneOf } from '../../errors.js';
import { columnLength, type Column } from '../../graph/column.js';
import { snugRadius } from '../by-data/circos.js';
import { groupsOf, inGraphOrder } from '../by-data/groups.js';
import { hiveAxes, type Hive } from '../by-data/hive.js';
import { polar } from '../by-data/order.js';
import type { Figuration, Group, Note } from '../layout.js';
import { finite, flag } from '../settings.js';

export interface GroupNotes extends Pick<Hive, 'innerRadius' | 'rotation'> {
  readonly layout: Figuration;
  /** Each node's group. */
  readonly groupBy: Column;
  /** `false` puts a name at its group's first node. */
  readonly midpoint?: boolean;
  /** On a circos: the names' distance from the centre, or else from the nodes. */
  readonly radius?: number;
  readonly radiusOffset?: number;
  /** On a hive: the angle from an axis to its name. */
  readonly offset?: number;
}

type Anchor = Omit<Note, 'text'>;

/** The anchors of each group, given how many nodes along the row of all nodes its name goes. */
type Anchors = (group: number, along: number) => Anchor[];

function outward(at: [number, number]): Anchor {
  // A point on an axis misses it by rounding noise.
  const noise = 1e-9 * Math.hypot(...at);
  const [x, y] = at.map((value) => (Math.abs(value) <= noise ? 1 : 1 + Math.sign(value)));
  const [ha, va] = [['right', 'center', 'left'] as const, ['top', 'center', 'bottom'] as const];
  return { at, ha: ha[x], va: va[y], rotation: 0 };
}

function slanted(x: number, y: number): Anchor {
  return { at: [x, y], ha: 'right', va: 'top', rotation: 45 };
}

const ANCHORS: Record<Figuration, (options: GroupNotes, groups: Group[]) => Anchors> = {
  circos: ({ groupBy, radius, radiusOffset }) => {
    const count = columnLength(groupBy);
    const usual = snugRadius(count) + finite('radiusOffset', radiusOffset, 1);
    const reach = finite('radius', radius, usual);
    return (_, along) => [outward(polar(reach, (2 * Math.PI * along) / count))];
  },
  hive: (options, groups) => {
    const pointAt = hiveAxes(groups, options);
    const offset = finite('offset', options.offset, Math.PI / 12);
    return (group) => [outward(pointAt(group, groups[group].nodes.length + 1, offset))];
  },
  arc: () => (_, along) => [slanted(2 * along, -1)],
  parallel: () => (group) => [slanted(4 * group, -0.3)],
  matrix: () => (_, along) => [
    { at: [2 * along + 1, -3], ha: 'center', va: 'center', rotation: 0 },
    { at: [-3, 2 * along + 1], ha: 'center', va: 'center', rotation: 90 },
  ],
};

export function groupNotes(options: GroupNotes): Note[] {
  const layout = oneOf('layout', options.layout, Object.keys(ANCHORS) as Figuration[]);
  const groups = groupsOf(options.groupBy, inGraphOrder(columnLength(options.groupBy)));
  const anchorsOf = ANCHORS[layout](options, groups);
  const part = flag('midpoint', options.midpoint, true) ? 0.5 : 0;
  let start = 0;
  return groups.flatMap(({ name, nodes }, group) => {
    const anchors = anchorsOf(group, start + part * nodes.length);
    start += nodes.length;
    return anchors.map((anchor) => ({ text: name, ...anchor }));
  });
}
