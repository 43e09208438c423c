/** Installing the system's own packages, where that needs no password. */
import { attempt, probe, say, TO_STDERR, which } from './shell.mjs';

const MANAGERS = [
  {
    program: 'apt-get',
    refresh: ['update', '-qq'],
    install: ['install', '-y', '-qq', '--no-install-recommends'],
    packages: {
      browser: ['chromium'],
      fonts: ['fontconfig', 'fonts-liberation'],
      graphviz: ['graphviz'],
      shell: ['chromium-headless-shell'],
      venv: ['python3-venv'],
    },
  },
  {
    program: 'dnf',
    install: ['install', '-y'],
    packages: {
      browser: ['chromium'],
      fonts: ['fontconfig', 'liberation-sans-fonts'],
      graphviz: ['graphviz'],
    },
  },
  {
    program: 'pacman',
    install: ['-S', '--needed', '--noconfirm'],
    packages: {
      browser: ['chromium'],
      fonts: ['fontconfig', 'ttf-liberation'],
      graphviz: ['graphviz'],
    },
  },
];

/** What to put before a command to run it as root, if we may. */
function asRoot() {
  if (process.getuid?.() === 0) return [];
  return probe(['sudo', '-n', 'true']) ? ['sudo', '-n'] : undefined;
}

/** Tries to install one of the `packages` above, and says whether that worked. */
export function installFromSystem(need) {
  const manager = MANAGERS.find(({ program }) => which(program));
  const packages = manager?.packages[need];
  const prefix = packages && asRoot();
  if (!prefix) return false;

  say(`Installing ${packages.join(' and ')} with ${manager.program}`);
  const command = [...prefix, 'env', 'DEBIAN_FRONTEND=noninteractive', manager.program];
  if (manager.refresh) attempt([...command, ...manager.refresh], TO_STDERR);
  return attempt([...command, ...manager.install, ...packages], TO_STDERR);
}
