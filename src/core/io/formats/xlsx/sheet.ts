import { GraphinkError, quote, within } from '../../../errors.js';
import type { Graph } from '../../../data/graph.js';
import { labelled, type Source, type SourceOptions, type TextReader } from '../source.js';
import { cornersOf, readCells, type Book, type Grid } from './cells.js';
import { toCsv, usedColumns, withRowNumbers } from './csv.js';
import { HEADER_ROW, nodeXlOptions } from './nodexl.js';

/** More rows than this above an Excel table are data of their own, rather than a title. */
const MOST_TITLE_ROWS = 5;

interface Contents {
  readonly grid: Grid;
  readonly warnings: readonly string[];
  readonly columns: readonly number[];
  /** The options that the sheet itself settles, unless the user does. */
  readonly stated: Pick<SourceOptions, 'header' | 'source' | 'target' | 'nodeId'>;
}

/** A worksheet, as a source of a table. */
export class Sheet implements Source {
  private parsed?: Contents;

  constructor(
    readonly name: string,
    readonly isHidden: boolean,
    private readonly book: Book,
    private readonly path: string,
  ) {}

  get grid(): Grid {
    return this.contents.grid;
  }

  get isFilled(): boolean {
    return this.contents.columns.length > 0;
  }

  get isNodeXl(): boolean {
    return this.contents.stated.source !== undefined;
  }

  read(reader: TextReader, options: SourceOptions): Graph {
    const { grid, columns, warnings, stated } = this.contents;
    return labelled(this.label, options, ({ warn }) => {
      if (!this.isFilled) throw new GraphinkError('the sheet is empty.');
      warnings.forEach((warning) => warn(warning));
      const csv = toCsv(grid, columns, options.decimal === ',');
      const hasEnds = (options.source ?? options.target) !== undefined;
      try {
        return reader(csv.text, {
          ...options,
          ...(!hasEnds && { source: stated.source, target: stated.target }),
          name: this.name,
          format: options.format ?? 'csv',
          delimiter: ',',
          header: options.header ?? stated.header,
          nodeId: options.nodeId ?? stated.nodeId,
          warn: (message) => warn(withRowNumbers(message, csv)),
        });
      } catch (error) {
        if (!(error instanceof GraphinkError)) throw error;
        throw new GraphinkError(withRowNumbers(error.message, csv), { cause: error });
      }
    });
  }

  private get label(): string {
    return `sheet ${quote(this.name)}`;
  }

  private get contents(): Contents {
    return (this.parsed ??= within(this.label, () => this.parse()));
  }

  private parse(): Contents {
    const { grid, warnings } = readCells(this.book, this.path);
    const nodeXl = nodeXlOptions(grid);
    const tableHeader = this.applyTables(grid);
    const header = nodeXl ? HEADER_ROW : tableHeader;
    if (header === undefined) return { grid, warnings, columns: usedColumns(grid), stated: {} };
    for (const row of Object.keys(grid).map(Number)) if (row < header) delete grid[row];
    // The template has dozens of columns for users to fill in.
    const isUsed = (column: number) =>
      !nodeXl || column < 2 || grid.some((cells, row) => row > header && cells[column]);
    const columns = usedColumns(grid).filter(isUsed);
    return { grid, warnings, columns, stated: { header: true, ...nodeXl } };
  }

  /** Takes out the totals of Excel's tables. Gives the header's row, if one table fills the sheet. */
  private applyTables(grid: Grid): number | undefined {
    const { parts } = this.book;
    const tables = parts.relationships(this.path).filter(({ type }) => type === 'table');
    if (tables.length !== 1) return undefined;
    const { ref, headerRowCount, totalsRowCount } = parts.rootAttributes(tables[0].path);
    const [first, last] = cornersOf(ref);
    const isInside = (column: number) => column >= first.column && column <= last.column;
    const cells = Object.keys(grid[first.row + 1] ?? grid[first.row] ?? []).map(Number);
    if (!isInside(cells[0])) return undefined;
    if (totalsRowCount === '1') delete grid[last.row];
    const above = Object.keys(grid).filter((row) => Number(row) < first.row).length;
    return headerRowCount !== '0' && above <= MOST_TITLE_ROWS ? first.row : undefined;
  }
}
