import { expect, test } from 'vitest';
import { expectLogged, expectText, go, useBinding } from '../bindings/support.js';

const openApp = useBinding('react');

/** `setUp` gets React and the binding, and gives the routes, with the app around the outlet if it needs one. */
const open = (path, setUp) =>
  openApp(
    path,
    `async () => {
      const { h, createRoot, RouterProvider } = kit.api;
      const { routes, App, ...options } = (${setUp})(kit.api);
      window.router = createRouter({ routes, history: browserHistory(), ...options });
      window.root = createRoot(document.body.appendChild(document.createElement('div')));
      root.render(h(RouterProvider, { router }, App && h(App)));
      await new Promise((resolve) => router.events.subscribe(({ type }) => type === 'NavigationEnd' && resolve()));
    }`,
  );

test('of 2,000 links only those that change render, and opening a panel does not render the page', async () => {
  const page = await open('/items/0', ({ h, Link, Outlet, Profiler, useParams }) => {
    window.renders = [];
    const counted = (id, child) => h(Profiler, { id: String(id), key: id, onRender: () => renders.push(id) }, child);
    const targets = [(id) => `/items/${id}`, (id) => ({ to: '/items/:id', params: { id } }), (id) => ['/items', id]];
    const Item = () => h('p', null, useParams().id);
    function App() {
      renders.push('app');
      const links = Array.from({ length: 2000 }, (_, id) => counted(id, h(Link, { to: targets[id % 3](id) }, id)));
      return [...links, counted('page', h(Outlet)), counted('side', h(Outlet, { name: 'side' }))];
    }
    const routes = [
      { path: 'items/:id', component: Item },
      { path: 'chat', outlet: 'side', component: () => 'chat' },
    ];
    return { routes, App };
  });
  const rendersOf = async (url) => {
    await page.evaluate('renders.length = 0');
    await go(page, url);
    return page.evaluate('[...new Set(renders)]');
  };
  expect(await rendersOf('/items/1000')).toEqual([0, 1000, 'page']);
  expect(await rendersOf('/items/1000?sort=name')).toEqual([]);
  // A string is the whole URL. The other two forms keep the panel open, so their href changes.
  const changed = Array.from({ length: 2000 }, (_, id) => id).filter((id) => id % 3);
  expect(await rendersOf('/items/1000(side:chat)?sort=name')).toEqual([...changed, 'side']);
});

test('a link whose target is written in place does not render with its parent', async () => {
  const page = await open('/items/0', ({ h, Link, useParams }) => {
    window.renders = 0;
    // A link reads its class names in each render.
    const className = { toString: () => String(++renders) };
    const Item = () => [useParams().id, h(Link, { key: 1, className, to: { to: '/items/:id', params: { id: 9 } } })];
    return { routes: [{ path: 'items/:id', component: Item }] };
  });
  await go(page, '/items/1');
  await expectText(page, '1');
  expect(await page.evaluate('renders')).toBe(1);
});

test('a view gets only the props that it declares, and no element around it', async () => {
  const query = 'tab=posts&id=query&dangerouslySetInnerHTML=x&ref=x&key=x&children=x&style=x&__proto__=x';
  const page = await open(`/u/7;hidden=1?${query}`, ({ h }) => {
    const User = ({ ref, tab = 'about', ...rest }) => h('p', null, JSON.stringify({ ref: typeof ref, tab, ...rest }));
    User.routeInputs = ['id', 'tab', 'user', 'ref', 'key'];
    const Spread = (props) => h('p', props);
    const routes = [
      { path: 'u/:id', component: User, resolve: { user: ({ params }) => `user ${params.id}` } },
      { path: 'spread/:title', component: Spread },
    ];
    return { routes };
  });
  await expectText(page, '{"ref":"function","tab":"posts","id":"7","user":"user 7"}');
  await go(page, '/u/8?user=forged');
  await expectText(page, '{"ref":"function","tab":"about","id":"8","user":"user 8"}');
  await go(page, `/spread/x;hidden=1?${query}`);
  expect(await page.innerHTML('body > div')).toBe('<p></p>');
});

test('a link forwards its ref and props, and its onClick can prevent the navigation', async () => {
  const page = await open('/a', ({ h, Link }) => {
    const props = {
      ref: (a) => void (window.anchor = a),
      title: 'B',
      onClick: (e) => window.stays && e.preventDefault(),
    };
    const App = () => h(Link, { to: '/b', 'aria-current': 'step', ...props }, 'link');
    return { routes: [{ path: ':any', component: () => null }], App };
  });
  await page.evaluate('window.stays = true');
  await page.click('a');
  expect(await page.evaluate('[router.url, anchor.outerHTML]')).toEqual(['/a', '<a title="B" href="/b">link</a>']);
  await page.evaluate('window.stays = false');
  await page.click('a');
  expect(await page.evaluate('[router.url, anchor.ariaCurrent]')).toEqual(['/b', 'step']);
});

