import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { page, routerAt, snapshotOf, viewsOf } from '../support/router.js';

async function viewsAt(url, routes, options) {
  const router = await routerAt('/', routes, options);
  const state = await router.match(url);
  return state && viewsOf({ state });
}

test.for([
  ['user/:id?', '/user', {}],
  ['user/:id?', '/user/7', { id: '7' }],
  ['user/:id?', '/user/7/8', null],
  ['user/:id?/edit', '/user/edit', {}],
  ['user/:id?/edit', '/user/edit/edit', { id: 'edit' }],
  [':a?/:b?', '/1', { a: '1' }],
  [':a(\\d+)?/:b?', '/x', { b: 'x' }],
  ['f/:file-name?', '/f/x', { 'file-name': 'x' }],
  ['f/:name.pdf', '/f/x', { 'name.pdf': 'x' }],
  ['browse/:path*', '/browse', {}],
  ['browse/:path*', '/browse/a/b%20c', { path: 'a/b c' }],
  ['browse/:path+', '/browse', null],
  [':a*/x/:b*', '/1/x/2/x/3', { a: '1/x/2', b: '3' }],
  [':ids(\\d+)+/:rest*', '/1/2/a/3', { ids: '1/2', rest: 'a/3' }],
  ['u/:id(\\d+)', '/u/12', { id: '12' }],
  ['u/:id(\\d+)', '/u/12a', null],
  ['u/:id(\\d+)', '/u/12%0A', null],
  [':lang(en|fr)?/a', '/french/a', null],
  [':x([^/)]+)/a', '/b/a', { x: 'b' }],
  [':x((a|b){2}\\))', '/ab%29', { x: 'ab)' }],
  [':x(\\p{L}+)', '/%C3%A9t%C3%A9', { x: 'été' }],
  ['@{:handle}', '/@ann', { handle: 'ann' }],
  ['@{:handle}', '/@', null],
  ['@:handle', '/@ann', null],
  ['{:name}.pdf', '/v1.2.pdf', { name: 'v1.2' }],
  ['{:name}.pdf', '/v1xpdf', null],
  ['{:a}-{:b}-{:c}', '/1-2-3-4', { a: '1', b: '2', c: '3-4' }],
  ['{:slug}-{:id(\\d+)}', '/a-1-b-22', { slug: 'a-1-b', id: '22' }],
  ['v{:major((\\d)+)}.{:minor(\\d+)}', '/v10.2', { major: '10', minor: '2' }],
  ['c\\+\\+/:topic', '/c%2B%2B/x', { topic: 'x' }],
  ['**', '/a/b', {}],
  ['docs/**', '/docs', {}],
  [':section/**/:last', '/a/b/c/d', { section: 'a', last: 'd' }],
  ['docs/**/edit', '/docs/a/edit/x', null],
  ['a/', '/a', {}],
  ['/a', '/a/', {}],
  ['u/:id', '/u/7;id=9;tab=a', { id: '7', tab: 'a' }],
  ['u/:id(\\d+)?', '/u;id=x', {}],
  ['u/:__proto__', '/u/7', JSON.parse('{"__proto__":"7"}')],
])('%s on %s gives %j', async ([path, url, params]) => {
  // Some of these paths get a warning, which spellings.test.js checks.
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  expect(await viewsAt(url, [page(path, 'View')])).toEqual(params && { View: params });
});

describe('giving segments back', () => {
  const routes = [page('repo/:path*', 'Repo', { children: [page('blob/:file', 'Blob', { canMatch: [() => true] })] })];

  test('a rest param takes all if the route can end there', async () => {
    expect(await viewsAt('/repo/a/blob/x', routes)).toEqual({ Repo: { path: 'a/blob/x' } });
  });

  test('a constrained one leaves the rest to the children', async () => {
    const constrained = [{ ...routes[0], path: 'repo/:path(\\d)*' }];
    expect((await viewsAt('/repo/1/2/blob/x', constrained)).Blob).toEqual({ path: '1/2', file: 'x' });
  });

  test('a param that does not parse is given back', async () => {
    const user = page('user/:id?', 'User', { parseParams: { id: Number }, children: [page('posts', 'Posts')] });
    expect(await viewsAt('/user/posts', [user])).toEqual({ User: {}, Posts: {} });
    expect(await viewsAt('/user/7/posts', [user])).toEqual({ User: { id: 7 }, Posts: { id: 7 } });
  });
});

