/** Installing npm packages and building the TypeScript. None of it needs Python. */
import { copyFileSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeLicenses } from './licenses.mjs';
import { run, say, tool, WINDOWS } from './shell.mjs';
import { unlessFresh } from './stamps.mjs';

const STATIC = 'python/graphink/static';
const MANIFESTS = ['package.json', 'package-lock.json'];
const RECIPES = [
  'tsconfig.json',
  'webpack.config.js',
  'scripts/javascript.mjs',
  'scripts/labextension.webpack.cjs',
];
const PARSER_PACKAGES = [
  '@codemirror/language',
  '@codemirror/state',
  '@codemirror/view',
  '@lezer/common',
  '@lezer/highlight',
  '@lezer/lr',
  'style-mod',
];
/** Left to itself, the builder asks for the JupyterLab that it builds with. */
const OLDEST_LAB = '4.0.13';
const LAB_PACKAGES = ['application', 'apputils', 'docregistry', 'rendermime', 'ui-components'];
const STAGE = 'build/labextension';
const CORE = join(STAGE, 'core');
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

export const BUNDLER = tool('webpack/bin/webpack.js');
export const COMPILER = tool('typescript/bin/tsc');
export const EXTENSION_BUILDER = [
  ...tool('@jupyterlab/builder/lib/build-labextension.js'),
  ...['--core-path', CORE, STAGE],
];

export function installPackages() {
  unlessFresh({ stamp: 'node_modules/.graphink-stamp', inputs: MANIFESTS }, () => {
    say('Installing npm packages');
    // `ci` would first delete what is already there.
    const verb = existsSync('node_modules') ? ['install', '--no-save'] : ['ci'];
    const flags = ['--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'];
    run(['npm', ...verb, ...flags, '--loglevel=error'], { shell: WINDOWS });
  });
}

/** Builds the kernel's bundles and lib/. */
export function buildLibrary() {
  for (const folder of ['lib', STATIC]) rmSync(folder, { recursive: true, force: true });
  run(BUNDLER);
  writeLicenses(join(STATIC, 'LICENSES.txt'));
  writeLicenses(join('lib', 'LICENSES.txt'));
  run(COMPILER);
}

/**
 * Runs JupyterLab's builder on a manifest of the extension alone. Given package.json itself, it
 * would add the whole npm API and share each dependency, unshaken, with other extensions.
 */
function buildExtension() {
  const { name, version, description, license, jupyterlab } = manifest;
  const staged = {
    name,
    version,
    description,
    license,
    main: `../../${jupyterlab.extension}`,
    dependencies: {},
    jupyterlab: {
      extension: true,
      sharedPackages: {
        // The DOT reader runs in a worker, where JupyterLab's own copies are out of reach.
        ...Object.fromEntries(PARSER_PACKAGES.map((parser) => [parser, false])),
        ...Object.fromEntries(
          LAB_PACKAGES.map((part) => [
            `@jupyterlab/${part}`,
            { requiredVersion: `^${OLDEST_LAB}` },
          ]),
        ),
        // ipywidgets' own extension provides it, and its token is known by identity.
        '@jupyter-widgets/base': { bundled: false, singleton: true, requiredVersion: '^6.0.0' },
      },
      outputDir: `../../${jupyterlab.outputDir}`,
      webpackConfig: `../../${jupyterlab.webpackConfig}`,
    },
  };
  mkdirSync(CORE, { recursive: true });
  writeFileSync(join(STAGE, 'package.json'), JSON.stringify(staged));
  copyFileSync('node_modules/@jupyterlab/core-meta/core.package.json', join(CORE, 'package.json'));
  // The builder lists every module on stdout, and reports errors on stderr.
  run(EXTENSION_BUILDER, { stdio: ['ignore', 'ignore', 2] });
  // Tells JupyterLab's extension manager which Python package to uninstall.
  const install = { packageManager: 'python', packageName: name };
  writeFileSync(join(jupyterlab.outputDir, 'install.json'), JSON.stringify(install));
}

export function build() {
  const inputs = [...MANIFESTS, 'src', 'style', ...RECIPES];
  const outputs = [
    'lib',
    STATIC,
    manifest.jupyterlab.outputDir,
    join('src', 'view', 'embedded.js'),
  ];
  unlessFresh({ stamp: 'build/stamp', inputs, outputs }, () => {
    say('Building');
    buildLibrary();
    buildExtension();
  });
}
