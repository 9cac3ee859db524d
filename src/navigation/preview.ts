import { RedirectCommand } from '../api/redirect-command.js';
import type { Router, UrlExtras } from '../api/router.js';
import type { LooseTarget, OutletTargets } from '../api/target.js';
import { extendTrail } from '../match/redirect.js';
import type { Failure } from '../match/route-match.js';
import type { State } from '../match/router-state.js';
import { flatten } from '../match/walk.js';
import { attempt } from '../support/async.js';
import type { UrlTree } from '../url/tree.js';
import type { Engine } from './engine.js';
import { Job } from './job.js';
import { createUrlTree, openOutlets } from './links.js';
import { recognize } from './recognize.js';

/** Runs the app's code for a URL without going there. */
class Preview extends Job {
  readonly isPreview = true;
  #ending: RedirectCommand | Failure | undefined;

  /** Why it was cut short. */
  get ending(): RedirectCommand | Failure | undefined {
    return this.#ending;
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
  const job = new Preview(engine);
  const state = await attempt(
    () => recognize(job, url),
    (thrown) => void job.endWith(thrown),
  );
  const { ending } = job;
  if (ending instanceof RedirectCommand) return preview(engine, ending.redirectTo, extendTrail(trail, String(url)));
  if (ending) throw ending.error;
  return state ?? null;
}

export async function preload(engine: Engine, target: LooseTarget, extras: UrlExtras): Promise<void> {
  let unplaced: OutletTargets | undefined;
  const url = createUrlTree(engine, target, extras, { onUnplaced: (outlets) => (unplaced = outlets) });
  let state = await preview(engine, url);
  if (state && unplaced) state = await preview(engine, openOutlets(engine, state, unplaced));
  const lazy = state ? flatten(state.root).filter((route) => route.routeConfig?.loadComponent) : [];
  await Promise.all(lazy.map(async (route) => engine.table.loadComponent(route)));
}
