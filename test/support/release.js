/** `npm run test:all` sets this, for the checks that only a release needs. */
export const isReleaseRun = Boolean(process.env.RELEASE_RUN);

/** For a test whose result should not depend on the variant: it plays the first, and before a release all of them. */
export const firstOf = (variants) => (isReleaseRun ? variants : variants.slice(0, 1));
