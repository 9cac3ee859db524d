// Checks espalier/angular against other versions of Angular: the types, then the headless tests in each kind of app.
// Usage: npm run test:angular [-- 20.1 21]

import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

const PACKAGES = ['common', 'compiler', 'core', 'platform-browser', 'platform-server', 'router'];
const COPIED = ['src', 'scripts', 'test', 'tsconfig.json', 'vitest.config.js'];
const versions = process.argv.length > 2 ? process.argv.slice(2) : ['20', '21', '22'];
const failures = [];

function step(name, folder, command, env) {
  console.log(`\n${name}`);
  const { status } = spawnSync(command, {
    cwd: folder,
    env: { ...process.env, ...env },
    stdio: 'inherit',
    shell: true,
  });
  if (status !== 0) failures.push(name);
  return status === 0;
}

for (const version of versions) {
  if (!/^\d+(\.\d+){0,2}$/.test(version)) throw new Error(`"${version}" is no version. Give one such as 20 or 21.2.`);
  // The copy finds Angular in its own node_modules, and the tools in the project's.
  const folder = resolve('.cache', `angular-${version}`);
  mkdirSync(folder, { recursive: true });
  const angular = Object.fromEntries(PACKAGES.map((name) => [`@angular/${name}`, version]));
  const dependencies = { ...angular, rxjs: '7', 'zone.js': '*' };
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, type: 'module', dependencies }));
  for (const path of COPIED) {
    rmSync(join(folder, path), { recursive: true, force: true });
    cpSync(path, join(folder, path), { recursive: true });
  }
  if (!step(`Angular ${version}: install`, folder, 'npm install --no-audit --no-fund --loglevel=error')) continue;
  // The build reads the entries from it.
  cpSync('package.json', join(folder, 'package.json'));

  step(`Angular ${version}: source types`, folder, 'node scripts/typecheck.mjs && node scripts/build.mjs');
  step(`Angular ${version}: an app's types`, folder, 'vitest run test/angular/types');
  for (const ANGULAR_APP of ['standalone', 'NgModule']) {
    for (const ANGULAR_CHANGES of ['zoneless', 'zone.js']) {
      const command = 'vitest run test/angular/ --exclude "**/{example,packaging,types}.test.js"';
      step(`Angular ${version}: ${ANGULAR_APP}, ${ANGULAR_CHANGES}`, folder, command, { ANGULAR_APP, ANGULAR_CHANGES });
    }
  }
}

console.log(failures.length ? `\nFailed:\n${failures.join('\n')}` : `\nAll passed on Angular ${versions.join(', ')}.`);
process.exit(failures.length ? 1 : 0);
