import type { LiveRoute } from 'espalier';
import { invalidate, refreshOf, setCached } from 'espalier/data';
import { useRouteData, useRouter } from 'espalier/react';
import { useRouteData as useVueRouteData } from 'espalier/vue';
import { use } from 'react';
import { typeOf } from '../expect.js';
import type { Item } from './api.js';
import { cachedLater, item, loose, redirecting, typed } from './resolvers.js';
import { router } from './routes.js';

typeOf(useRouteData('/items')).is<{ loose: Item[]; annotated: Item[]; mixed: Item[] }>();
typeOf(useRouteData('/items/:id')).is<{
  item: Item;
  named: Item;
  typed: Item;
  declared: Item;
  declaredLoosely: string[];
  redirecting: string[];
  redirectingTyped: Item;
  later: Promise<Item>;
  laterTyped: Promise<Item>;
  laterCached: Promise<Item>;
  cachedLater: Promise<Item>;
}>();
typeOf(useRouteData('/inline/:id')).is<{
  bare: string[];
  loose: Item[];
  annotated: Item;
  whole: Item[];
  mixed: Item[];
  later: Promise<string[]>;
  laterAtOnce: Promise<number>;
  laterTwice: Promise<string[]>;
  laterAnnotated: Promise<Item>;
  laterCached: Promise<Item[]>;
  cachedLater: Promise<Item[]>;
  observed: number;
  laterObserved: Promise<number>;
  redirecting: string[];
  laterRedirecting: Promise<string[]>;
}>();
typeOf(useRouteData('/lazy/:tab')).is<{ outside: Item[]; inline: Promise<string[]> }>();
typeOf(useRouteData('/items/:id/tips').ofParent).is<string[]>();
typeOf(use(useRouteData('/items/:id/tips').later)).is<Item>();
typeOf(useVueRouteData('/items/:id').value.laterCached).is<Promise<Item>>();

declare const live: LiveRoute<'/items/:id'>;
typeOf(live.data.value.item).is<Item>();
typeOf(refreshOf(live).value.isRefreshing).is<boolean>();

declare const edited: Item;
setCached(router, item, edited);
setCached(useRouter(), typed, edited, 'items');
setCached(live.router, cachedLater, (old) => ({ ...old, name: old.name.trim() }));
setCached(router, loose, (old) => [...old, edited]);
setCached(router, redirecting, (old) => (typeOf(old).is<string[]>(), old));
// error: is not assignable
setCached(router, item, { id: 1 });
// error: is not assignable
setCached(router, cachedLater, Promise.resolve(edited));

typeOf(invalidate(router, 'items')).is<Promise<void>>();
await invalidate(useRouter());
// error: is not assignable
await invalidate(router, ['items']);

await router.preload({ to: '/items/:id', params: { id: 7 } }, { data: true });
// error: Did you mean '"/items"'?
await router.preload({ to: '/itemz' }, { data: true });
