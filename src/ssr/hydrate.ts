import type { Data } from '../api/route.js';
import type { Router } from '../api/router.js';
import type { State } from '../match/router-state.js';
import type { Snapshot } from '../match/snapshot.js';
import { coreOf, type Core } from '../navigation/core.js';
import { logError, routerError } from '../support/errors.js';
import { comparable, idOf, reviveError, shownBelow, VERSION, type Payload, type SentRoute } from './payload.js';
import { decode, type Json } from './values.js';

/**
 * Starts the router with the `data` of the server's `loadPage` in place of its resolvers. It gives true if the router
 * then shows what the server rendered, so that the markup can be hydrated. It never rejects.
 */
export async function hydrate(router: Router, data: string | null | undefined): Promise<boolean> {
  const core = coreOf(router);
  const payload = read(data);
  const start = router.start();

  if (payload?.error && payload.url === comparable(core, router.history.entry.url)) {
    core.transition?.fail(reviveError(payload.error));
    await Promise.allSettled([start]);
    return !core.hasNavigated;
  }

  let restored: State | undefined;
  const stop = core.events.listen((event) => {
    if (event.type === 'ResolveStart' && payload && restore(core, event.state as State, payload)) {
      restored = event.state as State;
    }
  });
  const [outcome] = await Promise.allSettled([start]);
  while (core.transition && !core.hasNavigated) await Promise.allSettled([core.transition.outcome]);
  stop();

  // A component's code may yet have failed to load.
  const isSame = restored === core.state && countErrors(shownBelow(restored.root)) === countErrors(payload!.routes);
  if (!isSame && outcome.status === 'rejected') logError(outcome.reason);
  return isSame;
}

function countErrors(routes: readonly { readonly error?: unknown }[]): number {
  return routes.filter(({ error }) => error).length;
}

function read(text: string | null | undefined): Payload<Data> | undefined {
  if (!text?.trim()) return undefined;
  try {
    const payload = JSON.parse(text) as Payload<Json>;
    if (payload.version === VERSION) {
      return { ...payload, routes: payload.routes.map((route) => ({ ...route, data: decode(route.data) as Data })) };
    }
  } catch {
    // Reported below, like a payload of another version.
  }
  logError(routerError('unreadable-data'));
  return undefined;
}

/** Hands each route what the server found for it. Gives whether the server had these very routes, and all they need. */
function restore(core: Core, next: State, { url, routes }: Payload<Data>): boolean {
  if (url !== comparable(core, next.url)) return false;
  const restored = new Set<Snapshot>();
  for (const route of shownBelow(next.root)) {
    const id = idOf(core, route);
    const sent = routes.find((each) => each.id === id);
    if (sent && restoreRoute(route, sent)) restored.add(route);
  }
  const shown = shownBelow(next.root);
  return shown.length === routes.length && shown.every((route) => restored.has(route));
}

function restoreRoute(route: Snapshot, { data, title, error }: SentRoute<Data>): boolean {
  // A cached page may be older than the client, and lack what a newer resolver gives.
  const isComplete = Object.keys(route.routeConfig!.resolve ?? {}).every((key) => Object.hasOwn(data, key));
  if (error) route.failure = { error: reviveError(error) };
  else if (isComplete) route.resolved = { data, title };
  return Boolean(error) || isComplete;
}
