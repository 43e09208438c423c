const TerserPlugin = require('terser-webpack-plugin');

// swc minifies Cytoscape several times faster than the builder's default.
module.exports = {
  optimization: {
    minimizer: [new TerserPlugin({ minify: TerserPlugin.swcMinify, extractComments: false })],
  },
  performance: false,
};
