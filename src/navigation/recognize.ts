import type { PlacedRoute, Routes } from '../api/route.js';
import type { ParamsInheritanceStrategy } from '../api/snapshot.js';
import type { LevelOf } from '../match/level.js';
import { matchUrl } from '../match/match-url.js';
import { fullPathOf, nearest } from '../match/placed-route.js';
import type { Failure, RouteMatch } from '../match/route-match.js';
import { State } from '../match/router-state.js';
import type { MatchHost } from '../match/search.js';
import { partialSnapshot, snapshotTree } from '../match/snapshot.js';
import { attempt, type MaybePromise } from '../support/async.js';
import { routerError } from '../support/errors.js';
import type { UrlTree } from '../url/tree.js';
import type { Core } from './core.js';
import { passesAll, type Job } from './job.js';
import { withReplay, type Recall } from './replay.js';

/** Matches a URL with the app's guards, redirect functions and lazy tables. Gives null if nothing matches. */
export function recognize(job: Job, url: UrlTree, text?: string): MaybePromise<State | null> {
  const { core } = job;
  const { routes } = core.table;
  return withReplay((recall) => {
    const matched = matchUrl(routes, url, new AppHost(job, recall));
    if (!matched) return null;
    const root = snapshotTree(matched.root, null, matched.url, strategyOf(core));
    return new State((matched.url === url && text) || core.serializeUrl(matched.url), matched.url, root);
  });
}

export function errorComponentOf(core: Core, route: PlacedRoute): unknown {
  return nearest(route, 'errorComponent') ?? core.options.errorComponent;
}

function strategyOf(core: Core): ParamsInheritanceStrategy {
  return core.options.paramsInheritanceStrategy ?? 'always';
}

class AppHost implements MatchHost {
  readonly levelOf: LevelOf;
  readonly #job: Job;
  readonly #recall: Recall;

  constructor(job: Job, recall: Recall) {
    this.levelOf = job.core.table.levelOf;
    this.#job = job;
    this.#recall = recall;
  }

  canMatch(match: RouteMatch, url: UrlTree): boolean {
    const job = this.#job;
    const route = match.routeConfig!;
    return this.#recall(() => {
      const segments = match.segments.slice(match.split[0]);
      const snapshot = partialSnapshot(match, url, strategyOf(job.core));
      return passesAll(
        route.canMatch!.map(
          (guard) => () => job.ask('canMatch', match, guard.name, (tools) => guard(route, segments, snapshot, tools)),
        ),
      );
    });
  }

  redirectTo(match: RouteMatch, url: UrlTree): string | UrlTree {
    const job = this.#job;
    const redirect = match.routeConfig!.redirectTo!;
    if (typeof redirect !== 'function') return redirect;
    const destination = this.#recall(() => {
      const snapshot = partialSnapshot(match, url, strategyOf(job.core));
      // As in Angular, a redirect function sees the segments after its own too.
      snapshot.url = match.segments.slice(match.split[0]);
      return job.call('redirectTo', match, '', (tools) => redirect(snapshot, tools));
    });
    if (destination === undefined) throw routerError('redirect-result', fullPathOf(match));
    return destination;
  }

  /** Where a table fails to load and there is an error view to say so, matching stops at its route. */
  loadChildren(match: RouteMatch): Routes | undefined {
    const job = this.#job;
    const { table } = job.core;
    const loaded = this.#recall<Routes | Failure>(
      () =>
        table.childrenOf(match.routeConfig) ??
        attempt<Routes | Failure>(
          () => job.call('loadChildren', match, '', () => table.loadChildren(match)),
          (error) => ({ error }),
        ),
    );
    if (!('error' in loaded)) return loaded;
    if (!job.showsErrors || errorComponentOf(job.core, match) === undefined) throw loaded.error;
    match.failure = loaded;
    return undefined;
  }
}
