import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';

const require = createRequire(import.meta.url);
const { version } = require('@angular/core/package.json');

test(`an app's table types its links, on Angular ${version}`, () => {
  const tsc = require.resolve(`${parseInt(version) < 22 ? 'typescript-5' : 'typescript'}/bin/tsc`);
  const { stdout, status } = spawnSync(process.execPath, [tsc, '-p', 'test/angular/types'], { encoding: 'utf8' });
  expect([stdout, status]).toEqual(['', 0]);
});
