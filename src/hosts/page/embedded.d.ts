/** webpack.config.js writes embedded.js into lib/, from the widget's bundle. */
import type { Script } from './write.js';

export const script: Script;
