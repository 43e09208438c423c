export default {
  roots: ['<rootDir>/tests'],
  testMatch: ['**/*.test.ts'],
  maxWorkers: '100%',
  // Looking up a global through the sandbox makes numeric loops many times slower.
  sandboxInjectedGlobals: ['Math'],
  transform: { '\\.m?[jt]s$': ['@swc/jest', { jsc: { target: 'es2022' } }] },
  // These ship ES modules only.
  transformIgnorePatterns: ['/node_modules/(?!d3-|internmap|culori|flat)'],
  moduleNameMapper: {
    '/embedded\\.js$': '<rootDir>/tests/embedded.ts',
    '^(\\.{1,2}/.*)\\.js$': '$1',
  },
};
