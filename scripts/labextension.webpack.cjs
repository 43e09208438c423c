const { resolve } = require('node:path');
const TerserPlugin = require('terser-webpack-plugin');

module.exports = {
  resolve: {
    alias: {
      [resolve(__dirname, '../lib/hosts/jupyterlab/widget-bundle.js')]: resolve(
        __dirname,
        '../python/graphink/static/widget.js',
      ),
    },
  },
  optimization: {
    // swc is several times faster than the builder's default.
    minimizer: [new TerserPlugin({ minify: TerserPlugin.swcMinify, extractComments: false })],
  },
  performance: false,
};
