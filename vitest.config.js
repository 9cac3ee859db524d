import { defaultExclude, defineConfig } from 'vitest/config';
import { sourceAliases } from './scripts/source-aliases.mjs';

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    include: ['test/**/*.test.{js,jsx,ts}'],
    exclude: [...defaultExclude, 'test/browsers/**'],
    // Only a guard against hanging: no test measures time.
    testTimeout: 180_000,
    hookTimeout: 300_000,
    expect: { requireAssertions: true, poll: { timeout: 15_000 } },
    // Browser tests wait more than they work.
    maxWorkers: '100%',
    execArgv: ['--expose-gc'],
  },
});
