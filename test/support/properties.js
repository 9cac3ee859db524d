import fc from 'fast-check';

/** Checks a property on a fixed seed. SEED and RUNS_FACTOR in the environment give other and more cases. */
export function check(property, runs) {
  const { SEED = 1, RUNS_FACTOR = 1 } = process.env;
  return fc.assert(property, { seed: Number(SEED), numRuns: runs * Number(RUNS_FACTOR) });
}

const TROUBLE = [...'/()?#&=;:%+\\. @\t\n\0é😀', '//', '%2F', '%2e', '%E2%82', '\ud800', '__proto__', 'primary', 'x:'];

/** Text that is dense in what means something in a URL. */
export const awkwardText = (constraints) =>
  fc.string({ unit: fc.oneof(fc.constantFrom(...TROUBLE), fc.constantFrom(...'abc')), size: 'small', ...constraints });
