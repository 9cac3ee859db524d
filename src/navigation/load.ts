import type { State } from '../match/router-state.js';
import type { Snapshot } from '../match/snapshot.js';
import { flatten } from '../match/walk.js';
import { after, all, attempt, type MaybePromise } from '../support/async.js';
import { errorComponentOf } from './recognize.js';
import { RedirectCommand } from './redirect-command.js';
import { hasResolvers, runResolvers } from './resolvers.js';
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

  function onFailure(route: Snapshot, error: unknown): void {
    const errorComponent = errorComponentOf(core, route);
    if (transition.hasEnded || error instanceof RedirectCommand || errorComponent === undefined) return onFatal(error);
    route.failure ??= { error };
    route.component = errorComponent;
  }

  function loadComponent(route: Snapshot): MaybePromise<void> {
    const loading = (): MaybePromise<void> =>
      after(
        transition.call('loadComponent', route, '', () => core.table.loadComponent(route)),
        (component) => {
          if (!route.failure) route.component = component;
        },
      );
    return attempt(loading, (error) => onFailure(route, error));
  }

  transition.report('ResolveStart', recognized);
  // Only now do the routes entered inherit what a parent that stays has resolved: guards see what they do on a first load.
  passDataDown(next.root);
  const lazy: Snapshot[] = [];
  for (const route of entering) {
    route.component = core.table.componentOf(route.routeConfig!);
    if (route.failure) onFailure(route, route.failure.error);
    else if (route.component === undefined && route.routeConfig!.loadComponent) lazy.push(route);
  }
  const code = lazy.map(loadComponent);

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

function passDataDown(route: Snapshot): void {
  if (route.resolved) for (const heir of flatten(route)) heir.updateData();
  else route.children.forEach(passDataDown);
}
