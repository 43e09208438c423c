import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import TerserPlugin from 'terser-webpack-plugin';
import webpack from 'webpack';

const STATIC = resolve('python/graphink/static');
const WIDGET = resolve(STATIC, 'widget.js');

const shared = {
  mode: 'production',
  resolve: { extensionAlias: { '.js': ['.ts', '.js'] } },
  module: {
    rules: [{ test: /\.ts$/, loader: 'swc-loader', options: { jsc: { target: 'es2022' } } }],
    // Each bundle is one file: notebook hosts cannot fetch chunks.
    parser: { javascript: { dynamicImportMode: 'eager' } },
  },
  optimization: {
    minimizer: [
      new TerserPlugin({
        minify: TerserPlugin.swcMinify,
        extractComments: false,
        // One other character would double the memory that Python and the page hold a bundle in.
        terserOptions: { format: { asciiOnly: true } },
      }),
    ],
  },
  performance: false,
  stats: 'minimal',
};

/**
 * Writes view/embedded.js: the style sheet as a string, and the worker as one self-contained
 * function. The view starts a worker from that function's text, or calls it where workers are
 * forbidden, so the code ships once and is never passed to `eval`.
 */
const embed = {
  apply(compiler) {
    compiler.hooks.thisCompilation.tap('embed', (compilation) => {
      compilation.fileDependencies.add(resolve('style/view.css'));
    });
    compiler.hooks.afterEmit.tap('embed', () => {
      const css = JSON.stringify(readFileSync('style/view.css', 'utf8').replace(/\s+/g, ' '));
      const worker = readFileSync('build/worker.js', 'utf8');
      const code = `export const css = ${css};\nexport function serve(port) {\n${worker}\nworker.serve(port);\n}\n`;
      // tsc copies no JavaScript into lib/.
      for (const folder of ['src/view', 'lib/view']) {
        mkdirSync(folder, { recursive: true });
        writeFileSync(`${folder}/embedded.js`, code);
      }
    });
  },
};

/**
 * The first picture in a page waits for the bundle. So Cytoscape is built from its source, without
 * the algorithms, layouts and WebGL renderer that graphink never calls.
 */
const UNUSED_CYTOSCAPE =
  /cytoscape[\\/]src[\\/].*[\\/](algorithms[\\/]|webgl[\\/]|layout[\\/](?!index|preset|null))/;

const leanCytoscape = {
  resolve: {
    ...shared.resolve,
    alias: { cytoscape$: resolve('node_modules/cytoscape/src/index.mjs') },
  },
  plugins: [
    new webpack.NormalModuleReplacementPlugin(UNUSED_CYTOSCAPE, resolve('scripts/left-out.js')),
    new webpack.DefinePlugin({ 'process.env.VERSION': '""', 'process.env.TEST_BUILD': false }),
  ],
};

/**
 * Wraps the widget's code as a module that is evaluated once in a page, however many copies reach
 * it. It also works inside an HTML page, where nothing can import it: there its exports are in the
 * variable `graphink`, and no text in it can end the script element.
 */
function widgetModule(code) {
  const build = createHash('sha256').update(code).digest('hex').slice(0, 16);
  return [
    `function evaluate(){${code.replace(/<(?=\/script|!--)/gi, '\\x3c')}\nreturn graphink}`,
    `var graphink = globalThis[Symbol.for('graphink.widget.${build}')] ??= evaluate();`,
    'export const { mount } = graphink;',
    'export default graphink.default;',
  ].join('\n');
}

const wrap = {
  apply(compiler) {
    compiler.hooks.thisCompilation.tap('wrap', (compilation) => {
      const afterMinifying = webpack.Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE;
      compilation.hooks.processAssets.tap({ name: 'wrap', stage: afterMinifying }, () => {
        compilation.updateAsset(
          'widget.js',
          (asset) => new webpack.sources.RawSource(widgetModule(asset.source().toString())),
        );
      });
    });
  },
};

/** Writes the script of an HTML page into lib/, for the npm package's `toHtml`. */
const embedPageScript = {
  apply(compiler) {
    compiler.hooks.afterEmit.tap('embedPageScript', () => {
      const code = `${readFileSync(WIDGET, 'utf8')}\ngraphink.showPage();`;
      const digest = createHash('sha256').update(code).digest('base64');
      mkdirSync('lib/hosts/page', { recursive: true });
      const module = `export const script = ${JSON.stringify({ code, digest })};\n`;
      writeFileSync('lib/hosts/page/embedded.js', module);
    });
  },
};

/** Tells the loader the symbol under which `widgetModule` puts the bundle of its own build. */
const bundleKey = new webpack.DefinePlugin({
  BUNDLE_KEY: webpack.DefinePlugin.runtimeValue(
    () => readFileSync(WIDGET, 'utf8').match(/'graphink\.widget\.\w+'/)[0],
    { fileDependencies: [WIDGET] },
  ),
});

export default [
  {
    ...shared,
    name: 'worker',
    entry: './src/view/work/worker.ts',
    output: { path: resolve('build'), filename: 'worker.js', library: 'worker' },
    plugins: [embed],
  },
  {
    ...shared,
    ...leanCytoscape,
    name: 'widget',
    dependencies: ['worker'],
    entry: './src/hosts/widget.ts',
    output: { path: STATIC, filename: 'widget.js', library: 'graphink' },
    plugins: [...leanCytoscape.plugins, wrap, embedPageScript],
  },
  {
    ...shared,
    name: 'loader',
    dependencies: ['widget'],
    entry: './src/hosts/loader/index.ts',
    experiments: { outputModule: true },
    output: { path: STATIC, filename: 'loader.js', library: { type: 'module' } },
    plugins: [bundleKey],
  },
  {
    ...shared,
    name: 'engine',
    entry: './src/hosts/engine/index.ts',
    output: { path: STATIC, filename: 'engine.js', library: 'graphink' },
  },
];
