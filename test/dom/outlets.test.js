import { expect, test } from 'vitest';
import { expectText, go, textOf, useEmptyApp } from './support.js';

const open = useEmptyApp();

test('outlets nest, have names, and work inside closed shadow roots', async () => {
  const page = await open('/app/(a//side:chat)', () => {
    customElements.define(
      'app-shell',
      class extends HTMLElement {
        constructor() {
          super();
          window.shadow = this.attachShadow({ mode: 'closed' });
          shadow.innerHTML = '<espalier-outlet></espalier-outlet><espalier-outlet name="side"></espalier-outlet>';
        }
      },
    );
    const children = [
      { path: 'a', component: view('a') },
      { path: 'b', component: view('b') },
      { path: 'chat', outlet: 'side', component: view('chat') },
    ];
    return boot([{ path: 'app', component: 'app-shell', children }]);
  });
  const contents = () => page.evaluate(() => [...shadow.children].map((outlet) => outlet.textContent));
  expect(await contents()).toEqual(['a', 'chat']);
  await go(page, '/app/(b//side:chat)');
  expect(await contents()).toEqual(['b', 'chat']);
  await go(page, '/app/b');
  expect(await contents()).toEqual(['b', '']);
  expect(await page.evaluate('built')).toEqual(['a', 'chat', 'b']);
});

test('a view is built once while its route stays, is told of changes, and is told of its end', async () => {
  const page = await open('/products', () => {
    function products(route, { signal }) {
      built.push('built');
      signal.addEventListener('abort', () => built.push('destroyed'));
      route.params.subscribe(({ category = 'all' }) => built.push(category));
      return document.createTextNode('products');
    }
    return boot([{ path: 'products/:category?', component: products }]);
  });
  for (const url of ['/products/hats', '/products/shoes', '/']) await go(page, url);
  expect(await page.evaluate('built')).toEqual(['built', 'all', 'hats', 'shoes', 'destroyed']);
  expect(await textOf(page)).toBe('');
});

test('only declared inputs are set, and a missing one gets its default back', async () => {
  const page = await open('/u/7;hidden=1?tab=posts&id=query&innerHTML=%3Cimg%3E&route=x&secret=x', () => {
    class UserView extends HTMLElement {
      static routeInputs = ['id', 'tab', 'user'];
      tab = 'about';
      secret = 'kept';
    }
    customElements.define('user-view', UserView);
    return boot([{ path: 'u/:id', component: UserView, resolve: { user: ({ params }) => `user ${params.id}` } }]);
  });
  const properties = () =>
    page.$eval('user-view', (v) => [v.id, v.tab, v.user, v.secret, v.innerHTML, v.hidden, v.route === routeOf(v)]);
  expect(await properties()).toEqual(['7', 'posts', 'user 7', 'kept', '', false, true]);
  await go(page, '/u/8?user=forged');
  expect(await properties()).toEqual(['8', 'about', 'user 8', 'kept', '', false, true]);
});

test('canDeactivate is given the element', async () => {
  const page = await open('/form', () =>
    boot([{ path: 'form', component: view('form', '<input>'), canDeactivate: [(form) => !form.firstChild.value] }]),
  );
  await page.fill('input', 'draft');
  expect(await go(page, '/')).toBe(false);
  await page.fill('input', '');
  expect(await go(page, '/')).toBe(true);
});

test('an outlet that comes late shows its view, one that moves keeps it, and unmounting empties it', async () => {
  const page = await open('/a', () => boot([{ path: 'a', component: view('a') }], { markup: '<main></main>' }));
  await page.evaluate(() => document.body.append(document.createElement('espalier-outlet')));
  await page.evaluate(() => document.querySelector('main').append(document.querySelector('espalier-outlet')));
  expect([await page.innerText('main'), await page.evaluate('built')]).toEqual(['a', ['a']]);
  await page.evaluate('unmount()');
  expect(await textOf(page)).toBe('');
});

