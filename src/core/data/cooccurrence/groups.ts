/** From a table's cells to groups of distinct members. */
import { asCategories, categorize, columnFrom, type Column, type Level } from '../column.js';

/** Lists of indices, end to end: list i is `items` from `starts[i]` up to `starts[i + 1]`. */
export interface Lists {
  readonly starts: Uint32Array;
  readonly items: Uint32Array;
}

export interface Groups {
  /** The members, by first appearance. */
  readonly members: readonly Level[];
  readonly lists: Lists;
  /** The first row of each group. */
  readonly rows: readonly number[];
}

/** For each of `count` items, the lists that it is in, ascending. */
export function transpose({ starts, items }: Lists, count: number): Lists {
  const offsets = new Uint32Array(count + 1);
  for (let at = 0; at < items.length; at++) offsets[items[at] + 1]++;
  for (let item = 0; item < count; item++) offsets[item + 1] += offsets[item];
  const next = offsets.slice();
  const lists = new Uint32Array(items.length);
  for (let list = 0; list + 1 < starts.length; list++) {
    for (let at = starts[list]; at < starts[list + 1]; at++) lists[next[items[at]]++] = list;
  }
  return { starts: offsets, items: lists };
}

function membersOf(cell: Level, sep: string | undefined): Level[] {
  const parts = (typeof cell === 'object' ? cell : [cell]).flatMap((item) =>
    typeof item === 'string' && sep !== undefined
      ? item.split(sep).map((part) => part.trim())
      : item,
  );
  return parts.filter((part): part is NonNullable<typeof part> => part !== null && part !== '');
}

/** A row with no value of `by` is a group of its own. */
function rowsByGroup(count: number, by: Column | undefined): Lists {
  const { codes, levels } = by ? asCategories(by) : { codes: [], levels: [] };
  let groupCount = levels.length;
  const items = new Uint32Array(count).map((_, row) =>
    (codes[row] ?? -1) < 0 ? groupCount++ : codes[row],
  );
  return transpose({ starts: new Uint32Array(count + 1).map((_, row) => row), items }, groupCount);
}

/** Each distinct cell is split once. */
export function groupsOf(cells: Column, by: Column | undefined, sep: string | undefined): Groups {
  const { codes, levels } = asCategories(cells);
  const parts: Level[] = [];
  const [from, to] = [new Int32Array(levels.length).fill(-1), new Int32Array(levels.length)];
  for (const code of codes) {
    if (code < 0 || from[code] >= 0) continue;
    from[code] = parts.length;
    for (const part of membersOf(levels[code], sep)) parts.push(part);
    to[code] = parts.length;
  }
  const named = categorize(parts.length, (part) => parts[part]);

  const grouped = rowsByGroup(codes.length, by);
  const starts = new Uint32Array(grouped.starts.length);
  const lastGroup = new Int32Array(named.levels.length).fill(-1);
  const items: number[] = [];
  const rows: number[] = [];
  for (let group = 0; group + 1 < starts.length; group++) {
    rows.push(grouped.items[grouped.starts[group]]);
    for (let at = grouped.starts[group]; at < grouped.starts[group + 1]; at++) {
      const code = codes[grouped.items[at]];
      for (let part = from[code]; code >= 0 && part < to[code]; part++) {
        const member = named.codes[part];
        if (member < 0 || lastGroup[member] === group) continue;
        lastGroup[member] = group;
        items.push(member);
      }
    }
    starts[group + 1] = items.length;
  }
  return { members: named.levels, lists: { starts, items: Uint32Array.from(items) }, rows };
}

/** The members as node ids, of the same kind as the cells that they came from. */
export function idsOf(members: readonly Level[], cells: Column): Column {
  if (cells.type === 'category') return columnFrom(members);
  return { ...cells, values: Float64Array.from(members, Number) };
}
