// Runs the tests of espalier/react on older versions of React. It needs a build. Options are passed on to Vitest.
// Usage: npm run test:react [-- 18.3 19.2 --reporter=dot]

import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

const COPIED = ['dist', 'src', 'scripts', 'test', 'package.json', 'tsconfig.json', 'vitest.config.js'];
const TESTS = [
  'react/',
  'bindings/routing',
  'bindings/redirect',
  'bindings/pending-link',
  'ssr/rendering',
  'plugins/focus',
  'plugins/scroll.',
  'plugins/transitions',
];
/** Most of those files run once for each binding, and have its name in the title of the suite. */
const NO_OTHER_BINDING = String.raw`^(?!([\w ]+ with )?(dom|vue)\b)`;
/** Otherwise some scenarios are played under one binding only, which is not React. */
const env = { ...process.env, RELEASE_RUN: '1' };
const VITEST = resolve('node_modules/vitest/vitest.mjs');

const options = process.argv.slice(2).filter((argument) => argument.startsWith('-'));
const named = process.argv.slice(2).filter((argument) => !options.includes(argument));
const versions = named.length ? named : ['18.3', '19.0', '19.1', '19.2'];

/** Makes a copy of the project that finds React in its own node_modules, and the tools in the project's. */
function prepare(folder, version) {
  const types = version.split('.').slice(0, 2).join('.');
  const dependencies = { react: version, 'react-dom': version, '@types/react': types };
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, dependencies }));
  const install = 'npm install --no-audit --no-fund --loglevel=error';
  if (spawnSync(install, { cwd: folder, stdio: 'inherit', shell: true }).status !== 0) return false;
  for (const path of COPIED) {
    rmSync(join(folder, path), { recursive: true, force: true });
    cpSync(path, join(folder, path), { recursive: true });
  }
  return true;
}

function passesOn(version) {
  if (!/^\d+\.\d+(\.\d+)?$/.test(version)) throw new Error(`"${version}" is no version. Give one such as 18.3.`);
  console.log(`\nReact ${version}`);
  const folder = resolve('.cache', `react-${version}`);
  const command = [VITEST, 'run', ...TESTS.map((path) => `test/${path}`), '-t', NO_OTHER_BINDING, ...options];
  return (
    prepare(folder, version) &&
    spawnSync(process.execPath, command, { cwd: folder, env, stdio: 'inherit' }).status === 0
  );
}

const failures = versions.filter((version) => !passesOn(version));
console.log(
  failures.length ? `\nFailed on React ${failures.join(', ')}.` : `\nPassed on React ${versions.join(', ')}.`,
);
process.exit(failures.length ? 1 : 0);
