import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { sourceAliases } from './scripts/source-aliases.mjs';
import { needsOwnWorker, quickFiles, slowFiles } from './test/suites.js';

/** Starting a worker takes longer than most files do, so those that can share one. */
function projectsOf(name, files, options) {
  const sharing = files.filter((file) => !needsOwnWorker(file));
  return [
    { extends: true, test: { name, include: sharing, isolate: false, ...options } },
    { extends: true, test: { name: `${name}, isolated`, include: files.filter(needsOwnWorker), ...options } },
  ];
}

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    setupFiles: ['test/support/set-up.js'],
    // Only a guard against hanging: no test measures time.
    testTimeout: 180_000,
    hookTimeout: 300_000,
    slowTestThreshold: 60_000,
    expect: { requireAssertions: true, poll: { timeout: 15_000, interval: 20 } },
    // Browser tests spend part of their time waiting, which leaves room for one more.
    maxWorkers: availableParallelism() + 1,
    execArgv: ['--expose-gc'],
    projects: [
      ...projectsOf('quick', quickFiles),
      ...projectsOf('slow', slowFiles, { globalSetup: 'test/support/build-folder.js', provide: { hasBrowser: true } }),
    ],
  },
});
