import { describe, expect, test, vi } from 'vitest';
import { component, startApp } from './support.js';
import * as ng from '@angular/router';
import { injectLink, provideForgivingUrls, withPatterns } from 'espalier/angular';
import { provideOutletsInQuery } from 'espalier/angular/outlets';

const view = (path, name, rest) => ({ path, component: component(name), ...rest });
const shell = (canActivate = []) => [
  { path: 'old', redirectTo: 'list' },
  view('list', 'List', { canActivate }),
  view('board/:id', 'Board', { outlet: 'side', children: [view(':text', 'Note', { outlet: 'modal' })] }),
];
const table = (canActivate) => [
  { path: '', pathMatch: 'full', redirectTo: '/app/list' },
  view('about', 'About'),
  view('app', 'App', { children: shell(canActivate) }),
  view('lazy', 'Lazy', { loadChildren: async () => shell(canActivate) }),
];
const providers = [provideOutletsInQuery(['side', 'modal'])];
const start = (url, routes = withPatterns(table()), rest) => startApp(routes, { url, providers, ...rest });

test.for([
  ['/app/list?side=board/7&page=2', '/app/list?page=2&side=board/7'],
  ['/app/(list//side:board/7)?page=2', '/app/list?page=2&side=board/7'],
  ['/lazy/(list//side:board/7)?page=2', '/lazy/list?page=2&side=board/7'],
  ['/lazy/list?page=2&side=board/7&modal=a%20b', '/lazy/list?page=2&side=board/7&modal=a%20b'],
  ['/app/old?page=2&side=board/7', '/app/list?page=2&side=board/7'],
  ['/?side=board/7', '/app/list?side=board/7'],
])('%s opens as %s', async ([url, shown]) => {
  const guard = vi.fn(() => true);
  const app = await start(url, withPatterns(table([guard])));
  expect([app.router.url, app.location.path(), app.views().Board, app.errors]).toEqual([shown, shown, { id: '7' }, []]);
  expect(app.router.routerState.snapshot.root.queryParams).toEqual(shown.includes('page') ? { page: '2' } : {});
  expect(app.views().Note?.text).toBe(shown.includes('modal') ? 'a b' : undefined);
  expect(guard).toHaveBeenCalledOnce();
});

test('links spell the outlet in the query, whichever provider comes last', async () => {
  const template = `<a [routerLink]="['/app', { outlets: { primary: 'list', side: 'board/1' } }]"></a>
    <a [routerLink]="link({ outlets: { side: null } })"></a>
    <a [routerLink]="link({ to: '/lazy/list', outlets: { side: 'board/2' } })"></a><router-outlet />`;
  const app = await start('/app/list?side=board/7', undefined, {
    providers: [providers, provideForgivingUrls()],
    shell: { template, setUp: () => ({ link: injectLink() }) },
  });
  expect(Array.from(app.document.querySelectorAll('a'), (link) => link.getAttribute('href'))).toEqual([
    '/app/list?side=board/1',
    '/app/list',
    '/lazy/list?side=board/2',
  ]);
});

describe.for(['deferred', 'eager'])('with %s updates', (urlUpdateStrategy) => {
  test('a URL into a lazy table adds one entry', async () => {
    const app = await start('/about?side=x', undefined, { options: { urlUpdateStrategy } });
    expect(app.router.routerState.snapshot.root.queryParams).toEqual({ side: 'x' });
    await app.go('/lazy/list?side=board/7', { state: { from: 'about' } });
    expect([app.views().Board, app.location.getState().from]).toEqual([{ id: '7' }, 'about']);
    app.run(() => app.location.back());
    await expect.poll(() => app.router.url).toBe('/about?side=x');
    app.run(() => app.location.forward());
    await expect.poll(() => app.views().Board).toEqual({ id: '7' });
  });
});

test('a blocking first navigation ends with the outlet open', async () => {
  const app = await start('/lazy/list?side=board/7', undefined, {
    features: [ng.withEnabledBlockingInitialNavigation()],
  });
  expect(app.views().Board).toEqual({ id: '7' });
});

test('a lazy table that was not wrapped keeps its parentheses', async () => {
  const app = await start('/lazy/(list//side:board/7)', table());
  expect([app.router.url, app.views().Board]).toEqual(['/lazy/(list//side:board/7)', { id: '7' }]);
  await app.go('/app/(list//side:board/7)');
  expect(app.router.url).toBe('/app/list?side=board/7');
});
