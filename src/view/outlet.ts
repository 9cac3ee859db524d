import type { RouteInstance } from '../navigation/index.js';
import { logError, RouterError } from '../support/errors.js';
import { sameItems } from '../support/records.js';
import { select, type Store } from '../support/store.js';

/** One thing for an outlet to hold. A binding keeps an instance for as long as its key is in the list. */
export interface OutletView {
  readonly key: number;
  readonly kind: 'route' | 'pending' | 'error';
  /** Undefined only on the error of a first load where the app has no error view. */
  readonly component: unknown;
  /** The view's own route. A pending view has none yet, and gets the route above it. */
  readonly route: RouteInstance;
  /** It is kept alive, or covered by a pending view. */
  readonly isHidden: boolean;
  readonly error: unknown;
}

/** What an error view is given. */
export interface ErrorViewProps {
  readonly error: unknown;
  /** Runs the guards and resolvers again, loads what failed to load, and renders the view anew. */
  readonly retry: () => void;
}

type Wanted = Omit<OutletView, 'key'>;

/** One count for all outlets, so that one whose name or router changes never takes a new view for an old one. */
let lastKey = 0;

/** The views of the outlet `name` inside the view of `host`, oldest first. Views that stay keep their identity. */
export function watchOutlet(host: RouteInstance, name: string): Store<readonly OutletView[]> {
  let views: readonly OutletView[] = [];

  function withKey(wanted: Wanted): OutletView {
    const { kind, component, route, error, isHidden } = wanted;
    const known = views.find(
      (view) => view.route === route && view.kind === kind && view.component === component && view.error === error,
    );
    return known?.isHidden === isHidden ? known : { ...wanted, key: known?.key ?? ++lastKey };
  }

  return select(host.core.viewChanges, () => {
    const next = viewsIn(host, name, false)
      .map(withKey)
      .sort((a, b) => a.key - b.key);
    if (!sameItems(views, next)) views = next;
    return views;
  });
}

function viewsIn(parent: RouteInstance, name: string, isHidden: boolean): Wanted[] {
  const views: Wanted[] = [];
  const { startFailure, options, pending } = parent.core;
  const cover = pending.coversIn(parent)?.get(name);
  if (cover !== undefined) {
    views.push({ kind: 'pending', component: cover, route: parent, isHidden, error: undefined });
  } else if (startFailure && !parent.parent && name === 'primary') {
    views.push({
      kind: 'error',
      component: options.errorComponent,
      route: parent,
      isHidden,
      error: startFailure.error,
    });
  }

  for (const route of [...parent.kept, ...parent.children]) {
    const { outlet, component, failure, error } = route.snapshot;
    const hides = isHidden || cover !== undefined || !route.isActive;
    if (component !== undefined) {
      if (outlet === name) views.push({ kind: failure ? 'error' : 'route', component, route, isHidden: hides, error });
    } else if (outlet === name || outlet === 'primary') {
      // A route with no component has no outlets of its own: its children show in those around it.
      views.push(...viewsIn(route, outlet === name ? 'primary' : name, hides));
    }
  }
  return views;
}

/** What an error view's retry button does. */
export function retry({ router }: RouteInstance): void {
  router.reload().catch(logError);
}

/** The words of the error view that a binding shows when a first load fails and the app has none. */
export function describeStartFailure(error: unknown): string {
  const code = error instanceof RouterError ? error.code : undefined;
  if (code === 'no-match' || code === 'not-found') return 'This page does not exist.';
  return code === 'refused' ? 'You cannot open this page.' : 'This page could not be loaded.';
}
