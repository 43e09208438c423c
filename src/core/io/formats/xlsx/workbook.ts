/** A workbook's list of sheets, and what they share. */
import type { Member } from '../../decoding/zip.js';
import { GraphinkError } from '../../../errors.js';
import { plural } from '../../../data/describe.js';
import { stringVisitor, unescape, type Book } from './cells.js';
import { readStyles, type Epoch } from './numbers.js';
import { each, isTrue, Parts } from './parts.js';
import { Sheet } from './sheet.js';

/** Each takes a string, so more would fill the memory that the graph needs. */
const MOST_CELLS = 20_000_000;

function readStrings(parts: Parts, path: string): string[] {
  const strings: string[] = [];
  const visitor = each('si', () => stringVisitor((text) => strings.push(text)));
  parts.read(path, 'sst', visitor);
  return strings;
}

function cellCounter(): () => void {
  let count = 0;
  return () => {
    if (++count <= MOST_CELLS) return;
    throw new GraphinkError(`there are over ${plural(MOST_CELLS, 'cell')}. Save the sheet as CSV.`);
  };
}

/** The sheets of cells, in the order of their tabs. None is parsed until it is needed. */
export function openWorkbook(members: readonly Member[]): Sheet[] {
  const parts = new Parts(members);
  const main = parts.relationships('').find(({ type }) => type === 'officeDocument');
  const path = main?.path ?? 'xl/workbook.xml';
  const related = parts.relationships(path);
  const byId = new Map(related.map((relationship) => [relationship.id, relationship]));

  const tabs: { name: string; path: string; isHidden: boolean }[] = [];
  const sheets = each('sheet', (attributes) => {
    const { name = '', state = 'visible' } = attributes;
    const part = byId.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1]);
    if (!part) throw new GraphinkError('the workbook is damaged: a sheet is missing.');
    if (part.type !== 'worksheet') return;
    tabs.push({ name: unescape(name), path: part.path, isHidden: state !== 'visible' });
  });
  let epoch: Epoch = 1900;
  let awaitsCalculation = false;
  parts.read(path, 'workbook', {
    child(name, { date1904, fullCalcOnLoad }) {
      if (name === 'workbookPr' && isTrue(date1904)) epoch = 1904;
      if (name === 'calcPr') awaitsCalculation = isTrue(fullCalcOnLoad);
      return name === 'sheets' ? sheets : undefined;
    },
  });

  const [strings, styles] = ['sharedStrings', 'styles'].map((wanted) =>
    related.find(({ type }) => type === wanted),
  );
  const book: Book = {
    parts,
    strings: strings ? readStrings(parts, strings.path) : [],
    styles: styles ? readStyles(parts, styles.path) : [],
    epoch,
    awaitsCalculation,
    countCell: cellCounter(),
  };
  return tabs.map(({ name, path, isHidden }) => new Sheet(name, isHidden, book, path));
}
