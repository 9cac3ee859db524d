// The page's small matcher beside the router itself, on random tables.

import { createRouter, memoryHistory } from 'espalier';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { outlineOf } from '../../src/vite/preload/outline.js';
import { lookUp } from '../../src/vite/preload/page/look-up.js';
import { readPath } from '../../src/vite/preload/page/read-path.js';
import { tablesOnly } from '../../src/vite/preload/prune.js';
import { mapOf } from '../../src/vite/preload/script.js';
import { check } from '../support/properties.js';

/** In these tables `loadChildren` is the table itself, whose file is `table`, and `loadComponent` is a file's name. */
const filesOf = (route, loader) => (route[loader] ? [loader === 'loadChildren' ? route.table : route[loader]] : []);

function mapsOf(table, { caseSensitive = true, queryOutlets = [] } = {}) {
  const outline = outlineOf(table, filesOf, caseSensitive);
  return [outline, tablesOnly(outline)].map((routes) => mapOf(routes, { caseSensitive, queryOutlets }));
}

const tablesFor = (map, url) => lookUp(map, url, readPath)[0].toSorted();
const lazy = (path, table, loadChildren = [{ path: '', component: 'page' }], more) => ({
  path,
  table,
  loadChildren,
  ...more,
});

async function tablesThatLoad(table, url) {
  const loaded = [];
  const real = (routes) =>
    routes.map(({ table: name, loadChildren, children, ...route }) => ({
      ...route,
      ...(children && { children: real(children) }),
      ...(loadChildren && { loadChildren: () => (loaded.push(name), real(loadChildren)) }),
    }));
  const state = await createRouter({ routes: real(table), history: memoryHistory() }).match(url);
  return state && loaded.toSorted();
}

const path = fc.constantFrom('a', 'b', 'c', 'a/b', '', '', ':x', ':x?', ':x(a|b)', 'a/:x*', ':x+', '**');
const routesOf = (depth) =>
  fc.array(
    fc.record({
      path,
      kind: fc.constantFrom('leaf', ...(depth ? ['children', 'loadChildren', 'loadChildren'] : [])),
      outlet: fc.constantFrom(undefined, undefined, undefined, 'side'),
      isFull: fc.constantFrom(false, false, false, true),
      below: depth ? routesOf(depth - 1) : fc.constant([]),
    }),
    { minLength: 1, maxLength: 4 },
  );
const tableOf = (drawn, name = 't') =>
  drawn.map(({ path, kind, outlet, isFull, below }, index) => ({
    path,
    ...(outlet && path !== '**' && { outlet }),
    ...(isFull && { pathMatch: 'full' }),
    ...(kind === 'leaf' ? { component: 'page' } : { [kind]: tableOf(below, name + index), table: name + index }),
  }));
const segments = fc.array(fc.constantFrom('a', 'b', 'c'), { minLength: 1, maxLength: 3 }).map((all) => all.join('/'));
const plainUrl = fc.oneof(
  fc.constant('/'),
  segments.map((text) => `/${text}`),
);

test('the map gives the tables that the router loads, with and without the routes that are left out', async () => {
  let compared = 0;
  await check(
    fc.asyncProperty(routesOf(2), fc.array(plainUrl, { minLength: 6, maxLength: 6 }), async (drawn, urls) => {
      const table = tableOf(drawn);
      const maps = mapsOf(table);
      for (const url of urls) {
        // Some of the tables are not valid.
        const loaded = await tablesThatLoad(table, url).catch(() => null);
        if (!loaded) continue;
        if (loaded.length) compared++;
        const [full, pruned] = maps.map((map) => tablesFor(map, url));
        expect(full).toEqual(expect.arrayContaining(loaded));
        expect(pruned).toEqual(full);
        // Where the primary outlet fails, the router does not go on to the default routes of the others.
        if (!JSON.stringify(table).includes('side')) expect(full).toEqual(loaded);
      }
    }),
    300,
  );
  expect(compared).toBeGreaterThan(200);
});

const TABLE = [
  { path: '', pathMatch: 'full', redirectTo: 'shop' },
  { path: 'old/:id', redirectTo: '/shop/items/:id' },
  { path: 'loop', redirectTo: '/loop' },
  { path: 'shop/cart', component: 'cart' },
  lazy('shop', 'shop', [
    { path: '', component: 'home' },
    lazy('items', 'items', [lazy(':id(\\d+)', 'item'), { path: ':name', component: 'search' }]),
    lazy('help', 'inner-help', undefined, { outlet: 'side' }),
  ]),
  lazy('café', 'café'),
  lazy('chat', 'chat', [lazy(':room', 'room')], { outlet: 'side' }),
  { path: '', children: [lazy('news', 'news'), lazy('tip', 'tip', undefined, { outlet: 'pop' })] },
];

test.for([
  ['/', 'shop'],
  ['/old/7', 'item items shop'],
  ['/shop/cart', ''],
  ['/shop/items/pear', 'items shop'],
  ['/shop;a=1//items/7/?q=/caf#x', 'item items shop'],
  ['/caf%C3%A9', 'café'],
  ['/shop/items/7(side:chat/1)', 'chat item items room shop'],
  ['/shop/(items/7//side:help)', 'inner-help item items shop'],
  ['/shop/(side:help)(side:chat/1)', 'chat inner-help room shop'],
  ['/news(pop:tip//side:chat/1)', 'chat news room tip'],
])('%s needs "%s"', async ([url, names]) => {
  const expected = names.split(' ').filter(Boolean);
  expect(await tablesThatLoad(TABLE, url)).toEqual(expected);
  for (const map of mapsOf(TABLE)) expect(tablesFor(map, url)).toEqual(expected);
});

test.for(['/loop', '/%', '/((', '/))', '/(:)', `/${'x/'.repeat(900)}`])('URL %# needs nothing', (url) => {
  for (const map of mapsOf(TABLE)) expect(tablesFor(map, url).filter((name) => name !== 'shop')).toEqual([]);
});

test('an outlet in the query opens at the deepest level that has a route for it', () => {
  for (const map of mapsOf(TABLE, { queryOutlets: ['side'] })) {
    expect(tablesFor(map, '/shop?side=help')).toEqual(['inner-help', 'shop']);
    expect(tablesFor(map, '/shop/cart?side=chat%2F1')).toEqual(['chat', 'room']);
  }
});

test('case is ignored where the router ignores it', () => {
  expect(tablesFor(mapsOf(TABLE)[1], '/CAFÉ')).toEqual([]);
  expect(tablesFor(mapsOf(TABLE, { caseSensitive: false })[1], '/CAFÉ')).toEqual(['café']);
});

test('a guarded route hides what is below it and what it may shadow, and no more', () => {
  const canMatch = [() => true];
  const table = [
    lazy('', 'members', [lazy('inbox', 'inbox')], { canMatch }),
    lazy('inbox', 'guest-inbox'),
    lazy('login', 'login'),
  ];
  for (const map of mapsOf(table)) {
    expect(tablesFor(map, '/inbox')).toEqual([]);
    expect(tablesFor(map, '/login')).toEqual(['login']);
    expect(map[1]).toEqual(['guest-inbox', 'login']);
  }
});

test('a table may contain itself', () => {
  const folders = [{ path: '', component: 'list' }];
  folders.push(lazy(':name', 'folders', folders));
  expect(tablesFor(mapsOf([lazy('files', 'folders', folders)])[0], '/files/a/b/c')).toEqual(['folders']);
});
