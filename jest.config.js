export default {
  roots: ['<rootDir>/tests'],
  testMatch: ['**/*.test.ts'],
  transform: { '\\.[jt]s$': ['@swc/jest', { jsc: { target: 'es2022' } }] },
  // d3 and culori ship ES modules only.
  transformIgnorePatterns: ['/node_modules/(?!d3-|internmap|culori)'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
};
