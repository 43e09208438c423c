/** What a zip file is, and which of its members may hold a graph. */
import type { Member } from '../../decoding/zip.js';
import { GraphinkError } from '../../../errors.js';
import { FORMATS } from '../catalogue.js';

const EXPORT = 'Export the graph from it, as GraphML for example.';
/** Programs' own files that are zip archives inside, each told by a member. */
const REFUSED: readonly (readonly [RegExp, string])[] = [
  [/^META-INF\/manifest\.xml$/, 'an OpenDocument file, such as .ods. Save it as .xlsx or CSV.'],
  [/^xl\/workbook\.bin$/, 'a binary Excel workbook (.xlsb). Save it as .xlsx or CSV.'],
  [/^(?:word\/document|ppt\/presentation)\.xml$/, 'a document or slides, not a graph.'],
  [/^Index\/Document\.iwa$/, 'a Numbers or other iWork file. Export it as .xlsx or CSV.'],
  [/^Project_xml$/, `a Gephi project. ${EXPORT}`],
  [/^CytoscapeSession[^/]*\//, `a Cytoscape session. ${EXPORT}`],
  [/^[^/]+\.npy$/, 'a NumPy or SciPy file. Load it yourself, and pass the result.'],
];
const SYSTEM_FILE = /(?:^|\/)(?:__MACOSX\/|\.[^./]|~\$|(?:thumbs\.db|desktop\.ini)$)/i;
const DOCUMENTATION =
  /(?:^|\/)(?:read[ _-]?me|licen[cs]e|copying|citation|changelog)[^/]*$|\.(?:md|rst|html?|pdf|docx?|rtf|bib|png|jpe?g|gif|svg|py|r|m|ipynb)$/i;

export function checkKind(members: readonly Member[]): void {
  const kind = REFUSED.find(([sign]) => members.some(({ path }) => sign.test(path)))?.[1];
  if (kind) throw new GraphinkError(`this is ${kind}`);
}

export function isWorkbook(members: readonly Member[]): boolean {
  return members.some(({ path }) => /^(?:\[content_types\]|xl\/workbook)\.xml$/i.test(path));
}

function stemOf(path: string): string {
  return path.toLowerCase().replace(/\.[^./]*(?:\.gz)?$/, '');
}

function hasGraphExtension({ path }: Member): boolean {
  const name = path.toLowerCase().replace(/\.gz$/, '');
  return Object.values(FORMATS).some(({ extensions }) => extensions.some((e) => name.endsWith(e)));
}

/** Leaves out what systems and authors add, such as the "karate.txt" that describes "karate.gml". */
export function dataMembers(members: readonly Member[]): Member[] {
  const kept = members.filter(
    ({ path, size }) => size > 0 && !SYSTEM_FILE.test(path) && !DOCUMENTATION.test(path),
  );
  const graphs = new Set(kept.filter(hasGraphExtension).map(({ path }) => stemOf(path)));
  return kept.filter(({ path }) => !(/\.txt$/i.test(path) && graphs.has(stemOf(path))));
}
