/** `npm run build`: the bundles, lib/ and the JupyterLab extension. */
import { build, installPackages } from './javascript.mjs';
import { main } from './shell.mjs';

main(() => {
  installPackages();
  build();
});
