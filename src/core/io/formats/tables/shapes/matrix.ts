/** Whether a table is a matrix. */
import { isMissingMarker } from '../../values/infer.js';
import { isSameName } from '../axes.js';
import {
  areDefaultNames,
  hasUsualEndpoints,
  isCorner,
  isIdName,
  namedPairs,
  namesQuantity,
} from '../roles.js';
import { isFlag, isNumeric, isUnique, numberIn, profile, shareOf, type Sample } from '../sample.js';
import { ownHeader } from './ends.js';
import type { Finding, Matrix } from './shape.js';

/** Up to this width, numbers are as likely to be edges with their weights. */
const WIDEST_EDGE_LIST = 3;
/** The cells of so many columns tell enough. */
const MOST_COLUMNS = 200;
const DOUBT = 'this is taken to be a matrix. If not, set `format` to "edgelist" or "nodelist".';

type Cells = readonly (readonly number[])[];

/** A cell that is a tick or a truth value, as 1 or 0. */
export function markIn(cell: string): number | undefined {
  if (isFlag(cell)) return Number(/^t/i.test(cell));
  return /^[x✓✔]$/i.test(cell) ? 1 : undefined;
}

/** NaN for what no matrix holds. */
export function entryIn(cell: string): number {
  return numberIn(cell) ?? markIn(cell) ?? (isMissingMarker(cell) ? 0 : NaN);
}

function cellsOf({ rows }: Sample, skipped: number): Cells {
  return rows.map((row) => row.slice(skipped, MOST_COLUMNS).map(entryIn));
}

function isBinary(values: readonly number[]): boolean {
  return values.every((value) => value === 0 || value === 1);
}

/** The share of the rows' labels that are also the names of columns. */
function agreement({ header = [], rows }: Sample): number {
  const columns = new Set(header.slice(1).map((name) => name.toLowerCase()));
  return shareOf(
    rows,
    ([label], at) => columns.has(label.toLowerCase()) || isSameName(label, header[at + 1]),
  );
}

export function hasRowLabels(sample: Sample): boolean {
  const { header, rows, names } = sample;
  if (rows.some(([cell]) => Number.isNaN(entryIn(cell ?? '')))) return true;
  if (!header) return false;
  if (header[0] === '' || isIdName(header[0])) return true;
  if (!ownHeader(sample)) return !areDefaultNames(header);
  if (!isUnique(profile(sample, 0)) || sample.countRows() === names.length) return false;
  const first = rows.map(([cell]) => entryIn(cell));
  return isCorner(header[0]) || agreement(sample) === 1 || !isBinary(first);
}

type Confidence = 'clear' | 'close' | undefined;

function weighSquare(sample: Sample, cells: Cells): Confidence {
  const hasNoLoops = cells.every((row, at) => !row[at]);
  const isMirrored = (value: number, row: number, column: number) =>
    Math.abs(value - (cells[column]?.[row] ?? value)) < 1e-9;
  const isSymmetric = cells.every((row, at) => row.every((value, to) => isMirrored(value, at, to)));
  const values = cells.flat();
  const isNarrow = cells.length <= WIDEST_EDGE_LIST && cells[0].length <= WIDEST_EDGE_LIST;
  if (sample.isGrid) {
    const mayBeEdges = isNarrow && values.every((value) => value > 0 && Number.isInteger(value));
    const isPath = cells.length === 2 && cells[0][0] !== cells[1][1];
    return mayBeEdges && (isPath || !isSymmetric) ? 'close' : 'clear';
  }
  if (sample.names.length > WIDEST_EDGE_LIST)
    return hasNoLoops || isSymmetric || isBinary(values) ? 'clear' : 'close';
  if (cells.length === 3 && isSymmetric && (hasNoLoops || !values.every(Number.isInteger)))
    return 'clear';
  return hasNoLoops ? 'close' : undefined;
}

/** Rows of one kind of thing and columns of another: ones and zeros, or counts with many zeros. */
function weighTwoMode(sample: Sample, cells: Cells, isLabelled: boolean): Confidence {
  const header = ownHeader(sample);
  const values = cells.flat();
  const width = sample.names.length - Number(isLabelled);
  const hasWords = isLabelled && !isNumeric(profile(sample, 0));
  if (sample.isGrid && isLabelled) return 'clear';
  if (width < 2 || (isLabelled && !isUnique(profile(sample, 0)))) return undefined;
  const hasMeasures = header?.slice(1).some((name) => namesQuantity(name) || /^[xy]$/i.test(name));
  if (hasMeasures && width === 2 && isIdName(header?.[0] ?? '')) return undefined;
  if (isBinary(values) && values.includes(1) && cells.length > 1) {
    if (width > 2) return width > 3 || isLabelled || cells.length > 3 ? 'clear' : 'close';
    if (isLabelled && header) return isCorner(header[0]) && hasWords ? 'clear' : 'close';
  }
  const hasEnds = namedPairs(header ?? []).some(({ rank }) => rank < 3);
  if (hasWords && header && isCorner(header[0]) && !hasEnds) return 'clear';
  if (hasMeasures) return undefined;
  const zeros = shareOf(values, (value) => value === 0);
  const isWide = width > (hasWords ? 2 : WIDEST_EDGE_LIST);
  // Ids are seldom zero, so zeros in the first two columns speak against edges.
  const isSparse = [0, 1].every((at) => cells.some((row) => row[at] === 0)) && zeros >= 0.25;
  if (isWide && isSparse && !hasEnds)
    return zeros >= 0.4 && !isIdName(header?.[0] ?? '') ? 'clear' : 'close';
  const hasNoIds =
    hasWords && !hasEnds && header?.every((name) => !isIdName(name) && !/id$/i.test(name));
  return isWide && (sample.isGrid || hasNoIds) ? 'close' : undefined;
}

function weigh(sample: Sample, isLabelled: boolean): Confidence {
  const cells = cellsOf(sample, Number(isLabelled));
  const unreadable = shareOf(cells.flat(), Number.isNaN);
  // Where the names agree, a few cells that are not numbers are mistakes for the reader to report.
  const isNamedAlike =
    cells.length > 2 && !isNumeric(profile(sample, 0)) && agreement(sample) > 0.7;
  if (unreadable > (isNamedAlike ? 0.3 : 0)) return undefined;
  const width = sample.names.length - Number(isLabelled);
  if (isLabelled && sample.header) {
    const share = agreement(sample);
    const hasWords = !isNumeric(profile(sample, 0));
    if (share === 1 || (hasWords && share >= 0.5 && isUnique(profile(sample, 0)))) return 'clear';
  } else if (sample.rows.some((row) => row.length < sample.names.length)) {
    return undefined;
  } else if (width > Number(isLabelled) && sample.countRows() === width) {
    return weighSquare(sample, cells);
  }
  return weighTwoMode(sample, cells, isLabelled);
}

export function findMatrix(sample: Sample): Finding<Matrix> | undefined {
  const { header, rows, names, isGrid } = sample;
  if (rows.length === 0 || (names.length < 2 && !isGrid)) return undefined;
  if (header && hasUsualEndpoints(header) && agreement(sample) < 1) return undefined;
  const isLabelled = hasRowLabels(sample);
  const confidence = weigh(sample, isLabelled);
  if (!confidence) return undefined;
  return {
    shape: { kind: 'matrix', isLabelled },
    ...(confidence === 'close' && { warning: DOUBT }),
  };
}
