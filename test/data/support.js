import { dataCache } from 'espalier/data';
import { afterEach, beforeEach, vi } from 'vitest';
import { routerAt, snapshotOf } from '../support/router.js';

/** Only the date is faked, so `settle` still works. */
export function useClock() {
  beforeEach(() => vi.useFakeTimers({ toFake: ['Date'] }));
  afterEach(() => vi.useRealTimers());
  return (ms) => vi.setSystemTime(Date.now() + ms);
}

export const cachingRouter = (url, routes, { cache, ...options } = {}) =>
  routerAt(url, routes, { plugins: [dataCache(cache)], ...options });

export const dataOf = (router, component) => snapshotOf(router, component).data;

/** A resolver that gives `what#n` for its nth request. After `hold()`, requests wait until the test answers them. */
export function fakeApi(describe = ({ params }) => params.id) {
  const requests = [];
  let isHeld = false;
  function resolver(route, state, { signal }) {
    const what = describe(route);
    const { promise, resolve, reject } = Promise.withResolvers();
    const text = `${what}#${requests.length + 1}`;
    requests.push({ what, signal, answer: (value = text) => resolve(value), fail: reject });
    if (!isHeld) resolve(text);
    return promise;
  }
  return { resolver, requests, hold: () => (isHeld = true) };
}
