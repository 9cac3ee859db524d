import { RedirectCommand } from '../api/redirect-command.js';
import type { State } from '../match/router-state.js';
import type { Snapshot } from '../match/snapshot.js';
import { flatten } from '../match/walk.js';
import { after, all, attempt, type MaybePromise } from '../support/async.js';
import { errorComponentOf } from './recognize.js';
import { hasResolvers, runResolvers, type OnFailure } from './resolvers.js';
import type { Transition } from './transition.js';

/**
 * Gets the data and the code of the routes entered, side by side. A route that fails is given its error view if it has
 * one. Anything else that is thrown goes to `onFatal` at once, without waiting for the rest.
 */
export function loadRoutes(
  transition: Transition,
  next: State,
  entering: readonly Snapshot[],
  onFatal: (thrown: unknown) => void,
): MaybePromise<void> {
  const { core } = transition;
  const recognized = { urlAfterRedirects: next.url, state: next };
  transition.report('ResolveStart', recognized);
  // Only now do the routes entered inherit what a parent that stays has resolved: guards see what they do on a first load.
  passDataDown(next.root);
  for (const route of entering) route.component = core.table.componentOf(route.routeConfig!);
  if (entering.every(isReady)) return transition.report('ResolveEnd', recognized);

  function onFailure(route: Snapshot, error: unknown): void {
    const errorComponent = errorComponentOf(core, route);
    if (transition.hasEnded || error instanceof RedirectCommand || errorComponent === undefined) return onFatal(error);
    route.failure ??= { error };
    route.component = errorComponent;
  }

  for (const route of entering) if (route.failure) onFailure(route, route.failure.error);
  const lazy = entering.filter((route) => !route.failure && lacksCode(route));
  const code = lazy.map((route) => loadComponent(transition, route, onFailure));

  // The code is already on its way. Its events wait for the resolvers, because that is Angular's order.
  return after(entering.some(hasResolvers) && runResolvers(transition, next, entering, onFailure), () => {
    transition.report('ResolveEnd', recognized);
    for (const route of lazy) core.events.emit({ type: 'RouteConfigLoadStart', route: route.routeConfig! });
    return after(all(code), () => {
      for (const route of lazy) {
        if (!route.failure) core.events.emit({ type: 'RouteConfigLoadEnd', route: route.routeConfig! });
      }
    });
  });
}

function isReady(route: Snapshot): boolean {
  return !route.failure && !lacksCode(route) && !hasResolvers(route);
}

function lacksCode({ component, routeConfig }: Snapshot): boolean {
  return component === undefined && Boolean(routeConfig!.loadComponent);
}

function loadComponent(transition: Transition, route: Snapshot, onFailure: OnFailure): MaybePromise<void> {
  const loading = (): MaybePromise<void> =>
    after(
      transition.call('loadComponent', route, '', () => transition.core.table.loadComponent(route)),
      (component) => {
        if (!route.failure) route.component = component;
      },
    );
  return attempt(loading, (error) => onFailure(route, error));
}

function passDataDown(route: Snapshot): void {
  if (route.resolved) for (const heir of flatten(route)) heir.updateData();
  else route.children.forEach(passDataDown);
}
