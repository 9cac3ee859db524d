import { RedirectCommand } from '../api/redirect-command.js';
import type { Router, UrlExtras } from '../api/router.js';
import type { LooseTarget, OutletTargets } from '../api/target.js';
import { extendTrail } from '../match/redirect.js';
import type { Failure } from '../match/route-match.js';
import type { State } from '../match/router-state.js';
import { flatten } from '../match/walk.js';
import { attempt, type MaybePromise } from '../support/async.js';
import type { UrlTree } from '../url/tree.js';
import type { Engine } from './engine.js';
import { runEnterGuards } from './guards.js';
import { Job } from './job.js';
import { createUrlTree, openOutlets } from './links.js';
import { recognize } from './recognize.js';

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
  const found = await new Preview(engine).run((job) => recognize(job, url));
  if (found instanceof RedirectCommand) return preview(engine, found.redirectTo, extendTrail(trail, String(url)));
  return found ?? null;
}

/** Whether the enter guards of all routes in `state` allow it, or where one of them redirects. */
export function previewGuards(engine: Engine, state: State): Promise<boolean | RedirectCommand | undefined> {
  return new Preview(engine).run((job) => runEnterGuards(job, state));
}

export async function preload(engine: Engine, target: LooseTarget, extras: UrlExtras): Promise<void> {
  let unplaced: OutletTargets | undefined;
  const url = createUrlTree(engine, target, extras, { onUnplaced: (outlets) => (unplaced = outlets) });
  let state = await preview(engine, url);
  if (state && unplaced) state = await preview(engine, openOutlets(engine, state, unplaced));
  const lazy = state ? flatten(state.root).filter((route) => route.routeConfig?.loadComponent) : [];
  await Promise.all(lazy.map(async (route) => engine.table.loadComponent(route)));
}
