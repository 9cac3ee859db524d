// Runs every test there is, as before a release. test/support/release.js says what RELEASE_RUN adds to the first two.

import { spawnSync } from 'node:child_process';

const SCRIPTS = ['test', 'test:browsers', 'test:react', 'test:angular'];
const env = { ...process.env, RELEASE_RUN: '1' };

const failures = SCRIPTS.filter(
  (script) => spawnSync(`npm run ${script}`, { env, stdio: 'inherit', shell: true }).status !== 0,
);
console.log(failures.length ? `\nFailed: ${failures.join(', ')}.` : `\nPassed: ${SCRIPTS.join(', ')}.`);
process.exit(failures.length ? 1 : 0);
