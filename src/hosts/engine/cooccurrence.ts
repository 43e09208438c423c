import { cooccurrenceInFile, type ColumnNames } from '../../core/io/formats/cooccurrence.js';
import { cooccurrence, type Memberships } from '../../core/data/cooccurrence/index.js';
import type { Graph } from '../../core/data/graph.js';
import { respell } from './spelling.js';

function withWarnings(work: (warn: (message: string) => void) => Graph) {
  const warnings: string[] = [];
  return { ...work((message) => warnings.push(respell(message))), warnings };
}

/** What `graphink.cooccurrence` asks. */
export const COOCCURRENCE_OPERATIONS = {
  cooccurrence: (table: Memberships) => withWarnings((warn) => cooccurrence(table, warn)),
  cooccurrenceInFile: (file: ColumnNames & { contents: Uint8Array }) =>
    withWarnings((warn) => cooccurrenceInFile(file.contents, file, warn)),
};
