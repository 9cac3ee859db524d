import type { Project } from '../app/open.js';

const BRINGS_PAGES = /feature|shell|pages/i;
const BRINGS_SIGN_IN = /auth|login|account|identity/i;
const SIGN_IN_PAGE = /^(?:log|sign)-?(?:in|out|up)|^register|^auth|^account|password/i;

/** A package's NgModule or provider that may bring the route of this URL, going by its name. Its code is not read. */
export function packageFor(url: string, { root: { packages = [] }, analysis }: Project): string | undefined {
  const [, start = ''] = url.split(/[/?#;(]/);
  if (analysis.routes.some(({ path }) => path.split('/')[1] === start)) {
    return undefined;
  }
  const stem = lettersOf(start).replace(/s$/, '');
  return packages.find(
    (name) =>
      (stem.length > 2 && lettersOf(name).includes(stem)) ||
      BRINGS_PAGES.test(name) ||
      (BRINGS_SIGN_IN.test(name) && SIGN_IN_PAGE.test(start)),
  );
}

function lettersOf(text: string): string {
  return text.toLowerCase().replace(/[^a-z\d]/g, '');
}
