import { cloneOptions } from './layouts.js';
import { groupNotes } from './group-notes.js';
import { edgeLook, nodeLook } from './looks.js';
import { alphaScale, colorScale, widthScale } from './scales.js';

/** What `graphink.compat.nxviz` asks. */
export const NXVIZ_OPERATIONS = {
  nodeLook,
  edgeLook,
  colorScale,
  alphaScale,
  widthScale,
  cloneOptions,
  groupNotes,
};
