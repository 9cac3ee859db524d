// The built command, as a process.

import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { angularApp, folderOf } from './support.js';

const BIN = JSON.parse(readFileSync('package.json')).bin.espalier;
const large = () =>
  folderOf(
    angularApp(`export const routes = Array.from({ length: 3000 }, (_, at) => ({ path: 'p' + at, component: C }));`),
  );

test('a pipe gets all of a large output', () => {
  const { stdout, status } = spawnSync(process.execPath, [BIN, 'routes', large(), '--json'], { maxBuffer: Infinity });
  expect([status, JSON.parse(stdout).length]).toEqual([0, 3000]);
});

test('a reader may close the pipe early', async () => {
  const child = spawn(process.execPath, [BIN, 'routes', large(), '--json']);
  child.stdout.once('data', () => child.stdout.destroy());
  const [errors, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'exit')]);
  expect([status, errors.join('')]).toEqual([0, '']);
});
