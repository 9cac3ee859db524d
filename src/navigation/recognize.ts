import type { Routes } from '../api/route.js';
import type { ParamsInheritanceStrategy } from '../api/snapshot.js';
import type { LevelOf } from '../match/level.js';
import { matchUrl } from '../match/match-url.js';
import type { WaitFor } from '../match/parsers.js';
import { fullPathOf } from '../match/placed-route.js';
import type { Failure, RouteMatch } from '../match/route-match.js';
import { State } from '../match/router-state.js';
import type { MatchHost } from '../match/search.js';
import { partialSnapshot, snapshotTree } from '../match/snapshot.js';
import { attempt, type MaybePromise } from '../support/async.js';
import { routerError } from '../support/errors.js';
import { checkPath } from '../url/limits.js';
import type { UrlTree } from '../url/tree.js';
import type { Engine } from './engine.js';
import { passesAll, type Job } from './job.js';
import { catchNotFound } from './missing.js';

/**
 * Matches a URL with the app's guards, redirect functions and lazy tables. Gives nothing if no route matches, or if the
 * job ends on the way.
 */
export function recognize(job: Job, url: UrlTree, text?: string): MaybePromise<State | undefined> {
  const { engine } = job;
  const { routes } = engine.table;
  checkPath(url.root);
  return searchWithApp(job, (host) => {
    const matched = matchUrl(routes, url, host);
    if (!matched) return undefined;
    const root = snapshotTree(matched.root, null, matched.url, strategyOf(engine), host.waitFor);
    return new State((matched.url === url && text) || engine.serializeUrl(matched.url), matched.url, root);
  });
}

/**
 * The matcher is synchronous, so that links and tools can call it too. When the app's code gives a promise, `search` is
 * interrupted, and runs again once the answer has come. Each question is asked once: later runs reuse `answers`.
 */
export function searchWithApp<T>(
  job: Job,
  search: (host: MatchHost) => T,
  answers: unknown[] = [],
): MaybePromise<T | undefined> {
  const host = new AppHost(job, answers);
  let found: T | undefined;
  try {
    found = search(host);
  } catch (error) {
    // An interrupted run lacked an answer, so its error may not be real. The next run will tell.
    if (!host.pendingAnswer) throw error;
  }
  return host.pendingAnswer ? host.pendingAnswer.then(() => searchWithApp(job, search, answers)) : found;
}

function strategyOf({ options }: Engine): ParamsInheritanceStrategy {
  return options.paramsInheritanceStrategy ?? 'always';
}

/** Answers the questions of one run of the matcher by calling the app's code. */
class AppHost implements MatchHost {
  readonly levelOf: LevelOf;
  /** Settles when the answer that interrupted this run has come. */
  pendingAnswer: Promise<unknown> | undefined;
  readonly waitFor: WaitFor = (rejection) => this.#answer(() => rejection);
  readonly #job: Job;
  readonly #answers: unknown[];
  #asked = 0;

  constructor(job: Job, answers: unknown[]) {
    this.levelOf = job.engine.table.levelOf;
    this.#job = job;
    this.#answers = answers;
  }

  get isInterrupted(): boolean {
    return this.pendingAnswer !== undefined || this.#job.isOver;
  }

  canMatch(match: RouteMatch, url: UrlTree): boolean {
    const job = this.#job;
    const route = match.routeConfig!;
    const verdict = this.#answer(() => {
      const segments = match.segments.slice(match.split[0]);
      const snapshot = partialSnapshot(match, url, strategyOf(job.engine));
      const checks = route.canMatch!.map(
        (guard) => () => job.ask('canMatch', match, guard.name, (tools) => guard(route, segments, snapshot, tools)),
      );
      return catchNotFound(
        () => passesAll(checks),
        (error): Failure => ({ error }),
      );
    });
    if (typeof verdict === 'object') match.failure = verdict;
    return Boolean(verdict);
  }

  redirectTo(match: RouteMatch, url: UrlTree): string | UrlTree | undefined {
    const job = this.#job;
    const redirect = match.routeConfig!.redirectTo!;
    if (typeof redirect !== 'function') return redirect;
    const destination = this.#answer(() => {
      // As in Angular, a redirect function sees the segments after its own too.
      const snapshot = partialSnapshot(match, url, strategyOf(job.engine), match.segments.slice(match.split[0]));
      return job.call('redirectTo', match, '', (tools) => redirect(snapshot, tools));
    });
    if (destination === undefined && !this.isInterrupted) throw routerError('redirect-result', fullPathOf(match));
    return destination;
  }

  /** Where a table fails to load, and an error view or a new document can deal with that, matching stops at its route. */
  loadChildren(match: RouteMatch): Routes | undefined {
    const job = this.#job;
    const { table } = job.engine;
    const loaded = this.#answer(
      () =>
        table.childrenOf(match.routeConfig) ??
        attempt<Routes | Failure | undefined>(
          () => job.call('loadChildren', match, '', () => table.loadChildren(match)),
          (error) => ({ error }),
        ),
    );
    if (!loaded || !('error' in loaded)) return loaded;
    if (!job.canRecoverFrom(loaded.error, match)) throw loaded.error;
    match.failure = loaded;
    return undefined;
  }

  /** Gives nothing if the answer has to be waited for. */
  #answer<T>(question: () => MaybePromise<T>): T | undefined {
    const answers = this.#answers;
    if (this.#asked === answers.length) {
      const answer = question();
      if (answer instanceof Promise) this.pendingAnswer = answer.then((value) => answers.push(value));
      else answers.push(answer);
    }
    return answers[this.#asked++] as T | undefined;
  }
}
