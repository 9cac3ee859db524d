import { BehaviorSubject, of } from 'rxjs';
import { afterEach, expect, test, vi } from 'vitest';
import { page, routerAt } from '../support/router.js';

afterEach(() => vi.unstubAllGlobals());

async function resolved(value) {
  const router = await routerAt('/', [page('', 'Page', { resolve: { value: () => value } })]);
  return router.state.root.firstChild.data.value;
}

const emitSeven = (observer) => (observer.next(7), { unsubscribe() {} });

class Newsletter {
  subscribe() {}
  cancel() {}
}

test.for(
  Object.entries({
    'a model': { name: 'Weekly', subscribe() {} },
    'an instance with other methods': new Newsletter(),
    'a store': { getState() {}, setState() {}, subscribe() {} },
    'a function with a subscribe': Object.assign(() => {}, { subscribe() {} }),
  }),
)('%s is data', async ([, value]) => {
  expect(await resolved(value)).toBe(value);
});

class Source {
  subscribe(observer) {
    return emitSeven(observer);
  }
}

test.for(
  Object.entries({
    'an RxJS Observable': of(7),
    'an RxJS Subject': new BehaviorSubject(7),
    'an object with the interop method': { subscribe() {}, '@@observable': () => ({ subscribe: emitSeven }) },
    'an object with only a subscribe': { subscribe: emitSeven },
    'an instance with only a subscribe': new Source(),
  }),
)('%s gives its first value', async ([, value]) => {
  expect(await resolved(value)).toBe(7);
});

test("the platform's Observable gives its first value, and its subscription is ended by the signal", async () => {
  class Observable {
    subscribe(observer, { signal }) {
      this.signal = signal;
      observer.next(7);
    }
    map() {}
  }
  vi.stubGlobal('Observable', Observable);
  const source = new Observable();
  expect([await resolved(source), source.signal.aborted]).toEqual([7, true]);
});
