/** Excel workbooks: a sheet of edges, and perhaps one of nodes. */
import type { Member } from '../../decoding/zip.js';
import { GraphinkError, listChoices, oneOf, quote, suggest, within } from '../../../errors.js';
import type { Graph } from '../../../data/graph.js';
import { findEdges, findNodes, type Ranking } from '../archive/roles.js';
import type { SourceOptions } from '../source.js';
import { TABLE_FORMATS } from '../tables/index.js';
import { forNodes, nodesReader, readText } from '../text.js';
import { nodeXlDirection } from './nodexl.js';
import type { Sheet } from './sheet.js';
import { openWorkbook } from './workbook.js';

const FORMAT = 'xlsx';

function namesOf(sheets: readonly Sheet[]): string[] {
  return sheets.map(({ name }) => name);
}

function findSheet(sheets: readonly Sheet[], choice: string | number): Sheet {
  const names = namesOf(sheets);
  const fold = (name: unknown) => String(name).trim().toLowerCase();
  const sheet: Sheet | undefined =
    typeof choice === 'number'
      ? sheets[choice]
      : (sheets.find(({ name }) => name === choice) ??
        sheets.find(({ name }) => fold(name) === fold(choice)));
  if (sheet) return sheet;
  const hint =
    typeof choice === 'number' ? ' Positions start at 0.' : suggest(String(choice), names);
  throw new GraphinkError(
    `\`sheet\`: no sheet ${quote(choice)}.${hint} The sheets are ${listChoices(names)}.`,
  );
}

/** `sheet` if it is given, or else the best of the visible sheets, with a warning if that is close. */
function chooseSheet(
  sheets: readonly Sheet[],
  options: SourceOptions,
  find: (visible: readonly Sheet[]) => Ranking<Sheet> | undefined,
): Sheet {
  if (options.sheet !== undefined) return findSheet(sheets, options.sheet);
  const found = find(sheets.filter(({ isHidden }) => !isHidden));
  if (!found) {
    const hidden = namesOf(sheets.filter(({ isHidden }) => isHidden));
    throw new GraphinkError(
      hidden.length === 0
        ? 'the workbook is empty.'
        : `no visible sheet has cells. Choose a hidden one with \`sheet\`: ${listChoices(hidden)}.`,
    );
  }
  if (found.rivals.length > 0) {
    options.warn(
      `the sheet ${quote(found.best.name)} is read, but ${listChoices(namesOf(found.rivals))}` +
        ' could be meant. Choose with `sheet`.',
    );
  }
  return found.best;
}

/** The graph with the workbook's own nodes. As nobody asked for them, a mistake there only warns. */
function joinOwnNodes(graph: Graph, edges: Sheet, sheets: readonly Sheet[], given: SourceOptions) {
  const options = forNodes(given);
  const others = sheets.filter((sheet) => sheet !== edges && !sheet.isHidden);
  const found = findNodes(others, { graph, edges }, options);
  // A template's sheet has a header and no more.
  if (!found || Object.keys(found.best.grid).length < 2) return undefined;
  const { best, rivals } = found;
  if (rivals.length > 0) {
    options.warn(
      `the nodes are those of the sheet ${quote(best.name)}, and not of` +
        ` ${listChoices(namesOf(rivals))}. Give another table as \`nodes\`.`,
    );
  }
  try {
    return { sheet: best, graph: best.read(nodesReader(graph), options) };
  } catch (error) {
    if (!(error instanceof GraphinkError) || options.nodeId !== undefined) throw error;
    options.warn(`${error.message} So this sheet is left out.`);
    return undefined;
  }
}

/** `format` may say what kind of table the sheet is. */
function tableFormat(format: string = FORMAT): string | undefined {
  const choices = [FORMAT, ...Object.keys(TABLE_FORMATS)];
  const name = String(format).toLowerCase();
  within('`format`', () => oneOf('format of a workbook', name, choices));
  return name === FORMAT ? undefined : name;
}

export function readWorkbook(members: readonly Member[], given: SourceOptions): Graph {
  const options = { ...given, format: tableFormat(given.format) };
  const sheets = openWorkbook(members);
  options.choices.sheets = namesOf(sheets);
  const edges = chooseSheet(sheets, options, (visible) =>
    findEdges(visible, options, ({ isFilled }) => isFilled),
  );
  const directed = options.directed ?? (edges.isNodeXl ? nodeXlDirection(sheets) : undefined);
  const graph = edges.read(readText, { ...options, directed });
  const wantsNodes = options.nodes === undefined && graph.source.length > 0;
  const nodes = wantsNodes ? joinOwnNodes(graph, edges, sheets, options) : undefined;
  const withNodes = nodes ? `, with the nodes of ${quote(nodes.sheet.name)}` : '';
  options.note('format', `${FORMAT}.`);
  options.note('sheet', `${quote(edges.name)}${withNodes}. Change with \`sheet\`.`);
  return nodes?.graph ?? graph;
}

/** `graph` with the nodes of a workbook that was given as `nodes`. */
export function joinWorkbook(graph: Graph, members: readonly Member[], options: SourceOptions) {
  const sheet = chooseSheet(openWorkbook(members), options, (visible) => {
    const filled = visible.filter(({ isFilled }) => isFilled);
    return findNodes(filled, { graph }, options);
  });
  return { name: sheet.name, graph: sheet.read(nodesReader(graph), options) };
}
