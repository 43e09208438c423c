import { BOKEH_OPERATIONS } from '../../compat/bokeh/operations.js';
import { CHACO_OPERATIONS } from '../../compat/chaco/operations.js';
import { COLORMAP_OPERATIONS } from '../../compat/cmasher/operations.js';
import { OVERVIEW_OPERATIONS } from '../../compat/cmasher/overview/operations.js';
import { NXVIZ_OPERATIONS } from '../../compat/nxviz/operations.js';
import { COOCCURRENCE_OPERATIONS } from './cooccurrence.js';
import { DOCUMENT_OPERATIONS } from './documents.js';
import { MAPPING_OPERATIONS } from './mappings.js';
import { numbers } from './numbers.js';
import { notebookOutput } from './output.js';
import { READING_OPERATIONS } from './reading.js';
import { VIEW_OPERATIONS } from './view.js';

/** Python's `engine.call(name, **input)` runs the entry of that name. Results are plain data. */
export const OPERATIONS: Readonly<Record<string, (input: never) => unknown>> = {
  notebookOutput,
  numbers,
  ...BOKEH_OPERATIONS,
  ...CHACO_OPERATIONS,
  ...COLORMAP_OPERATIONS,
  ...COOCCURRENCE_OPERATIONS,
  ...DOCUMENT_OPERATIONS,
  ...MAPPING_OPERATIONS,
  ...NXVIZ_OPERATIONS,
  ...OVERVIEW_OPERATIONS,
  ...READING_OPERATIONS,
  ...VIEW_OPERATIONS,
};

/** What the user is told during the operations that can be slow even without a layout or measure. */
export const ACTIVITIES: Readonly<Partial<Record<string, string>>> = {
  read: 'Reading the graph',
  cooccurrence: 'Counting pairs',
  cooccurrenceInFile: 'Counting pairs',
  still: 'Painting',
  page: 'Painting',
};
