import type { Task, TaskKind } from '../api/plugin.js';
import { RedirectCommand } from '../api/redirect-command.js';
import type { PlacedRoute, RouteTools } from '../api/route.js';
import type { Router } from '../api/router.js';
import { fullPathOf } from '../match/placed-route.js';
import { after, firstValue, type MaybeAsync, type MaybePromise } from '../support/async.js';
import { routerError } from '../support/errors.js';
import { UrlTree } from '../url/tree.js';
import type { Core } from './core.js';

/** Thrown to unwind a job that has ended. Nothing reports it. */
const ENDED = Symbol();

/** Work that calls the app's guards and loaders. By itself it only looks, for `match` and `preload`. */
export class Job {
  readonly core: Core;
  /** Whether a failure may become an error view. */
  readonly showsErrors: boolean = false;
  hasEnded = false;
  // Both are made on demand: an AbortController alone costs as much as a simple navigation.
  #controller: AbortController | undefined;
  #tools: RouteTools | undefined;

  constructor(core: Core) {
    this.core = core;
  }

  get signal(): AbortSignal {
    return (this.#controller ??= new AbortController()).signal;
  }

  get tools(): RouteTools {
    return (this.#tools ??= {
      signal: this.signal,
      context: this.core.options.context,
      router: this.routerForGuards(),
    });
  }

  /** Call before each step that follows the app's code or a wait: either may have started a newer navigation. */
  throwIfEnded(): void {
    if (this.hasEnded) throw ENDED;
  }

  /** Calls the app's code, and gives what it returned, or a promise of that. */
  call<T>(
    kind: TaskKind,
    route: PlacedRoute,
    name: string,
    work: (tools: RouteTools) => MaybeAsync<T>,
  ): MaybePromise<T> {
    this.throwIfEnded();
    return this.observe({ kind, route, name }, () => {
      const outerCaller = this.core.caller;
      this.core.caller = this;
      try {
        return firstValue(work(this.tools), () => routerError('no-value', kind, fullPathOf(route)), this);
      } finally {
        this.core.caller = outerCaller;
      }
    });
  }

  /** Whether a guard allows. If it redirects, a RedirectCommand is thrown. */
  ask(kind: TaskKind, route: PlacedRoute, name: string, guard: (tools: RouteTools) => unknown): MaybePromise<boolean> {
    return after(this.call(kind, route, name, guard), (verdict) => {
      if (typeof verdict === 'boolean') return verdict;
      if (verdict instanceof UrlTree) throw new RedirectCommand(verdict);
      throw verdict instanceof RedirectCommand ? verdict : routerError('guard-result', kind, fullPathOf(route));
    });
  }

  protected abortWork(): void {
    this.#controller?.abort();
  }

  protected observe<T>(_task: Task, work: () => MaybePromise<T>): MaybePromise<T> {
    return work();
  }

  /** Looking must not change the page, even if a guard tries to. */
  protected routerForGuards(): Router {
    const stay = async (): Promise<boolean> => false;
    return Object.assign(Object.create(this.core.router) as Router, {
      navigate: stay,
      navigateByUrl: stay,
      reload: stay,
    });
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
