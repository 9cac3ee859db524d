import type { RouterState } from '../api/snapshot.js';
import type { Params, UrlTree } from '../url/tree.js';
import type { Snapshot } from './snapshot.js';
import { mergeParams, primaryChain } from './walk.js';

export class State implements RouterState {
  readonly url: string;
  readonly tree: UrlTree;
  readonly root: Snapshot;
  #params: Params | undefined;

  constructor(url: string, tree: UrlTree, root: Snapshot) {
    this.url = url;
    this.tree = tree;
    this.root = root;
  }

  get params(): Params {
    return (this.#params ??= mergeParams(this.root));
  }

  /** The first route that shows its error view. */
  get failedRoute(): Snapshot | undefined {
    return firstFailed(this.root);
  }

  get title(): string | undefined {
    return primaryChain(this.root).findLast((route) => route.title !== undefined)?.title;
  }
}

function firstFailed(route: Snapshot): Snapshot | undefined {
  if (route.failure) return route;
  for (const child of route.children) {
    const failed = firstFailed(child);
    if (failed) return failed;
  }
  return undefined;
}

/** The routes that a page shows: nothing below one that has failed. */
export function shownBelow(parent: Snapshot): Snapshot[] {
  return parent.failure ? [] : parent.children.flatMap((child) => [child, ...shownBelow(child)]);
}
