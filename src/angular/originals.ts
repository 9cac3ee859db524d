// Remembers what `withPatterns` changed in a route, so that the original can be rebuilt. The notes are keyed by the
// functions put into the route, because Angular copies route objects but keeps their functions.

import type { Route, Routes } from '@angular/router';

const replaced = /* @__PURE__ */ new WeakMap<object, Route>();
const added = /* @__PURE__ */ new WeakSet<object>();

/** Notes that `callback` replaces these keys of the original route. */
export function inPlaceOf<Callback extends object>(keys: Route, callback: Callback): Callback {
  replaced.set(callback, keys);
  return callback;
}

/** Notes that `withPatterns` added this guard, and the app did not. */
export function markAdded<Guard extends object>(guard: Guard): Guard {
  added.add(guard);
  return guard;
}

/** A route that is never activated. It exists so that Angular calls its matcher or guard while matching. */
export function helperRoute({ outlet }: Route, keys: Route): Route {
  return { children: [], ...keys, ...(outlet && { outlet }), data: { espalier: 'helper' } };
}

export function withoutHelpers(routes: Routes): Routes {
  return routes.filter((route) => route?.data?.['espalier'] !== 'helper');
}

/** The route as it was before it was wrapped, apart from its children. */
export function originalOf(route: Route): Route {
  const keys = [route.matcher, route.redirectTo, route.loadChildren].flatMap(
    (value) => replaced.get(value as object) ?? [],
  );
  const guards = route.canMatch?.filter((guard) => !added.has(guard as object));
  if (!keys.length && guards?.length === route.canMatch?.length) return route;
  const original: Route = Object.assign({ ...route }, ...keys);
  if (replaced.has(route.matcher!)) delete original.matcher;
  if (guards?.length) original.canMatch = guards;
  else delete original.canMatch;
  return original;
}
