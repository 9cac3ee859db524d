// The part of the plug-ins that change URLs which every router has. The rest comes with them, from url-rules.ts.

import type { LooseTarget, TargetOptions } from '../api/target.js';
import type { State } from '../match/router-state.js';
import type { MaybePromise } from '../support/async.js';
import type { TargetContext } from '../target/resolve.js';
import type { IsActiveOptions } from '../url/contains.js';
import type { UrlTree } from '../url/tree.js';
import type { Job } from './job.js';
import { recognize } from './recognize.js';

export interface UrlHooks {
  /** Gives the tree to use in place of the one that `target` has come to. */
  finishTarget(tree: UrlTree, target: LooseTarget, options: TargetOptions, context: TargetContext): UrlTree;
  /** Gives the tree to navigate to. `isEntry` says that the history holds it. */
  finishRequest(tree: UrlTree, isEntry?: boolean): UrlTree;
  serializeTree(tree: UrlTree): string;
  recognizeTree(job: Job, url: UrlTree): MaybePromise<State | undefined>;
  /** Whether a link is not active, though `shown` contains its tree. */
  rulesOut(shown: UrlTree, link: UrlTree, options: IsActiveOptions): boolean;
  /** Changes whenever `finishTarget` may give something else for a link that has read only the origin's 'outlets'. */
  linkBasis(): string;
}

/** `recognize`, as the router's plug-ins would have it. */
export function recognizeUrl(job: Job, url: UrlTree, text?: string): MaybePromise<State | undefined> {
  const { urlHooks } = job.engine;
  return urlHooks ? urlHooks.recognizeTree(job, url) : recognize(job, url, text);
}