describe('an optional prefix', () => {
  const routes = [
    {
      path: ':lang(en|fr)?',
      children: [page('', 'Home'), page('news', 'News'), page('chat', 'Chat', { outlet: 'side' }), page('**', 'Lost')],
    },
  ];

  test.for([
    ['/', { Home: {} }],
    ['/fr', { Home: { lang: 'fr' } }],
    ['/(side:chat)', { Home: {}, Chat: {} }],
    ['/news(side:chat)', { News: {}, Chat: {} }],
    ['/fr/(news//side:chat)', { News: { lang: 'fr' }, Chat: { lang: 'fr' } }],
    ['/fr/news(side:chat)', { News: { lang: 'fr' }, Chat: { lang: 'fr' } }],
    ['/news(nosuch:x)', { Lost: {} }],
  ])('%s', async ([url, views]) => {
    expect(await viewsAt(url, routes)).toEqual(views);
  });
});

test('letter case can be ignored in literals, constraints and links', async () => {
  const routes = [page('About/:lang(en|fr)/v{:n}', 'About')];
  expect(await viewsAt('/aBOUT/FR/V2b', routes)).toBeNull();
  const router = await routerAt('/aBOUT/FR/V2b', routes, { caseSensitive: false });
  expect(viewsOf(router)).toEqual({ About: { lang: 'FR', n: '2b' } });
  expect(router.isActive('/about')).toBe(true);
});

test('one array of children serves in several places, even inside itself, and is never written to', async () => {
  const folders = [];
  folders.push(Object.freeze({ path: ':name', component: 'Folder', children: folders }));
  const routes = Object.freeze(['a', 'b'].map((path) => Object.freeze({ path, children: Object.freeze(folders) })));
  expect(await viewsAt('/a/1/2/3', routes)).toEqual({ Folder: { name: '3' } });
  expect(await viewsAt('/b/1', routes)).toEqual({ Folder: { name: '1' } });
});

test('state.params merges every outlet, and the page wins a clash', async () => {
  const router = await routerAt('/mail/in/1(side:chat/ops/2)', [
    page('mail/:box/:id', 'Mail'),
    page('chat/:room/:id', 'Chat', { outlet: 'side' }),
  ]);
  expect(router.state.params).toEqual({ box: 'in', room: 'ops', id: '1' });
  expect(snapshotOf(router, 'Chat').paramMap.get('id')).toBe('2');
});

describe('the work stays small', () => {
  test('a lookup does not touch the routes that cannot fit', async () => {
    let reads = 0;
    const counted = (route) => new Proxy(route, { get: (target, key) => (reads++, target[key]) });
    const routes = Array.from({ length: 5000 }, (_, n) => counted(page(`:lang?/s${n}/:id`, `S${n}`)));
    const router = await routerAt('/s0/1', routes);
    reads = 0;
    await router.navigateByUrl('/fr/s4999/1');
    expect(viewsOf(router)).toEqual({ S4999: { lang: 'fr', id: '1' } });
    expect(reads).toBeLessThan(100);
  });

  // Each of these would run for ages if backtracking were exponential.
  test.for(['?', '*'])('40 stacked :p%s params, in one path and nested', async (modifier) => {
    const names = Array.from({ length: 40 }, (_, n) => `:p${n}${modifier}`);
    const url = `${'/a'.repeat(30)}/(nosuch:x)`;
    expect(await viewsAt(url, [page(`${names.join('/')}/end`, 'View')])).toBeNull();

    const guard = vi.fn(() => true);
    const nested = names.reduce((children, path) => [{ path, children, canMatch: [guard] }], [page('end', 'View')]);
    expect(await viewsAt(url, nested)).toBeNull();
    expect(guard.mock.calls.length).toBeLessThan(2 * 40 * 31);
  });

  test('many params in one segment', async () => {
    expect(await viewsAt(`/${'-'.repeat(90_000)}`, [page('{:a}-{:b}-{:c}-{:d}-{:e}.pdf', 'View')])).toBeNull();
  });

  test('1,000 segments match, and 1,001 are refused', async () => {
    const routes = [page(':path*', 'View')];
    expect((await viewsAt('/a'.repeat(1000), routes)).View.path).toHaveLength(1999);
    await expect(viewsAt('/a'.repeat(1001), routes)).rejects.toThrow(/url-limit.*1000 segments/);
  });
});

test.for([
  [{ path: 'u/:id', parseParams: { id: Number } }, '/u/7', { id: 7 }],
  [{ path: 'u/:id(\\d+)?' }, '/u', {}],
  [{ path: 'u{:id}' }, '/u7', { id: '7' }],
  [{ matcher: ([id]) => ({ consumed: [id], posParams: { id } }) }, '/7', { id: '7' }],
])("a child's matrix param does not stand in for the path param of %j", async ([parent, url, params]) => {
  const router = await routerAt(`${url}/posts;id=x;sort=new`, [{ ...parent, children: [{ path: 'posts' }] }]);
  const child = router.state.root.firstChild.firstChild;
  expect([child.params, router.state.params]).toEqual([
    { ...params, sort: 'new' },
    { ...params, sort: 'new' },
  ]);
  expect(child.url[0].parameters.id).toBe('x');
});
