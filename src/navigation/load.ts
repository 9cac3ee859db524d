import { RedirectCommand } from '../api/redirect-command.js';
import type { Failure } from '../match/route-match.js';
import type { State } from '../match/router-state.js';
import type { Snapshot } from '../match/snapshot.js';
import { flatten } from '../match/walk.js';
import { after, all, attempt, type MaybePromise } from '../support/async.js';
import { RouterError } from '../support/errors.js';
import { fallbackFor } from './core.js';
import { needsFreshDocument } from './fresh-document.js';
import type { Job } from './job.js';
import { isMissing } from './missing.js';
import type { NavigationRun } from './navigation-run.js';
import { hasResolvers, runResolvers, takeReadyData, type OnFailure } from './resolvers.js';

/**
 * Gets the data and the code of the routes entered, side by side. A route that fails is given its error view if it has
 * one. Any other failure, and a redirect, ends the navigation at once, without waiting for the rest.
 * It gives the failure of code that only a new document can load.
 */
export function loadRoutes(
  navigation: NavigationRun,
  next: State,
  entering: readonly Snapshot[],
): MaybePromise<Failure | void> {
  const { engine } = navigation;
  let staleCode: Failure | undefined;
  const { dataCache } = engine;
  const substitute = dataCache?.substituteFor(navigation.request.isReload ?? false);
  // As in Angular, a navigation that enters no route has no events for its resolvers.
  const emit = (type: 'ResolveStart' | 'ResolveEnd'): void => {
    if (entering.length) navigation.emitStep(type, { urlAfterRedirects: next.url, state: next });
  };
  takeReadyData(engine, next, entering);
  emit('ResolveStart');
  // Guards run before this, so that they see the same data as on a first load: none from the resolvers above.
  passDataDown(next.root);
  for (const route of entering) route.setComponent(engine.table.componentOf(route.routeConfig!));
  if (!dataCache && entering.every(isReady)) return emit('ResolveEnd');

  function onFailure(route: Snapshot, error: unknown): void {
    const errorComponent = fallbackFor(engine, route, 'errorComponent');
    if (!route.failure) route.fail(error);
    // What shows in the place of a missing record is decided when the other routes have loaded.
    if (isMissing(route)) return;
    if (navigation.isOver || error instanceof RedirectCommand || errorComponent === undefined)
      return navigation.endWith(error);
    route.setComponent(errorComponent);
  }

  function onCodeFailure(route: Snapshot, error: unknown): void {
    if (!needsFreshDocument(navigation, error, route)) return onFailure(route, error);
    staleCode = { error };
    route.fail(error);
  }

  function onResolverFailure(route: Snapshot, error: unknown): void {
    if (error instanceof RouterError && error.code === 'no-value') navigation.cancel('NoDataFromResolver');
    else onFailure(route, error);
  }

  for (const route of entering) if (route.failure) onCodeFailure(route, route.error);
  const lazy = entering.filter((route) => !route.failure && lacksCode(route) && !isMissing(route));
  const code = lazy.map((route) => loadComponent(navigation, route, onCodeFailure));
  const data =
    (dataCache ?? entering.some(hasResolvers)) && runResolvers(navigation, next, onResolverFailure, substitute);

  // The code is already on its way. Its events wait for the resolvers, because that is Angular's order.
  return after(data, () => {
    emit('ResolveEnd');
    if (navigation.isOver) return undefined;
    for (const route of lazy) engine.events.emit({ type: 'RouteConfigLoadStart', route: route.routeConfig! });
    return after(all(code), () => {
      for (const route of lazy) {
        if (!route.failure) engine.events.emit({ type: 'RouteConfigLoadEnd', route: route.routeConfig! });
      }
      return staleCode;
    });
  });
}

function isReady(route: Snapshot): boolean {
  return !route.failure && !lacksCode(route) && !hasResolvers(route);
}

function lacksCode({ component, routeConfig }: Snapshot): boolean {
  return component === undefined && Boolean(routeConfig!.loadComponent);
}

function loadComponent(job: Job, route: Snapshot, onFailure: OnFailure): MaybePromise<void> {
  const loading = (): MaybePromise<void> =>
    after(
      job.call('loadComponent', route, '', () => job.engine.table.loadComponent(route)),
      (component) => {
        if (!route.failure) route.setComponent(component);
      },
    );
  return attempt(loading, (error) => onFailure(route, error));
}

function passDataDown(route: Snapshot): void {
  if (route.resolved) for (const heir of flatten(route)) heir.updateData();
  else route.children.forEach(passDataDown);
}
