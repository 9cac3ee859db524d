import fc from 'fast-check';
import { isReleaseRun } from './release.js';

/** The seed is fixed, so that each run plays the same cases. SEED in the environment gives others. */
export const SEED = Number(process.env.SEED ?? 1);

/** How many cases to play. RUNS_FACTOR in the environment gives more. */
export function runsOf(usual, beforeRelease = usual * 5) {
  return (isReleaseRun ? beforeRelease : usual) * Number(process.env.RUNS_FACTOR ?? 1);
}

export function check(property, runs) {
  return fc.assert(property, { seed: SEED, numRuns: runsOf(runs) });
}

const TROUBLE = [...'/()?#&=;:%+\\. @\t\n\0é😀', '//', '%2F', '%2e', '%E2%82', '\ud800', '__proto__', 'primary', 'x:'];

/** Text that is dense in what means something in a URL. */
export const awkwardText = (constraints) =>
  fc.string({ unit: fc.oneof(fc.constantFrom(...TROUBLE), fc.constantFrom(...'abc')), size: 'small', ...constraints });
