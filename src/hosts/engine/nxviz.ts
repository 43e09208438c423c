import { cloneOptions } from '../../core/layouts/nxviz/clone.js';
import { groupNotes } from '../../core/layouts/nxviz/group-notes.js';
import { edgeLook, nodeLook } from '../../core/layouts/nxviz/looks.js';
import { alphaScale, colorScale, widthScale } from '../../core/layouts/nxviz/scales.js';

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
