import { createRouter, memoryHistory } from 'espalier';
import { afterEach, expect, test, vi } from 'vitest';
import { page, routerAt } from '../support/router.js';

const create = (routes) => () => createRouter({ routes, history: memoryHistory() });
const nested = (route) => [{ path: 'app', children: [{ path: '', children: [page('fine', 'Fine'), route] }] }];

afterEach(() => vi.unstubAllEnvs());

test.for([
  [undefined, /"\/app".*entry 1 is undefined.*import cycle/],
  [[], /"\/app".*entry 1 is an array. Spread it/],
  [{ component: 'X' }, /"\/app".*entry 1 has no path/],
  [{ path: 'a', redirectTo: 'b', children: [] }, /"\/app\/a".*both redirectTo and children. Make the redirect a child/],
  [{ path: 'a', redirectTo: 'b', canActivate: [] }, /"\/app\/a".*both redirectTo and canActivate/],
  [{ path: 'a', matcher: () => null }, /both path and matcher/],
  [{ path: 'a', children: [], loadChildren: () => [] }, /both children and loadChildren/],
  [{ path: 'a', children: {} }, /"\/app\/a".*routes are an object. Give an array/],
  [{ path: '', redirectTo: 'b' }, /"\/app".*Add pathMatch: 'full'/],
  [{ path: '/a' }, /"\/app\/a".*Remove the leading slash/],
  [{ path: 'a', pathMatch: 'exact' }, /pathMatch is unknown/],
  [{ path: ':id/x/{:id}.pdf' }, /"\/app\/:id\/x\/{:id}.pdf".*:id stands twice.*Rename one/],
  [{ path: 'a/:' }, /has no name/],
  [{ path: 'a/../b' }, /never leaves "." or ".."/],
  [{ path: 'a/:id(\\d+' }, /"\/app\/a\/:id\(.*never closed. Write :name/],
  [{ path: 'a/:id(+)' }, /not a valid regular expression/],
  [{ path: 'a/*' }, /no meaning. Write/],
  [{ path: 'search?q=1' }, /no meaning/],
  [{ path: 'a{b}' }, /braces must hold one param/],
  [{ path: '**/a/**' }, /\*\* stands twice/],
  [{ path: 'a', canActivate: () => true }, /canActivate is a function. Give an array/],
  [{ path: 'a', canMatch: [undefined] }, /canMatch\[0\] is undefined/],
  [{ path: 'a', resolve: { user: class {} } }, /resolve.user is a class.*context/],
  [{ path: 'a', canLoad: [() => false] }, /canLoad is not supported. Use canMatch/],
  [{ path: 'a', runGuardsAndResolvers: 'never' }, /runGuardsAndResolvers is unknown/],
])('%j is refused', ([route, message]) => {
  expect(create(nested(route))).toThrow(message);
  expect(create(nested(route))).toThrow(expect.objectContaining({ name: 'RouterError', code: 'invalid-route' }));
});

test('a lazy table is checked when it arrives, under its full path', async () => {
  const router = await routerAt('/', nested({ path: 'lazy', loadChildren: async () => [page(':a/:a', 'X')] }));
  await expect(router.navigateByUrl('/app/lazy')).rejects.toThrow(/"\/app\/lazy\/:a\/:a".*twice/);
});

test('resetConfig refuses a wrong table and keeps the old one', async () => {
  const router = await routerAt('/', [page('a', 'A')]);
  expect(() => router.resetConfig([null])).toThrow(/entry 0 is null/);
  expect(await router.navigateByUrl('/a')).toBe(true);
});

test('a missing table or history is named', () => {
  expect(create(undefined)).toThrow(/routes are undefined/);
  expect(() => createRouter({ routes: [] })).toThrow(/`history` must be browserHistory\(\)/);
  expect(() => createRouter({ routes: [], history: memoryHistory })).toThrow(/`history` must be/);
});

test('a message cannot act on a terminal', () => {
  expect(create([{ path: '\x1b[2J*' }])).toThrow('"/\\x1b[2J*"');
});

test('in production an error keeps its code and details', async () => {
  vi.stubEnv('NODE_ENV', 'production');
  const router = await routerAt('/', []);
  await expect(router.navigateByUrl('/a')).rejects.toMatchObject({
    code: 'no-match',
    message: '[espalier:no-match] /a',
  });
});
