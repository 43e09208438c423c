/** Writes zip archives and workbooks for tests. */
import { strToU8, zipSync } from 'fflate';

export function zip(files, options = {}) {
  const entries = Object.entries(files).map(([path, data]) => [
    path,
    typeof data === 'string' ? strToU8(data) : data,
  ]);
  return zipSync(Object.fromEntries(entries), { mtime: '2020-01-01', ...options });
}

function cell(value) {
  if (value === null) return '<x:c/>';
  if (typeof value === 'number') return `<x:c><x:v>${value}</x:v></x:c>`;
  const text = value.replace(/[&<]/g, (character) => `&#${character.charCodeAt(0)};`);
  return `<x:c t="inlineStr"><x:is><x:t>${text}</x:t><x:rPh><x:t>ruby</x:t></x:rPh></x:is></x:c>`;
}

/** With prefixes, inline strings and no cell references. A sheet is rows, or the XML of its rows. */
export function workbookParts(sheets) {
  const names = Object.keys(sheets);
  const tabs = names.map((name, at) => `<sheet name="${name}" r:id="s${at}"/>`);
  const links = names.map(
    (_, at) => `<Relationship Id="s${at}" Type="a/worksheet" Target="/xl/s${at}.xml"/>`,
  );
  const row = (cells) => `<x:row>${cells.map(cell).join('')}</x:row>`;
  const parts = Object.values(sheets).map((rows, at) => [
    `xl/s${at}.xml`,
    `<x:worksheet><x:sheetData>${rows.map?.(row).join('') ?? rows}</x:sheetData></x:worksheet>`,
  ]);
  return {
    'xl/workbook.xml': `<workbook><sheets>${tabs.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${links.join('')}</Relationships>`,
    ...Object.fromEntries(parts),
  };
}

export function workbook(sheets) {
  return zip(workbookParts(sheets));
}

/** Rows from text such as "from,to a,b". */
export function rows(text) {
  return text.split(' ').map((line) => line.split(',').map((value) => value || null));
}
