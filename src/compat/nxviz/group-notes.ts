/** Where nxviz's `annotate` functions put the names of groups. */
import { indicesUpTo } from '../../core/arrays.js';
import { finite, flag } from '../../core/checks.js';
import { oneOf } from '../../core/errors.js';
import { columnLength, type Column } from '../../core/data/column.js';
import { snugRadius } from '../../core/layouts/by-data/circos.js';
import { groupsOf } from '../../core/layouts/by-data/groups.js';
import { hiveAxes, type Hive } from '../../core/layouts/by-data/hive.js';
import { polar } from '../../core/layouts/by-data/order.js';
import type { Figuration, Group, Note } from '../../core/layouts/layout.js';

export interface GroupNotes extends Pick<Hive, 'innerRadius' | 'rotation'> {
  readonly layout: Figuration;
  /** Each node's group. */
  readonly groupBy: Column;
  /** `false` puts a name at its group's first node. */
  readonly midpoint?: boolean;
  /** On a circos: the names' distance from the centre, or else from the nodes. */
  readonly radius?: number;
  readonly radiusOffset?: number;
  /** On a hive: the angle from an axis to its name. On a matrix: from the nodes to the names. */
  readonly offset?: number;
  /** Under an arc or a parallel plot: where the names stand, and their slant in degrees. */
  readonly yOffset?: number;
  readonly slant?: number;
  readonly ha?: string;
  readonly va?: string;
  /** On a matrix: the slant of the names along each axis. */
  readonly xrotation?: number;
  readonly yrotation?: number;
}

type Anchor = Omit<Note, 'text'>;

/** The anchors of each group, given how many nodes along the row of all nodes its name goes. */
type Anchors = (group: number, along: number) => Anchor[];

const HORIZONTAL = ['right', 'center', 'left'] as const;
const VERTICAL = ['top', 'center', 'bottom'] as const;

function outward(at: [number, number]): Anchor {
  // A point on an axis misses it by rounding noise.
  const noise = 1e-9 * Math.hypot(...at);
  const [x, y] = at.map((value) => (Math.abs(value) <= noise ? 1 : 1 + Math.sign(value)));
  return { at, ha: HORIZONTAL[x], va: VERTICAL[y], rotation: 0 };
}

function below(x: number, usualY: number, options: GroupNotes): Anchor {
  return {
    at: [x, finite('yOffset', options.yOffset) ?? usualY],
    ha: oneOf('ha', options.ha ?? 'right', HORIZONTAL),
    va: oneOf('va', options.va ?? 'top', VERTICAL),
    rotation: finite('rotation', options.slant) ?? 45,
  };
}

const ANCHORS: Record<Figuration, (options: GroupNotes, groups: Group[]) => Anchors> = {
  circos: ({ groupBy, radius, radiusOffset }) => {
    const count = columnLength(groupBy);
    const usual = snugRadius(count) + (finite('radiusOffset', radiusOffset) ?? 1);
    const reach = finite('radius', radius) ?? usual;
    return (_, along) => [outward(polar(reach, (2 * Math.PI * along) / count))];
  },
  hive: (options, groups) => {
    const pointAt = hiveAxes(groups, options);
    const offset = finite('offset', options.offset) ?? Math.PI / 12;
    return (group) => [outward(pointAt(group, groups[group].nodes.length + 1, offset))];
  },
  arc: (options) => (_, along) => [below(2 * along, -1, options)],
  parallel: (options) => (group) => [below(4 * group, -0.3, options)],
  matrix: (options) => {
    const offset = finite('offset', options.offset) ?? -3;
    const centred = { ha: 'center', va: 'center' } as const;
    return (_, along) => [
      {
        ...centred,
        at: [2 * along + 1, offset],
        rotation: finite('xrotation', options.xrotation) ?? 0,
      },
      {
        ...centred,
        at: [offset, 2 * along + 1],
        rotation: finite('yrotation', options.yrotation) ?? 90,
      },
    ];
  },
};

export function groupNotes(options: GroupNotes): Note[] {
  const layout = oneOf('layout', options.layout, Object.keys(ANCHORS) as Figuration[]);
  const groups = groupsOf(options.groupBy, indicesUpTo(columnLength(options.groupBy)));
  const anchorsOf = ANCHORS[layout](options, groups);
  const part = (flag('midpoint', options.midpoint) ?? true) ? 0.5 : 0;
  let start = 0;
  return groups.flatMap(({ name, nodes }, group) => {
    const anchors = anchorsOf(group, start + part * nodes.length);
    start += nodes.length;
    return anchors.map((anchor) => ({ text: name, ...anchor }));
  });
}
