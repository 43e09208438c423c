/**
 * Builds lib/ when npm packs this folder or installs it into another project. An install from git
 * runs no other script, but npm also runs this one after every `npm ci` here, which needs no build.
 */
import { realpathSync } from 'node:fs';
import { buildLibrary, installPackages } from './javascript.mjs';
import { main, ROOT } from './shell.mjs';

const { npm_command: command, npm_config_local_prefix: project = ROOT } = process.env;

main(() => {
  if (command === 'pack' || command === 'publish' || realpathSync(project) !== ROOT) {
    installPackages();
    buildLibrary();
  }
});
