import { RedirectCommand } from '../api/redirect-command.js';
import type { UrlExtras } from '../api/router.js';
import type { Target } from '../api/target.js';
import { extendTrail } from '../match/redirect.js';
import type { State } from '../match/router-state.js';
import { flatten } from '../match/walk.js';
import { checkPath } from '../url/limits.js';
import type { UrlTree } from '../url/tree.js';
import type { Core } from './core.js';
import { Job } from './job.js';
import { createOpenEndedTree, openOutlets } from './links.js';
import { recognize } from './recognize.js';

/** Matches a URL without going there. It follows the redirects of `canMatch` guards too. */
export async function preview(core: Core, url: UrlTree, trail: string[] = []): Promise<State | null> {
  try {
    checkPath(url.root);
    return await recognize(new Job(core), url);
  } catch (thrown) {
    if (!(thrown instanceof RedirectCommand)) throw thrown;
    return preview(core, thrown.redirectTo, extendTrail(trail, String(url)));
  }
}

export async function preload(core: Core, target: Target, extras: UrlExtras): Promise<void> {
  const [url, unplaced] = createOpenEndedTree(core, target, extras);
  let state = await preview(core, url);
  if (state && unplaced) state = await preview(core, openOutlets(core, state, unplaced));
  const lazy = state ? flatten(state.root).filter((route) => route.routeConfig?.loadComponent) : [];
  await Promise.all(lazy.map(async (route) => core.table.loadComponent(route)));
}
