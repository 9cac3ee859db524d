// The types unwrap what the router subscribes to, and nothing else.
import { defineRoutes, type DataOf } from 'espalier';
import { cached, deferred } from 'espalier/data';
import { BehaviorSubject, of, type Observable } from 'rxjs';
import { typeOf } from '../expect.js';

interface Store {
  subscribe(listener: (count: number) => void): () => void;
  set(count: number): void;
}
interface Plan {
  name: string;
  subscribe(): Promise<void>;
}
declare class Feed {
  subscribe(observer: { next(value: string): void }): { unsubscribe(): void };
  close(): void;
}
declare const store: Store;
declare const plan: Plan;
declare const onlySubscribe: { subscribe(observer: { next(value: Date): void }): { unsubscribe(): void } };

const routes = defineRoutes([
  {
    path: 'a',
    component: 'x-view',
    resolve: {
      store: () => store,
      plan: async () => plan,
      feed: () => new Feed(),
      flag: () => ({ subscribe: true }),
      cachedStore: cached(() => store),
      laterPlan: deferred(() => plan),
      observable: () => of(1),
      subject: () => new BehaviorSubject('a'),
      onlySubscribe: () => onlySubscribe,
      cachedOnlySubscribe: cached(() => onlySubscribe),
      laterSubject: deferred(cached(() => new BehaviorSubject('a'))),
      emittedStore: () => of(store),
      emittedPromise: () => of(Promise.resolve(1)),
      promisedObservable: async () => of(1),
    },
  },
]);

typeOf<DataOf<'/a', { routes: typeof routes }>>(null!).is<{
  store: Store;
  plan: Plan;
  feed: Feed;
  flag: { subscribe: boolean };
  cachedStore: Store;
  laterPlan: Promise<Plan>;
  observable: number;
  subject: string;
  onlySubscribe: Date;
  cachedOnlySubscribe: Date;
  laterSubject: Promise<string>;
  emittedStore: Store;
  emittedPromise: number;
  promisedObservable: Observable<number>;
}>();
