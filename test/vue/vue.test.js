import { describe, expect, test } from 'vitest';
import { expectLogged, expectText, go, useBinding } from '../bindings/support.js';

// Vue names the place of an error in another way in production.
describe.each(['development', 'production'])('%s', (mode) => {
  const openApp = useBinding('vue', mode);

  /** `setUp` gets Vue and the binding, and gives the routes, with the app around the outlet if it needs one. */
  const open = (path, setUp) =>
    openApp(
      path,
      `async () => {
        const { createApp, Outlet, EspalierPlugin } = kit.api;
        const { routes, App = Outlet, ...options } = (${setUp})(kit.api);
        window.router = createRouter({ routes, history: browserHistory(), ...options });
        window.app = createApp(App).use(EspalierPlugin, router);
        app.mount(document.body);
        await new Promise((resolve) => router.events.subscribe(({ type }) => type === 'NavigationEnd' && resolve()));
      }`,
    );

  test('of 2,000 links only those that change render, and opening a panel does not render the page', async () => {
    const page = await open('/items/0', ({ h, Link, Outlet, useParams }) => {
      window.renders = [];
      const targets = [(id) => `/items/${id}`, (id) => ({ to: '/items/:id', params: { id } }), (id) => ['/items', id]];
      function App() {
        renders.push('app');
        const link = (_, id) => h(Link, { to: targets[id % 3](id) }, () => (renders.push(id), id));
        return [...Array.from({ length: 2000 }, link), h(Outlet), h(Outlet, { name: 'side' })];
      }
      const Item = {
        setup() {
          const params = useParams();
          return () => (renders.push('page'), params.value.id);
        },
      };
      const routes = [
        { path: 'items/:id', component: Item },
        { path: 'chat', outlet: 'side', component: () => renders.push('side') },
      ];
      return { routes, App };
    });
    const rendersOf = async (url) => {
      await page.evaluate('renders.length = 0');
      await go(page, url);
      return page.evaluate('renders');
    };
    expect(await rendersOf('/items/1000')).toEqual([0, 1000, 'page']);
    expect(await rendersOf('/items/1000?sort=name')).toEqual([]);
    // A string is the whole URL. The other two forms keep the panel open, so their href changes.
    const changed = Array.from({ length: 2000 }, (_, id) => id).filter((id) => id % 3);
    expect(await rendersOf('/items/1000(side:chat)?sort=name')).toEqual([...changed, 'side']);
  });

  test('a view gets only the props that it declares, and nothing falls through', async () => {
    const query = 'tab=posts&id=query&innerHTML=%3Cimg%3E&ref=x&key=x&class=x&onClick=x&sortBy=age&__proto__=x';
    const page = await open(`/u/7;hidden=1?${query}`, ({ h }) => {
      const User = {
        extends: { props: ['sort-by'] },
        props: { id: String, user: String, tab: { default: 'about' } },
        render: ({ id, user, tab, sortBy }) => h('p', [id, user, tab, sortBy].join()),
      };
      const routes = [
        { path: 'u/:id', component: User, resolve: { user: ({ params }) => `user ${params.id}` } },
        { path: 'spread/:title', component: (props) => h('p', props) },
        {
          path: 'fails',
          component: User,
          resolve: { user: () => JSON.parse('{') },
          errorComponent: { render: () => h('hr') },
        },
      ];
      return { routes };
    });
    expect(await page.innerHTML('body')).toBe('<p>7,user 7,posts,age</p>');
    await go(page, '/u/8?user=forged');
    expect(await page.innerHTML('body')).toBe('<p>8,user 8,about,</p>');
    await go(page, `/spread/x;hidden=1?${query}`);
    expect(await page.innerHTML('body')).toBe('<p></p>');
    await go(page, '/fails');
    expect(await page.innerHTML('body')).toBe('<hr>');
  });

  test('a link takes attributes, follows a reactive target, and its handler can prevent the navigation', async () => {
    const page = await open('/a', ({ h, Link, reactive }) => {
      window.to = reactive({ to: '/:any', params: { any: 'b' } });
      const onClick = (event) => window.stays && event.preventDefault();
      const App = () => h(Link, { to, title: 'B', 'aria-current': 'step', onClick }, () => 'link');
      return { routes: [{ path: ':any', component: () => null }], App };
    });
    await page.evaluate('window.stays = true');
    await page.click('a');
    expect(await page.evaluate('[router.url, document.body.innerHTML]')).toEqual([
      '/a',
      '<a title="B" href="/b">link</a>',
    ]);
    await page.evaluate('(window.stays = false), (to.params.any = "c")');
    expect(await page.getAttribute('a', 'href')).toBe('/c');
    await page.click('a');
    expect([await page.evaluate('router.url'), await page.getAttribute('a', 'aria-current')]).toEqual(['/c', 'step']);
  });

  test('the refs change together, and the router is never made a proxy', async () => {
    const page = await open('/u/1?q=1', ({ ref, useParams, useQueryParams, useRouter, watch }) => {
      window.seen = [];
      function setup() {
        const [params, query] = [useParams(), useQueryParams()];
        watch(params, ({ id }) => seen.push(id + query.value.q), { flush: 'sync' });
        window.held = ref(useRouter());
        return () => null;
      }
      return { routes: [{ path: 'u/:id', component: { setup } }] };
    });
    await go(page, '/u/2?q=2');
    expect(await page.evaluate('[seen, held.value === router]')).toEqual([['22'], true]);
  });

  test('useNavigation, useRouterState, useRoute and useLink follow the router', async () => {
    const page = await open('/a', ({ h, Outlet, useLink, useNavigation, useRoute, useRouterState }) => {
      function setup() {
        const [{ isActive, follow }, state, navigation] = [useLink('/slow#end'), useRouterState(), useNavigation()];
        const text = () => `${state.value.url} ${navigation.value?.url} ${isActive.value}`;
        return () => [h('button', { onClick: follow }, text()), h(Outlet)];
      }
      const View = { setup: () => ({ route: useRoute() }), render: ({ route }) => h('p', route.fragment) };
      const wait = () => new Promise((resolve) => (window.finish = resolve));
      return {
        routes: [
          { path: 'slow', component: View, resolve: { wait } },
          { path: 'a', component: View },
        ],
        App: { setup },
      };
    });
    await page.click('button');
    await expectText(page, '/a /slow#end false');
    await page.evaluate('finish()');
    await expectText(page, '/slow#end undefined true end');
  });

  test('a guard outside any view is asked when a route is left', async () => {
    const page = await open('/a', ({ useLeaveGuard }) => ({
      routes: [{ path: ':any', component: () => null }],
      App: { setup: () => useLeaveGuard(() => Boolean(window.isSaved)), render: () => null },
    }));
    expect([await go(page, '/a?q=1'), await go(page, '/b')]).toEqual([true, false]);
    await page.evaluate('window.isSaved = true');
    expect(await go(page, '/b')).toBe(true);
  });

  test('a keepAlive view with several roots is hidden whole, and hears of it', async () => {
    const page = await open('/kept', ({ h, onActivated, onDeactivated }) => {
      window.heard = [];
      function setup() {
        onActivated(() => heard.push('activated'));
        onDeactivated(() => heard.push('deactivated'));
        return () => ['text', h('p', 'element')];
      }
      return {
        routes: [
          { path: 'kept', component: { setup }, keepAlive: true },
          { path: 'away', component: () => 'away' },
        ],
      };
    });
    await go(page, '/away');
    await expectText(page, 'away');
    await go(page, '/kept');
    await expectText(page, 'text element');
    expect(await page.evaluate('heard')).toEqual(['activated', 'deactivated', 'activated']);
  });

  test("the plug-ins are told of each of a view's top-level elements, static and teleported ones too", async () => {
    const page = await open('/a', ({ h, createStaticVNode, Teleport }) => {
      const Part = () => h('p', h('b'));
      const component = () => [
        createStaticVNode('<h1></h1><hr>', 2),
        'text',
        h(Part),
        h(Teleport, { to: 'body' }, h('dialog')),
      ];
      return { routes: [{ path: 'a', component }] };
    });
    expect(new Set(await page.evaluate('tagsOfView()'))).toEqual(new Set(['h1', 'hr', 'p', 'dialog']));
  });

  test("a failed setup shows the error view, a failed handler does not, and the app's handler hears of both", async () => {
    const page = await open('/button', ({ h }) => {
      const fail = (message) => {
        throw new Error(message);
      };
      const routes = [
        { path: 'button', component: () => h('button', { onClick: () => fail('click') }, 'Press') },
        { path: 'setup', component: { setup: () => fail('setup'), render: () => fail('render') } },
      ];
      return { routes, errorComponent: ({ error }) => `Failed in ${error.message}` };
    });
    await page.evaluate(() => void (app.config.errorHandler = ({ message }) => console.error(`heard ${message}`)));
    await page.click('button');
    await expectLogged(page, 'heard click');
    await expectText(page, 'Press');
    await go(page, '/setup');
    await expectText(page, 'Failed in setup');
    await expectLogged(page, 'heard setup');
  });
});
