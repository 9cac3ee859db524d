import { createRouter, memoryHistory, RedirectCommand } from 'espalier';
import { hydrate, loadPage, requestHistory } from 'espalier/ssr';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { awkwardText, check } from '../support/properties.js';
import { page, redirect, snapshotOf } from '../support/router.js';

afterEach(() => vi.restoreAllMocks());

const load = (url, routes, base) => loadPage(createRouter({ routes, history: requestHistory(url, base) }));
const clientAt = (url, routes) => createRouter({ routes, history: memoryHistory(url) });
const resolving = (value) => [page('a', 'a', { resolve: { value } })];
const guarded = (path, guard) => page(path, path, { canActivate: [(_route, _state, { router }) => guard(router)] });

const routes = [
  page('', 'home', { pathMatch: 'full' }),
  page('a/:rest*', 'a'),
  redirect('old', 'a'),
  guarded('guarded', (router) => router.createUrlTree('/a?from=é')),
  guarded('navigates', (router) => (router.navigate('/a'), false)),
  guarded('rewrites', (router) => new RedirectCommand(router.parseUrl('/a'), { skipLocationChange: true })),
  guarded('refuses', () => false),
  guarded('throws', () => JSON.parse('{')),
  guarded('loops', (router) => router.parseUrl('/loops')),
  page('query', 'query', { parseQuery: () => JSON.parse('{') }),
  page('docs/**', 'docs'),
  page('teapot', 'teapot', { data: { httpStatus: 418 } }),
  page('cms', 'cms', { children: [page('**', 'article', { data: { httpStatus: 200 } })] }),
  page('shop', 'shop', { children: [page('**', 'missing')] }),
];

test.for(
  [
    ['/base', 200],
    ['/base/a/', 200],
    ['/base//a/%7e/(x)?q=a+b&r', 200],
    ['http://example.invalid/base/a', 200],
    ['/base/old', 302, '/base/a'],
    ['/base/guarded', 302, '/base/a?from=%C3%A9'],
    ['/base/navigates', 302, '/base/a'],
    ['/base/rewrites', 200],
    ['/base/refuses', 403],
    ['/base/throws', 500],
    ['/base/loops', 500],
    ['/base/query', 400],
    ['/base/docs/x/y', 200],
    ['/base/teapot', 418],
    ['/base/cms/x', 200],
    ['/base/shop/x', 404],
    ['/base/nowhere', 404],
    ['/a', 404],
    [`/base/a/${'x/'.repeat(50_000)}`, 414],
  ].map(([url, ...rest]) => [url.slice(0, 40), url, ...rest]),
)('%s', async ([, url, status, location]) => {
  expect(await load(url, routes, '/base/')).toMatchObject({ status, location });
});

test('whatever is requested, the answer is a page or a path on this site that does not redirect again', async () => {
  const table = [redirect('go/:rest*', '/:rest'), page('**', 'any')];
  await check(
    fc.asyncProperty(fc.constantFrom('/', '/go/', '//'), awkwardText(), async (start, text) => {
      const { location = '/' } = await load(start + text, table);
      expect(location).toMatch(/^\/(?![/\\])[!-~]*$/);
      expect((await load(location, table)).location).toBeUndefined();
    }),
    1000,
  );
});

test('the server gets the error as it was thrown, and the client does not', async () => {
  const error = new Error('password');
  const { errors, data } = await load(
    '/a',
    resolving(() => Promise.reject(error)),
  );
  expect(errors).toEqual([error]);
  expect(data).not.toContain('password');
});

async function sendAndReceive(value) {
  const { data } = await load(
    '/a',
    resolving(() => [value]),
  );
  expect(data).not.toMatch(/[<>&\u2028\u2029]/);
  const router = clientAt(
    '/a',
    resolving(() => expect.fail('The resolver ran again.')),
  );
  expect(await hydrate(router, data)).toBe(true);
  return snapshotOf(router, 'a').data.value[0];
}

test('data arrives as it was', async () => {
  const key = fc.oneof(fc.constantFrom('$', 'value', '__proto__', '</script>'), awkwardText());
  const values = fc.anything({ key, withBigInt: true, withDate: true, withMap: true, withSet: true });
  await check(
    fc.asyncProperty(values, async (value) => void expect(await sendAndReceive(value)).toEqual(value)),
    500,
  );

  const received = await sendAndReceive(JSON.parse('{ "__proto__": { "isAdmin": true }, "text": "<!--\u2028" }'));
  expect([Object.keys(received), received.isAdmin]).toEqual([['__proto__', 'text'], undefined]);
});

const circle = {};
circle.self = circle;

test.for([
  [{ list: [() => {}] }, '"value.list[0]" in the resolved data of "/a" is a function'],
  [Symbol(), 'is a symbol'],
  [{ [Symbol()]: 1 }, 'is an object with a symbol as a key'],
  [{ link: new URL('https://example.invalid') }, '"value.link" in the resolved data of "/a" is an instance of URL'],
  [circle, '"value.self" in the resolved data of "/a" is a circular reference'],
])('data that cannot be rebuilt is refused: %#', async ([value, message]) => {
  await expect(
    load(
      '/a',
      resolving(() => value),
    ),
  ).rejects.toThrow(message);
});

test.for([
  ['no text', () => null, '/a', 0],
  ['damaged text', (data) => data.slice(1), '/a', 1],
  ['another version', (data) => data.replace('"version":1', '"version":2'), '/a', 1],
  ['an unknown kind of value', (data) => data.replace('"server"', '{"$":"Set"}'), '/a', 1],
  ['another URL', (data) => data, '/a?other', 0],
  ['the data of an older table', (data) => data.replace('"value"', '"old"'), '/a', 0],
])('with %s the resolvers run, and the markup is not to be hydrated', async ([, change, url, complaints]) => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  const { data } = await load(
    '/a',
    resolving(() => 'server'),
  );
  const router = clientAt(
    url,
    resolving(() => 'client'),
  );
  expect(await hydrate(router, change(data))).toBe(false);
  expect(snapshotOf(router, 'a').data.value).toBe('client');
  expect(logged.mock.calls.map(([error]) => error.code)).toEqual(Array(complaints).fill('unreadable-data'));
});

test("a route that canMatch chooses only on the client does not get its twin's data", async () => {
  const twins = (isAdmin) => [
    page('a', 'admin', { canMatch: [() => isAdmin], resolve: { value: () => 'for admins' } }),
    page('a', 'guest', { resolve: { value: () => 'for guests' } }),
  ];
  const router = clientAt('/a', twins(true));
  expect(await hydrate(router, (await load('/a', twins(false))).data)).toBe(false);
  expect(snapshotOf(router, 'admin').data.value).toBe('for admins');
});

test('a retry after a failure on the server runs the resolver', async () => {
  const { data } = await load(
    '/a',
    resolving(() => JSON.parse('{')),
  );
  const router = clientAt(
    '/a',
    resolving(() => 'client'),
  );
  expect(await hydrate(router, data)).toBe(true);
  await router.reload();
  expect(snapshotOf(router, 'a').data.value).toBe('client');
});
