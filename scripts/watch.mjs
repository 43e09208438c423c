/** `npm run watch`: builds, then rebuilds whatever a saved file changes, until Ctrl-C. */
import { spawn } from 'node:child_process';
import { build, BUNDLER, COMPILER, EXTENSION_BUILDER, installPackages } from './javascript.mjs';
import { main, say } from './shell.mjs';

main(() => {
  installPackages();
  build();
  say('Watching src and style');
  const watch = ([program, ...args], stdout = 'inherit') =>
    spawn(program, [...args, '--watch'], { stdio: ['ignore', stdout, 'inherit'] });
  const watchers = [
    watch(BUNDLER),
    watch([...COMPILER, '--preserveWatchOutput']),
    // It lists every module on stdout, and reports errors on stderr.
    watch(EXTENSION_BUILDER, 'ignore'),
  ];
  const stop = () => watchers.forEach((watcher) => watcher.kill());
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stop);
  for (const watcher of watchers) {
    watcher.on('exit', (code) => {
      process.exitCode ||= code;
      stop();
    });
  }
});
