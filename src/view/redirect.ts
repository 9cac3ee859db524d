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
  /** False while the view is kept alive, or covered by a pending view. */
  readonly isShown: Store<boolean>;
  /** Navigates if the view is shown, unless it has done so for this target since the view's route was entered. */
  redirect(target: LooseTarget | HrefTarget, options: NavigationExtras | undefined): void;
  /** A binding calls it when the view hides, so that a `keepAlive` view redirects again on its next visit. */
  forgetIfLeft(): void;
}

type Destination = readonly [target: LooseTarget | HrefTarget, extras: NavigationExtras];

/** All that a `<Redirect>` does, for one that stands in the view of `route`. */
export function createRedirector(route: RouteInstance): Redirector {
  const { core } = route;
  let last: Destination | undefined;

  return {
    isShown: select(core.viewChanges, () => isShown(route)),
    redirect(target, options) {
      if (!isShown(route)) return;
      const relativeTo = options?.relativeTo ?? (route.parent && route);
      const next: Destination = [target, { ...options, replaceUrl: options?.replaceUrl ?? true, relativeTo }];
      // A target is mostly written in place, so it is another object in each render.
      if (last && hrefOf(core, last) === hrefOf(core, next)) return;
      last = next;
      navigate(core, next).catch(logError);
    },
    forgetIfLeft() {
      if (!route.isActive) last = undefined;
    },
  };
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