test('a second router can run inside a view of the first', async () => {
  const page = await open('/a', () => {
    function widget() {
      const element = view('widget', '<a href="/two">Next</a> <espalier-outlet></espalier-outlet>')();
      const routes = ['one', 'two'].map((path) => ({ path, component: view(path) }));
      const inner = createRouter({ routes, history: memoryHistory('/one') });
      mountRouter(inner, element);
      inner.start();
      return element;
    }
    return boot([{ path: 'a', component: widget }]);
  });
  await expectText(page, 'Next one');
  await page.click('a');
  await expectText(page, 'Next two');
  expect(await page.evaluate('router.url')).toBe('/a');
});

test('a pending view hides the old one, which comes back whole if the navigation is refused', async () => {
  const page = await open('/form', () => {
    const ask = () => new Promise((resolve) => (window.answer = resolve));
    const pendingComponent = view('wait', 'Loading<espalier-outlet></espalier-outlet>');
    return boot([
      { path: 'form', component: view('form', 'Form <input>') },
      { path: 'slow', component: view('slow'), canActivate: [ask], pendingComponent },
    ]);
  });
  await page.fill('input', 'draft');
  await page.evaluate('void router.navigateByUrl("/slow")');
  await expectText(page, 'Loading');
  await page.evaluate('answer(false)');
  await expectText(page, 'Form');
  expect(await page.inputValue('input')).toBe('draft');
});

test('a keepAlive view comes back with its input and its scroll', async () => {
  const page = await open('/app/list', () => {
    const list = view('list', '<input><div style="height:50px;overflow:auto"><p style="height:900px">List</p></div>');
    const children = [{ path: 'list', component: list, keepAlive: true }];
    return boot([
      { path: 'app', component: view('app', '<espalier-outlet></espalier-outlet>'), children },
      { path: 'away', component: view('away') },
    ]);
  });
  await page.fill('input', 'hats');
  await page.$eval('#list div', (box) => (box.scrollTop = 300));
  await go(page, '/away');
  await expectText(page, 'away');
  await go(page, '/app/list');
  expect([await page.inputValue('input'), await page.$eval('#list div', (box) => box.scrollTop)]).toEqual([
    'hats',
    300,
  ]);
  expect(await page.evaluate('built')).toEqual(['app', 'list', 'away']);
});

test('an error view gets the error and a retry', async () => {
  const page = await open('/report', () => {
    let attempts = 0;
    const errorComponent = (_route, { error, retry }) =>
      Object.assign(document.createElement('button'), { textContent: error.message, onclick: retry });
    const data = () => (++attempts < 3 ? Promise.reject(new Error(`Failure ${attempts}`)) : 'fine');
    return boot([{ path: 'report', component: view('report'), resolve: { data }, errorComponent }]);
  });
  for (const text of ['Failure 1', 'Failure 2']) {
    await expectText(page, text);
    await page.click('button');
  }
  await expectText(page, 'report');
});

test('a view that cannot be built shows an error, and the router goes on', async () => {
  const page = await open('/throws', () =>
    boot([
      { path: 'throws', component: () => JSON.parse('{') },
      { path: 'undefined-tag', component: 'no-such-tag', errorComponent: (_route, { error }) => new Text(error.code) },
      { path: 'fine', component: view('fine') },
    ]),
  );
  expect(await textOf(page)).toBe('This page could not be loaded. Try again');
  await go(page, '/undefined-tag');
  expect(await textOf(page)).toBe('invalid-view');
  await go(page, '/fine');
  expect(await textOf(page)).toBe('fine');
});

test('a view that threw is built again on a retry', async () => {
  const page = await open('/flaky', () => boot([{ path: 'flaky', component: () => window.mended() }]));
  await page.evaluate('window.mended = view("mended")');
  await page.click('button');
  await expectText(page, 'mended');
});

test.for([
  ['/nowhere', 'This page does not exist. Try again'],
  ['/private', 'You cannot open this page. Try again'],
])('a first load of %s is not blank', async ([url, text]) => {
  const page = await open(url, () =>
    boot([{ path: 'private', component: view('private'), canActivate: [() => false] }]),
  );
  expect(await page.getByRole('alert').innerText()).toBe(text);
});
