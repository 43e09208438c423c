/** Co-occurrence in a file of delimited text. */
import { decodeText } from '../decoding/decode.js';
import { GraphinkError, oneOf, within } from '../../errors.js';
import { firstRows, scanRows } from './tables/rows.js';
import { columnOfIds } from './values/ids.js';
import { errorAt } from '../decoding/lines.js';
import { categorize } from '../../data/column.js';
import { plural } from '../../data/describe.js';
import type { Graph } from '../../data/graph.js';
import { cooccurrence } from '../../data/cooccurrence/index.js';

const DELIMITERS = [',', '\t', ';', '|'];
/** For a table of one column. */
const NO_DELIMITER = '\x1f';

export interface ColumnNames {
  readonly members: string;
  readonly by?: string;
  readonly sep?: string;
}

/** Only the header tells the delimiter, since the cells are full of separators of their own. */
function headerOf(text: string, members: string) {
  const headers = [NO_DELIMITER, ...DELIMITERS].map((delimiter) => {
    const [first, second] = firstRows(text, delimiter, 0, 2);
    return { delimiter, names: first?.cells ?? [], start: second?.offset ?? text.length };
  });
  const fitting = headers.filter(({ names }) => names.includes(members));
  return (fitting.length > 0 ? fitting : headers).reduce((widest, header) =>
    header.names.length > widest.names.length ? header : widest,
  );
}

/** Cells stay text, since "1,2" here is two members and no decimal. */
export function cooccurrenceInFile(
  contents: Uint8Array | string,
  { members, by, sep }: ColumnNames,
  warn: (message: string) => void,
): Graph {
  const text = decodeText(contents, undefined, warn);
  if (!/\S/.test(text)) throw new GraphinkError('the file is empty.');
  const { delimiter, names, start } = headerOf(text, members);
  const find = (option: string, name: string) =>
    names.indexOf(within(`\`${option}\``, () => oneOf('column', name, names)));
  const wanted = [find('members', members), ...(by === undefined ? [] : [find('by', by)])];
  const texts = wanted.map((): string[] => []);
  scanRows(text, delimiter, start, ({ cells, offset, hasBadQuotes }) => {
    if (hasBadQuotes || cells.slice(names.length).some(Boolean)) {
      const cause = `this row does not fit the header's ${plural(names.length, 'column')}.`;
      throw errorAt(text, offset, `${cause} Check its quotes.`);
    }
    wanted.forEach((at, index) => texts[index].push(cells[at]));
  });
  const [cells, groups] = texts.map((all) => categorize(all.length, (row) => all[row] || null));
  const graph = cooccurrence({ members: cells, by: groups, sep }, warn);
  const { ids } = graph;
  return ids.type === 'category' ? { ...graph, ids: columnOfIds(ids.levels.map(String)) } : graph;
}
