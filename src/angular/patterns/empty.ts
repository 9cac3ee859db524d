// A pattern such as `:lang?` must act as an empty path when it takes no segment: it shows by default, and named outlets
// pass through it to its children. Angular does both only for `path: ''`, and never for a route with a matcher, so
// helper routes make up for it. A "visit" is one pass of Angular over a list of routes, for one outlet. Each visit has
// its own array of segments, which serves here to identify it.

import { inject, VERSION } from '@angular/core';
import {
  EventType,
  Router,
  ROUTER_CONFIGURATION,
  type ActivatedRouteSnapshot,
  type Route,
  type UrlSegment,
  type UrlSegmentGroup,
} from '@angular/router';
import { flatten } from '../../match/walk.js';
import { routerError } from '../../support/errors.js';
import { helperRoute } from '../originals.js';
import { isFinal, onFirstEvent } from './async.js';
import type { WrapContext } from './wrap-context.js';

/** The needless visits: those that a helper route caused for an outlet that the URL itself fills later. */
const needlessVisits = /* @__PURE__ */ new WeakSet<UrlSegment[]>();

/** No route may match on such a visit, or the outlet would be filled twice. */
export function isNeedlessVisit(segments: UrlSegment[]): boolean {
  return needlessVisits.has(segments);
}

/** Whether the route's helper can bring about a needless visit to its outlet. */
export function causesNeedlessVisits(context: WrapContext): boolean {
  return Boolean(context.matcher && context.pattern!.canBeEmpty) && isOutletBelowEmptyPath(context);
}

export class EmptyPath {
  readonly #context: WrapContext;
  readonly #letsOutletsThrough: boolean;
  /** The visits for the route's own outlet, each with the router's copy of the helper route that saw it. */
  readonly #ownVisits = new WeakMap<UrlSegment[], Route | undefined>();
  /** Maps a router's copy of the helper route to the same router's copy of the real route. */
  readonly #routes = new WeakMap<Route, Route>();

  constructor(context: WrapContext) {
    if (isBefore22() && isOutletBelowEmptyPath(context)) {
      const problem =
        'before Angular 22, no outlet can be opened below an empty path once one there shows by default, as this one would. ' +
        "Start its path with fixed text, as in 'tabs/:tab?'.";
      throw routerError('invalid-route', context.fullPath, problem);
    }
    this.#context = context;
    this.#letsOutletsThrough = context.route.pathMatch !== 'full' && mayHaveOutlets(context.route);
  }

  /** The helper routes that go before the route in the table. */
  helpers(): Route[] {
    const { route } = this.#context;
    // This helper makes Angular visit the route's outlet even if the URL has nothing for that outlet.
    const empty = helperRoute(route, {
      path: '',
      canMatch: [(helper: Route, segments: UrlSegment[]) => this.#onVisit(helper, segments)],
    });
    if (!this.#letsOutletsThrough) return [empty];
    // Two helpers tell the visits apart. Angular calls the matcher of the first only for the route's own outlet, but
    // offers every outlet to the second, because it is an empty path with children.
    const noteOwnVisit = (segments: UrlSegment[]): null => {
      this.#ownVisits.set(segments, undefined);
      return null;
    };
    const never = helperRoute({}, { matcher: () => null });
    return [helperRoute(route, { matcher: noteOwnVisit }), { ...empty, children: [never] }];
  }

  /** Records the router's copy of the route. The route's matcher calls this, as only it is handed that copy. */
  noteCopy(segments: UrlSegment[], route: Route): void {
    const helper = this.#ownVisits.get(segments);
    if (helper) this.#routes.set(helper, route);
  }

  #onVisit(helper: Route, segments: UrlSegment[]): false {
    if (!segments.length && this.#isOutletStillToCome()) needlessVisits.add(segments);
    const route = this.#routes.get(helper);
    if (this.#ownVisits.has(segments)) {
      this.#ownVisits.set(segments, helper);
      delete route?.path;
    } else if (route) {
      openUntilRecognized(route);
    }
    return false;
  }

  /** Below an empty path, Angular fills an outlet by default before it looks at what the URL has for it. */
  #isOutletStillToCome(): boolean {
    const url = isOutletBelowEmptyPath(this.#context) && inject(Router).getCurrentNavigation()?.extractedUrl;
    return Boolean(url && hasOutlet(url.root, this.#context.route.outlet!));
  }
}

function isBefore22(): boolean {
  return Number(VERSION.major) < 22;
}

function isInNamedOutlet({ outlet }: Route): boolean {
  return Boolean(outlet) && outlet !== 'primary';
}

function isOutletBelowEmptyPath({ route, parent }: WrapContext): boolean {
  return isInNamedOutlet(route) && Boolean(parent?.pattern?.canBeEmpty);
}

function hasOutlet({ children }: UrlSegmentGroup, outlet: string): boolean {
  return Object.entries(children).some(([name, group]) => name === outlet || hasOutlet(group, outlet));
}

function mayHaveOutlets({ children = [], loadChildren }: Route): boolean {
  return (
    loadChildren !== undefined || children.some((child) => child && (isInNamedOutlet(child) || mayHaveOutlets(child)))
  );
}

/**
 * Gives the router's own copy of the route `path: ''` while a named outlet is on its way through. A twin route with
 * that path would do too, but Angular would then rebuild the component whenever the param comes or goes.
 */
function openUntilRecognized(route: Route): void {
  const byDefault = isBefore22() ? 'emptyOnly' : 'always';
  const strategy = inject(ROUTER_CONFIGURATION, { optional: true })?.paramsInheritanceStrategy ?? byDefault;
  // Not enumerable, or a `resetConfig` from a guard would copy it into the new table for good.
  Object.defineProperty(route, 'path', { value: '', configurable: true });
  onFirstEvent(
    (event) => event.type === EventType.RoutesRecognized || isFinal(event),
    (event) => {
      delete route.path;
      if (event.type !== EventType.RoutesRecognized) return;
      for (const snapshot of flatten(event.state.root)) {
        if (snapshot.routeConfig === route) passParamsDown(snapshot, strategy === 'always');
      }
    },
  );
}

/**
 * Copies a route's params to its descendants. In `/en/news(side:chat)` the outlet `side` passes through `:lang?` as
 * through an empty path, so its routes would otherwise lack `lang`.
 */
function passParamsDown(parent: ActivatedRouteSnapshot, isAlways: boolean): void {
  const hasComponent = parent.routeConfig!.component ?? parent.routeConfig!.loadComponent;
  for (const child of parent.children) {
    if (!isAlways && hasComponent && child.routeConfig!.path !== '') continue;
    child.params = Object.freeze({ ...parent.params, ...child.params });
    passParamsDown(child, isAlways);
  }
}
