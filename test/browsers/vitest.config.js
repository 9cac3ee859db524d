import { defineConfig } from 'vitest/config';
import { chosenEngines } from '../../scripts/find-engines.mjs';
import { isReleaseRun } from '../support/release.js';

/** These test the router's own logic more than a browser's. Firefox and WebKit play them before a release, or if ENGINES asks. */
const MOSTLY_OURS = ['data', 'query-state', 'streaming', 'url-plugins'].map((name) => `test/browsers/${name}.test.js`);
const leftOutOf = (engine) => (engine === 'chromium' || isReleaseRun || process.env.ENGINES ? [] : MOSTLY_OURS);

export default defineConfig({
  test: {
    include: ['test/browsers/**/*.test.js'],
    // Only a guard against hanging: no test measures time.
    testTimeout: 90_000,
    hookTimeout: 90_000,
    expect: { requireAssertions: true, poll: { timeout: 30_000, interval: 20 } },
    slowTestThreshold: 60_000,
    // Each worker keeps one browser for all its files, and that keeps a core busy.
    isolate: false,
    maxWorkers: 2,
    // Functions go to the page as their source text, in which Vite would rewrite every import().
    experimental: { viteModuleRunner: false, nodeLoader: false },
    projects: chosenEngines().map((engine) => ({
      extends: true,
      test: { name: engine, exclude: leftOutOf(engine), provide: { engine } },
    })),
  },
});
