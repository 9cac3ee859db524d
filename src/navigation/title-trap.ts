import type { Data, ResolveFn } from '../api/route.js';
import type { RouteSnapshot } from '../api/snapshot.js';
import { fullPathOf } from '../match/placed-route.js';
import { warnInDevelopment } from '../support/warnings.js';

declare const process: { env: { NODE_ENV?: string } };

/** In development, has a title function warn if it reads its route's own resolved data too early. */
export function watchTitle(title: ResolveFn): ResolveFn {
  try {
    if (process.env.NODE_ENV !== 'production') return withWarning(title);
  } catch {
    // With no bundler, a browser has no `process`.
    return withWarning(title);
  }
  return title;
}

function withWarning(title: ResolveFn): ResolveFn {
  return (route, ...rest) => {
    const { resolve } = route.routeConfig!;
    if (!resolve) return title(route, ...rest);
    function get(data: Data, key: string): unknown {
      if (Object.hasOwn(resolve!, key) && !Object.hasOwn(data, key))
        warnInDevelopment('title-reads-data', fullPathOf(route), key);
      return data[key];
    }
    const watched = new Proxy(route, {
      get: (target, key: keyof RouteSnapshot) => (key === 'data' ? new Proxy(target.data, { get }) : target[key]),
    });
    return title(watched, ...rest);
  };
}
