import type { RoutePath, Target } from '../api/infer/target.js';
import type { NavigationExtras } from '../api/router.js';
import type { HrefTarget, LooseTarget } from '../api/target.js';
import { extendTrail } from '../match/redirect.js';
import type { Core, RouteInstance } from '../navigation/index.js';
import { logError } from '../support/errors.js';
import { select, type Store } from '../support/store.js';
import { isHrefTarget } from '../target/href.js';
import { trackNavigation } from './under-way.js';

export interface RedirectProps<To extends string = RoutePath> {
  readonly to: Target<To>;
  /** The extras of `navigate`. `replaceUrl` is true unless they say otherwise. */
  readonly options?: NavigationExtras | undefined;
}

interface Redirector {
  /** Tells one visit of the view from the next. Undefined while it is kept alive, or covered by a pending view. */
  readonly visit: Store<number | undefined>;
  /** Navigates if the view is shown, unless it has done so for this target during this visit. */
  redirect(target: LooseTarget | HrefTarget, options: NavigationExtras | undefined): void;
}

type Destination = readonly [target: LooseTarget | HrefTarget, extras: NavigationExtras];

/** All that a `<Redirect>` does, for one that stands in the view of `route`. */
export function createRedirector(route: RouteInstance): Redirector {
  const { core } = route;
  const visit = select(core.viewChanges, () => (isShown(route) ? departuresFrom(route) : undefined));
  let last: { visit: number; destination: Destination } | undefined;

  return {
    visit,
    redirect(target, options) {
      if (visit.value === undefined) return;
      const relativeTo = options?.relativeTo ?? (route.parent && route);
      const destination: Destination = [target, { ...options, replaceUrl: options?.replaceUrl ?? true, relativeTo }];
      // A target is mostly written in place, so it is another object in each render.
      if (last?.visit === visit.value && hrefOf(core, last.destination) === hrefOf(core, destination)) return;
      last = { visit: visit.value, destination };
      navigate(core, destination).catch(logError);
    },
  };
}

const departures = /* @__PURE__ */ new WeakMap<RouteInstance, number>();

/** How often a kept route has been left since the first call. A framework may render nothing while its view is hidden. */
function departuresFrom(route: RouteInstance): number {
  if (!departures.has(route)) {
    departures.set(route, 0);
    route.changes.listen(() => route.isActive || departures.set(route, departuresFrom(route) + 1));
  }
  return departures.get(route)!;
}

function isShown({ core, isActive, parent, snapshot }: RouteInstance): boolean {
  return !parent || (isActive && !core.pending.coversIn(parent)?.has(snapshot.outlet) && isShown(parent));
}

function hrefOf({ router }: Core, destination: Destination): string | undefined {
  try {
    return router.href(...destination);
  } catch {
    // The navigation meets the same error, and reports it.
    return undefined;
  }
}

/** A page that has shown for this long was not just a step in a chain of redirects. */
const SETTLED_MS = 1000;

/** Each router's last chain of redirects: the URLs that it has left, and where and when it has arrived. */
const chains = /* @__PURE__ */ new WeakMap<Core, { trail: readonly string[]; url: string; time: number }>();

/** Each redirect is a navigation of its own, so the router cannot see views that send the user in a circle. */
async function navigate(core: Core, [target, extras]: Destination): Promise<unknown> {
  const { router } = core;
  if (isHrefTarget(target)) return router.navigate(target, extras);

  const chain = chains.get(core);
  const goesOn = chain?.url === router.url && Date.now() - chain.time < SETTLED_MS;
  const trail = extendTrail(goesOn ? chain.trail : [], router.url);
  const result = core.navigateFromShown(target, extras);
  trackNavigation(router, () => chains.set(core, { trail, url: router.url, time: Date.now() }));
  return result;
}
