import { RedirectCommand } from '../api/redirect-command.js';
import type { PreloadExtras, Router } from '../api/router.js';
import type { LooseTarget, OutletTargets } from '../api/target.js';
import { extendTrail } from '../match/redirect.js';
import type { Failure } from '../match/route-match.js';
import type { State } from '../match/router-state.js';
import type { Snapshot } from '../match/snapshot.js';
import { flatten } from '../match/walk.js';
import { attempt, type MaybePromise } from '../support/async.js';
import { routerError } from '../support/errors.js';
import type { UrlTree } from '../url/tree.js';
import type { Core, Substitute } from './core.js';
import type { Engine } from './engine.js';
import { runEnterGuards } from './guards.js';
import { Job } from './job.js';
import { createUrlTree, openOutlets } from './links.js';
import { isMissing } from './missing.js';
import { runResolvers } from './resolvers.js';
import { recognizeUrl } from './url-hooks.js';

/** Runs the app's code for a URL without going there. */
class Preview extends Job {
  readonly isPreview = true;
  #ending: RedirectCommand | Failure | undefined;

  /** Gives the result of `work`, or the redirect that cut it short. */
  async run<T>(work: (job: Job) => MaybePromise<T>): Promise<T | RedirectCommand | undefined> {
    const result = await attempt<T | undefined>(
      () => work(this),
      (thrown) => void this.endWith(thrown),
    );
    const ending = this.#ending;
    if (ending && 'error' in ending) throw ending.error;
    return ending ?? result;
  }

  get isOver(): boolean {
    return this.#ending !== undefined;
  }

  redirect(command: RedirectCommand): void {
    this.#ending ??= command;
  }

  fail(error: unknown): void {
    this.#ending ??= { error };
  }

  canRecoverFrom(): boolean {
    return false;
  }

  /** Looking must not change the page, even if a guard tries to. */
  protected override routerForApp(): Router {
    const stay = async (): Promise<boolean> => false;
    return Object.assign(Object.create(this.engine.router) as Router, {
      navigate: stay,
      navigateByUrl: stay,
      reload: stay,
    });
  }
}

/** Matches a URL without going there. It follows the redirects of `canMatch` guards too. */
export async function preview(engine: Engine, url: UrlTree, trail: string[] = []): Promise<State | null> {
  const found = await new Preview(engine).run((job) => recognizeUrl(job, url));
  if (found instanceof RedirectCommand) return preview(engine, found.redirectTo, extendTrail(trail, String(url)));
  return found ?? null;
}

/** Whether the enter guards of `routes` allow `state`, or where one of them redirects. */
export function previewGuards(core: Core, state: State, routes: readonly Snapshot[]): Promise<unknown> {
  return new Preview(core as Engine).run((job) => runEnterGuards(job, state, routes));
}

/** Fills `state` with data. A route whose resolver fails is marked, and those below it are left out. */
export function previewResolvers(core: Core, state: State, substitute: Substitute): Promise<unknown> {
  return new Preview(core as Engine).run((job) =>
    runResolvers(job, state, (route, error) => route.fail(error), substitute),
  );
}

export async function preload(engine: Engine, target: LooseTarget, extras: PreloadExtras): Promise<void> {
  const { dataCache } = engine;
  if (extras.data && !dataCache) throw routerError('no-data-cache', 'preload()');
  let unplaced: OutletTargets | undefined;
  const url = createUrlTree(engine, target, extras, { onUnplaced: (outlets) => (unplaced = outlets) });
  let state = await preview(engine, url);
  if (state && unplaced) state = await preview(engine, openOutlets(engine, state, unplaced));
  if (!state) return;
  const routes = flatten(state.root);
  const loadCode = (): Promise<unknown> =>
    Promise.all(
      routes.map(
        async (route) => route.routeConfig?.loadComponent && !isMissing(route) && engine.table.loadComponent(route),
      ),
    );
  await (extras.data ? dataCache!.preload(state, loadCode) : loadCode());
}
