import type { Data } from '../api/route.js';
import type { Router } from '../api/router.js';
import type { Failure } from '../match/route-match.js';
import { shownBelow, type State } from '../match/router-state.js';
import type { Resolved, Snapshot } from '../match/snapshot.js';
import { coreOf, notFound, pageUrlOf, type Core } from '../navigation/index.js';
import { logError, routerError } from '../support/errors.js';
import { idOf, reviveError, VERSION, type Payload } from './payload.js';
import { restore, withStreamed } from './restore.js';
import type { Json } from './values.js';

/**
 * Starts the router with the `data` of the server's `loadPage` in place of its resolvers. It gives true if the router
 * then shows what the server rendered, so that the markup can be hydrated. It never rejects.
 */
export async function hydrate(router: Router, data: string | null | undefined): Promise<boolean> {
  const core = coreOf(router);
  const payload = read(data);
  const start = router.start();

  if (payload?.error && payload.url === pageUrlOf(core, router.history.entry.url)) {
    if (core.navigation) core.failStart(reviveError(payload.error));
    await Promise.allSettled([start]);
    return !core.hasNavigated;
  }

  const restored = new Set<Snapshot>();
  const removeSource = core.addDataSource((route, next) => {
    const ready =
      payload?.url === pageUrlOf(core, next.url) ? sentFor(core, route, next, payload, restored) : undefined;
    if (ready) restored.add(route);
    return ready;
  });
  const [outcome] = await Promise.allSettled([start]);
  while (core.navigation && !core.hasNavigated) await Promise.allSettled([core.navigation.result]);
  removeSource();

  const shown = shownBelow(core.state.root);
  const isSame =
    restored.size > 0 &&
    shown.length === payload!.routes.length &&
    shown.every((route) => restored.has(route)) &&
    // A route that has its data may yet have failed to load its code.
    countErrors(shown) === countErrors(payload!.routes);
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
      return { ...payload, routes: payload.routes.map((route) => withStreamed(payload, route)) };
    }
  } catch {
    // Reported below, like a payload of another version.
  }
  logError(routerError('unreadable-data'));
  return undefined;
}

/** What the server found for the route, if it showed that very route. */
function sentFor(
  core: Core,
  route: Snapshot,
  state: State,
  { routes, missing }: Payload<Data>,
  restored: ReadonlySet<Snapshot>,
): Resolved | Failure | undefined {
  const id = idOf(core, route);
  if (missing?.includes(id)) return { error: notFound() };
  const sent = routes.find((each) => each.id === id);
  if (!sent) return undefined;
  if (sent.error) return { error: reviveError(sent.error) };
  // If a value never comes its resolver runs here, and must then find the data above it.
  if (sent.deferred && !route.parent!.pathFromRoot.slice(1).every((above) => restored.has(above))) return undefined;
  return restore(core, route, state, sent);
}
