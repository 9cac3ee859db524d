import type { Task, TaskKind } from '../api/plugin.js';
import { RedirectCommand } from '../api/redirect-command.js';
import type { PlacedRoute, RouteTools } from '../api/route.js';
import type { Router } from '../api/router.js';
import { fullPathOf } from '../match/placed-route.js';
import { after, type MaybeAsync, type MaybePromise } from '../support/async.js';
import { routerError } from '../support/errors.js';
import { firstValue } from '../support/observable.js';
import { UrlTree } from '../url/tree.js';
import type { Engine } from './engine.js';
import { detourOf } from './missing.js';

/** Work that calls the app's guards, resolvers and loaders: a navigation, or a preview of one. */
export abstract class Job {
  readonly engine: Engine;
  /** A preview only looks. It changes nothing on the page. */
  abstract readonly isPreview: boolean;
  // Both are made on demand: an AbortController alone costs as much as a simple navigation.
  #controller: AbortController | undefined;
  #tools: RouteTools | undefined;

  constructor(engine: Engine) {
    this.engine = engine;
  }

  /** Once it is over, it calls no more of the app's code. That may happen in any wait, and in any call of that code. */
  abstract get isOver(): boolean;
  abstract redirect(command: RedirectCommand): void;
  abstract fail(error: unknown): void;
  /** Whether it can go on without the lazy table of `route`. */
  abstract canRecoverFrom(error: unknown, route: PlacedRoute): boolean;

  get signal(): AbortSignal {
    return (this.#controller ??= new AbortController()).signal;
  }

  get tools(): RouteTools {
    return (this.#tools ??= { signal: this.signal, context: this.engine.options.context, router: this.routerForApp() });
  }

  /** Ends it with what the app's code has thrown, which may be a redirect. */
  endWith(thrown: unknown): void {
    if (thrown instanceof RedirectCommand) this.redirect(thrown);
    else this.fail(thrown);
  }

  /** Calls the app's code, and gives what it returned, or a promise of that. Gives nothing if the job is over. */
  call<T>(
    kind: TaskKind,
    route: PlacedRoute,
    name: string,
    work: (tools: RouteTools) => MaybeAsync<T>,
  ): MaybePromise<T | undefined> {
    if (this.isOver) return undefined;
    const whenEmpty = (): Error => routerError('no-value', kind, fullPathOf(route));
    return this.observe({ kind, route, name }, () =>
      this.engine.scheduler.callAs(this, () => firstValue(work(this.tools), whenEmpty, this)),
    );
  }

  /** Whether a guard allows. One that redirects ends the job. */
  ask(kind: TaskKind, route: PlacedRoute, name: string, guard: (tools: RouteTools) => unknown): MaybePromise<boolean> {
    return after(this.call(kind, route, name, guard), (verdict) => {
      if (detourOf(verdict)) throw verdict;
      if (verdict instanceof UrlTree) verdict = new RedirectCommand(verdict);
      if (verdict instanceof RedirectCommand) this.redirect(verdict);
      else if (verdict === false) this.onRefusal?.();
      else if (verdict !== true && !this.isOver) throw routerError('guard-result', kind, fullPathOf(route));
      return verdict === true;
    });
  }

  protected onRefusal?(): void;

  protected abortWork(): void {
    this.#controller?.abort();
  }

  protected observe<T>(_task: Task, work: () => MaybePromise<T>): MaybePromise<T> {
    return work();
  }

  protected routerForApp(): Router {
    return this.engine.router;
  }
}

export type Check = () => MaybePromise<boolean>;

/** Runs checks one after another, and stops at the first that refuses. */
export function passesAll(checks: readonly Check[], start = 0): MaybePromise<boolean> {
  for (let index = start; index < checks.length; index++) {
    const passed = checks[index]!();
    if (passed instanceof Promise) return passed.then((allowed) => allowed && passesAll(checks, index + 1));
    if (!passed) return false;
  }
  return true;
}
