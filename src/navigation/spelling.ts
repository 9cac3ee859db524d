// One URL has many spellings. The router's own is for comparing, but other code may read the address letter for letter:
// to check a signature, or to decode it in another way.

import type { BehaviorExtras } from '../api/router.js';
import type { UrlTree } from '../url/tree.js';
import type { Core } from './core.js';
import type { Engine } from './engine.js';

/** What a click on a plain link navigates with. */
export interface LinkExtras extends BehaviorExtras {
  /** The app's part of the link's address, as its author spelled it. */
  readonly href?: string;
}

/** The URL in the router's own spelling. One that cannot be read stands for itself. */
export function meaningOf(engine: Engine, url: string | UrlTree): string {
  // These two are already in that spelling, and every navigation asks for both.
  if (url === engine.state.url || url === engine.navigation?.next?.url) return url as string;
  try {
    return engine.normalizeUrl(url);
  } catch {
    return String(url);
  }
}

/** `url`, with the query and the fragment of `source`, each if it means the same as its own. */
export function spelledLike(engine: Engine, url: string, source: string): string {
  const [path, query, fragment] = partsOf(url);
  const [, sourceQuery, sourceFragment] = partsOf(source);
  const fits = (rest: string): boolean => source !== engine.state.url && meaningOf(engine, path + rest) === url;
  return (
    path +
    (query && fits(sourceQuery + fragment) ? sourceQuery : query) +
    (fragment && fits(query + sourceFragment) ? sourceFragment : fragment)
  );
}

function partsOf(url: string): [path: string, query: string, fragment: string] {
  return /([^?#]*)([^#]*)(.*)/s.exec(url)!.slice(1) as [string, string, string];
}

/** What a URL says of its page: the router's own spelling of it, without the fragment. */
export function pageUrlOf(core: Core, url: string): string {
  const [page] = url.split('#') as [string];
  try {
    return core.normalizeUrl(page);
  } catch {
    // A navigation to it would fail for the same reason, and report that.
    return page;
  }
}
