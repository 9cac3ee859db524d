// Runs before each test file.

import { format } from 'node:util';
import { afterAll, afterEach, expect, vi } from 'vitest';
import { watchTimers } from './timers.js';

// Files share a worker, and with it the packages that it has loaded. The project's own modules start anew.
vi.resetModules();
const cancelTimers = watchTimers();

const printed = [];
const original = { warn: console.warn, error: console.error };
for (const level of Object.keys(original)) console[level] = (...values) => printed.push(format(...values));

/** A test that provokes a warning or an error has to mock the console, and should check what it was given. */
function expectQuietConsole() {
  if (printed.length) expect.fail(`In the console:\n${printed.splice(0).join('\n')}`);
}

afterEach(expectQuietConsole);
afterAll(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
  cancelTimers();
  Object.assign(console, original);
  expectQuietConsole();
});
