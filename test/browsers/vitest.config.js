import { defineConfig } from 'vitest/config';
import { chosenEngines } from '../../scripts/find-engines.mjs';

/** These test the router's own logic more than a browser's. They run in Firefox and WebKit only if ENGINES names those. */
const MOSTLY_OURS = ['data', 'query-state', 'streaming', 'url-plugins'].map((name) => `test/browsers/${name}.test.js`);
const leftOutOf = (engine) => (engine === 'chromium' || process.env.ENGINES ? [] : MOSTLY_OURS);

export default defineConfig({
  test: {
    include: ['test/browsers/**/*.test.js'],
    // Only a guard against hanging: no test measures time.
    testTimeout: 90_000,
    hookTimeout: 90_000,
    expect: { requireAssertions: true, poll: { timeout: 20_000 } },
    // Each worker has a browser, which keeps a core busy.
    maxWorkers: 2,
    // Functions go to the page as their source text, in which Vite would rewrite every import().
    experimental: { viteModuleRunner: false, nodeLoader: false },
    projects: chosenEngines().map((engine) => ({
      extends: true,
      test: { name: engine, exclude: leftOutOf(engine), provide: { engine } },
    })),
  },
});
