// Angular copies every route of a table, so a wrapped route is known by the functions in it, which the copy shares.

import type { Route, Routes } from '@angular/router';

const replaced = /* @__PURE__ */ new WeakMap<object, Route>();
const added = /* @__PURE__ */ new WeakSet<object>();

/** Notes that `callback` stands in a route in place of these keys. */
export function inPlaceOf<Callback extends object>(keys: Route, callback: Callback): Callback {
  replaced.set(callback, keys);
  return callback;
}

/** Notes that `guard` is the wrapper's own. */
export function markAdded<Guard extends object>(guard: Guard): Guard {
  added.add(guard);
  return guard;
}

/** A route that never shows. It is there for what its guard does while Angular goes through the table. */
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
