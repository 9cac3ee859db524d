// Plays seeded random cases in @angular/router and in Espalier, and compares all that can be observed of each step.
// For a longer run: PARITY_SEED=5000 PARITY_CASES=20000 npx vitest run test/angular-parity/random

import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { runsOf } from '../support/properties.js';
import { compareCase } from './harness/compare.js';
import { featuresOf, FLOORS } from './harness/coverage.js';
import { randomCase } from './harness/random-case.js';
import { explain, shrink } from './harness/shrink.js';

/** The floors are for this many cases. Much longer runs find a few that no excuse recognises. */
const FULL_CASES = 1500;
const USUAL_CASES = 500;
const FIRST_SEED = Number(process.env.PARITY_SEED ?? 1);
const CASES = Number(process.env.PARITY_CASES ?? runsOf(USUAL_CASES, FULL_CASES));
const MAX_REPORTED = 5;

// Both routers print the errors that the cases provoke.
beforeAll(() => {
  for (const method of ['error', 'warn']) vi.spyOn(console, method).mockImplementation(() => {});
});
afterAll(() => vi.restoreAllMocks());

test('random tables, URLs and commands give what Angular gives', { timeout: 60_000 + CASES * 500 }, async () => {
  const counts = {};
  const excused = {};
  const reports = [];
  const add = (tally, name) => (tally[name] = (tally[name] ?? 0) + 1);

  function onStep(facts, excuses) {
    if (facts.theirs.result === 'nowhere to go') return;
    add(counts, excuses.length ? 'excused' : 'agreed');
    for (const name of excuses) add(excused, name);
    if (!excuses.length) for (const name of featuresOf(facts)) add(counts, name);
  }

  for (let seed = FIRST_SEED; seed < FIRST_SEED + CASES && reports.length < MAX_REPORTED; seed++) {
    const disagreement = await compareCase(randomCase(seed), onStep);
    if (disagreement) reports.push(explain(seed, await shrink(disagreement)));
    vi.clearAllMocks();
  }
  if (process.env.PARITY_CASES) console.log(counts, excused);
  expect(reports.join('\n\n')).toBe('');

  // A short run is for reproducing one seed.
  if (CASES < USUAL_CASES) return;
  const share = Math.min(CASES / FULL_CASES, 1);
  expect(counts.agreed).toBeGreaterThanOrEqual(20_000 * share);
  expect(counts.excused / counts.agreed).toBeLessThan(0.06);
  expect(counts.shown / counts.navigation).toBeGreaterThan(0.7);
  const thin = Object.entries(FLOORS).filter(([name, floor]) => !(counts[name] >= floor * share));
  expect(thin.map(([name]) => `${name}: ${counts[name] ?? 0}`)).toEqual([]);
});
