import { Location } from '@angular/common';
import { assertInInjectionContext, inject } from '@angular/core';
import * as ng from '@angular/router';
import type { RoutePath, Target } from '../api/infer/target.js';
import type { LooseTarget, TargetOptions } from '../api/target.js';
import { flatten } from '../match/walk.js';
import { RouterError } from '../support/errors.js';
import { resolveTarget, type TargetContext } from '../target/resolve.js';
import type { UrlTree } from '../url/tree.js';
import { scopeOf, shownRoute, type ShownRoute } from './origin.js';
import { injectState } from './state.js';
import { fromAngularTree, toAngularTree } from './trees.js';

export interface LinkOptions extends TargetOptions {
  /** Where a relative target starts. Default: the route of the component that injected the function. */
  readonly relativeTo?: ng.ActivatedRoute | null | undefined;
}

/** Turns a target into a `UrlTree`. An object is checked against the registered table. */
export type LinkFn = <To extends RoutePath = never>(
  target: Target<To> | ng.UrlTree,
  options?: LinkOptions,
) => ng.UrlTree;

const MAX_REMEMBERED_TREES = 5000;

/** Gives a function for `routerLink`, `navigateByUrl` and guards. In a template or `computed` it follows the URL. */
export function injectLink(): LinkFn {
  assertInInjectionContext(injectLink);
  const router = inject(ng.Router);
  const location = inject(Location);
  const route = inject(ng.ActivatedRoute, { optional: true });
  const { defaultQueryParamsHandling } = inject(ng.ROUTER_CONFIGURATION, { optional: true }) ?? {};
  const readState = injectState();
  let page: Page | undefined;

  function link(target: LooseTarget | ng.UrlTree, { relativeTo = route, ...options }: LinkOptions = {}): ng.UrlTree {
    const state = readState();
    if (target instanceof ng.UrlTree) return target;
    if (page?.state !== state || page.config !== router.config) page = new Page(router, state, location);
    const from = relativeTo?.routeConfig ? page.find(relativeTo.snapshot) : undefined;
    return page.treeOf(target, options, { relativeTo: from, defaultQueryParamsHandling });
  }
  return link as LinkFn;
}

/** What links build on, until the next navigation. */
class Page {
  readonly state: ng.RouterStateSnapshot;
  readonly config: ng.Routes;
  readonly #routes: readonly ShownRoute[];
  readonly #context: TargetContext;
  readonly #isBlank: boolean;
  readonly #trees = new Map<string, ng.UrlTree>();

  constructor(router: ng.Router, state: ng.RouterStateSnapshot, location: Location) {
    this.state = state;
    this.config = router.config;
    const root = shownRoute(router, state.root, null);
    const scope = scopeOf(router, root);
    this.#routes = flatten(root);
    // The app's shell is drawn before the first navigation ends. Until then, links build on the address.
    this.#isBlank = !state.url;
    const tree = fromAngularTree(router.parseUrl(state.url || location.path(true)));
    const origin = { tree, root: (this.#isBlank && scope.sketch(tree)) || root };
    this.#context = { scope, readOrigin: () => origin };
  }

  find(snapshot: ng.ActivatedRouteSnapshot): ShownRoute | undefined {
    return this.#routes.find((route) => route.snapshot === snapshot);
  }

  /** Angular calls this on every change detection, so the same URL must give the same object. */
  treeOf(target: LooseTarget, options: TargetOptions, context: Partial<TargetContext>): ng.UrlTree {
    const tree = this.#resolve(target, options, { ...this.#context, ...context });
    const url = String(tree);
    if (this.#trees.size > MAX_REMEMBERED_TREES && !this.#trees.has(url)) this.#trees.clear();
    if (!this.#trees.has(url)) this.#trees.set(url, toAngularTree(tree));
    return this.#trees.get(url)!;
  }

  #resolve(target: LooseTarget, options: TargetOptions, context: TargetContext): UrlTree {
    try {
      return resolveTarget(target, options, context);
    } catch (error) {
      // Before the first navigation ends, a redirect or a lazy table may still supply the missing param or outlet.
      const isEarly = this.#isBlank && error instanceof RouterError && error.code.startsWith('unknown-');
      if (isEarly) return context.readOrigin('all').tree;
      throw error;
    }
  }
}