test('useNavigation, useRouterState, useRoute and useLink follow the router', async () => {
  const page = await open('/a', ({ h, Outlet, useLink, useNavigation, useRoute, useRouterState }) => {
    function App() {
      const { isActive, follow } = useLink('/slow#end');
      const text = `${useRouterState().url} ${useNavigation()?.url} ${isActive} `;
      return h('main', null, h('button', { onClick: follow }, text), h(Outlet));
    }
    const View = () => h('p', null, useRoute().fragment);
    const wait = () => new Promise((resolve) => (window.finish = resolve));
    return {
      routes: [
        { path: 'slow', component: View, resolve: { wait } },
        { path: 'a', component: View },
      ],
      App,
    };
  });
  await page.click('button');
  await expectText(page, '/a /slow#end false');
  await page.evaluate('finish()');
  await expectText(page, '/slow#end undefined true end');
});

test('a guard outside any view is asked when a route is left, with the latest state', async () => {
  const page = await open('/a', ({ h, useLeaveGuard, useState }) => {
    function App() {
      const [isDirty, setDirty] = useState(true);
      useLeaveGuard(() => !isDirty);
      return h('button', { onClick: () => setDirty(false) }, 'Save');
    }
    return {
      routes: [
        { path: 'chat', outlet: 'side', component: App },
        { path: ':any', component: App },
      ],
      App,
    };
  });
  expect([await go(page, '/a?q=1'), await go(page, '/a(side:chat)'), await go(page, '/b')]).toEqual([
    true,
    true,
    false,
  ]);
  await page.click('button');
  expect(await go(page, '/b')).toBe(true);
});

test('a view that suspends shows its pending view', async () => {
  const page = await open('/lazy', ({ lazy }) => {
    const component = lazy(() => new Promise((resolve) => (window.load = resolve)));
    return { routes: [{ path: 'lazy', component, pendingComponent: () => 'Loading' }] };
  });
  await expectText(page, 'Loading');
  await page.evaluate(() => load({ default: () => 'Loaded' }));
  await expectText(page, 'Loaded');
});

test('a navigation in the middle of a concurrent render does not tear', async () => {
  const page = await open('/items/1', ({ h, startTransition, useLayoutEffect, useParams, useState }) => {
    window.commits = [];
    function Cell({ index }) {
      const { id } = useParams();
      // It starts in the middle of the render, which the slow cells make React break off.
      if (index === 5 && id === '1') setTimeout(() => router.navigateByUrl('/items/2'));
      for (const end = performance.now() + 3; performance.now() < end;);
      useLayoutEffect(() => void commits.push(new Set(document.querySelector('p').textContent).size));
      return id;
    }
    function Items() {
      const [length, setLength] = useState(0);
      window.grow = () => startTransition(() => setLength(40));
      return h(
        'p',
        null,
        Array.from({ length }, (_, index) => h(Cell, { key: index, index })),
      );
    }
    return { routes: [{ path: 'items/:id', component: Items }] };
  });
  await page.evaluate('grow()');
  await expectText(page, '2'.repeat(40));
  expect(await page.evaluate('[...new Set(commits)]')).toEqual([1]);
});

test('an outlet whose name changes builds the other view anew', async () => {
  const page = await open('/a(side:a)', ({ h, Outlet, useRoute, useState }) => {
    const component = () => useState(useRoute().outlet)[0];
    function App() {
      const [name, setName] = useState();
      window.setName = setName;
      return h(Outlet, { name });
    }
    return { routes: ['primary', 'side'].map((outlet) => ({ path: 'a', outlet, component })), App };
  });
  await expectText(page, 'primary');
  await page.evaluate('setName("side")');
  await expectText(page, 'side');
});

test("the plug-ins are told of each of a view's top-level elements, those in a portal too", async () => {
  const page = await open('/a', ({ h, createPortal, Fragment }) => {
    const Part = () => h('p', null, h('b'));
    const component = () => h(Fragment, null, h('h1'), 'text', h(Part), createPortal(h('dialog'), document.body));
    return { routes: [{ path: 'a', component }] };
  });
  expect(await page.evaluate('tagsOfView()')).toEqual(['h1', 'p', 'dialog']);
});

test('a hook outside a provider says so', async () => {
  const page = await open('/a', ({ h, createRoot, useParams }) => {
    const root = createRoot(document.createElement('div'), {
      onUncaughtError: (error) => console.error(error.message),
    });
    root.render(h(() => useParams().id));
    return { routes: [{ path: 'a', component: () => null }] };
  });
  await expectLogged(page, '[espalier:no-router] useParams() has no router');
});
