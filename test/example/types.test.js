import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { EXAMPLE } from './app.js';

const tsc = createRequire(import.meta.url).resolve('typescript/lib/tsc.js');

test('the example type-checks under strict', () => {
  const { stdout, status } = spawnSync(process.execPath, [tsc, '--project', EXAMPLE], { encoding: 'utf8' });
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});
