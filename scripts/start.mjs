/** `npm start`: sets up, then opens the tour. Arguments go to JupyterLab. */
import { spawn } from 'node:child_process';
import { python } from './python.mjs';
import { setUp } from './setup.mjs';
import { main } from './shell.mjs';

function labArguments(given) {
  const { BROWSER, DISPLAY, WAYLAND_DISPLAY } = process.env;
  const defaults = [];
  // JupyterLab refuses an option that is given twice.
  if (!given.some((argument) => argument.includes('default_url'))) {
    defaults.push('--LabApp.default_url=/lab/tree/examples/tour.ipynb');
  }
  if (process.getuid?.() === 0) defaults.push('--allow-root');
  // Without a screen, Python would open a text browser over the printed address.
  if (process.platform === 'linux' && !(BROWSER || DISPLAY || WAYLAND_DISPLAY)) {
    defaults.push('--no-browser');
  }
  return [...defaults.filter((argument) => !given.includes(argument)), ...given];
}

main(() => {
  setUp('tour');
  const [program, ...args] = python('jupyterlab', ...labArguments(process.argv.slice(2)));
  const lab = spawn(program, args, { stdio: 'inherit' });
  // Stop at the first Ctrl-C: npm does not wait for JupyterLab to ask for confirmation.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => lab.kill());
  lab.on('exit', (code) => process.exit(code ?? 1));
});
