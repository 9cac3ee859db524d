// What rests on another mechanism in each version of React. scripts/test-react.mjs runs this on the older ones.
import { expect, test } from 'vitest';
import { expectText, go, useBinding } from '../bindings/support.js';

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

test.for(['text', 'texts', 'nothing'])('a view of %s alone has no elements, and logs nothing', async (path) => {
  const page = await open(`/${path}`, () => ({
    routes: [
      { path: 'text', component: () => 'Soon' },
      { path: 'texts', component: () => ['In ', 2, ' days'] },
      { path: 'nothing', component: () => null },
    ],
  }));
  expect(await page.evaluate('tagsOfView()')).toEqual([]);
});

test("a view's elements are those of its latest render, without those of a hidden child", async () => {
  const page = await open('/app/kept', ({ h, Fragment, Outlet, useState }) => {
    function App() {
      const [tag, setTag] = useState('h1');
      window.setTag = setTag;
      return h(Fragment, null, h(tag, null, tag), h(Outlet));
    }
    const children = [
      { path: 'kept', component: () => h('article'), keepAlive: true },
      { path: 'other', component: () => h('aside') },
    ];
    return { routes: [{ path: 'app', component: App, children }] };
  });
  for (const tag of ['h2', 'h3', 'h4']) {
    await page.evaluate((next) => setTag(next), tag);
    await expectText(page, tag);
    expect(await page.evaluate('tagsOfView()')).toEqual([tag, 'article']);
  }
  await go(page, '/app/other');
  expect(await page.evaluate('tagsOfView()')).toEqual(['h4', 'aside']);
});

test('a kept view is hidden whole, whatever it renders meanwhile', async () => {
  const page = await open('/kept', ({ h, createPortal, Fragment, useState }) => {
    function Kept() {
      const [tag, setTag] = useState('h1');
      window.setTag = setTag;
      const dialog = createPortal(h('p', null, 'portal'), document.body);
      return h(Fragment, null, `text-${tag}`, h(tag, { id: tag, style: { display: 'flex' } }, tag), dialog);
    }
    const routes = [
      { path: 'kept', component: Kept, keepAlive: true },
      { path: 'away', component: () => 'away' },
    ];
    return { routes };
  });
  await go(page, '/away');
  await expectText(page, 'away');
  await page.evaluate('setTag("h2")');
  await page.waitForSelector('#h2', { state: 'attached' });
  await expectText(page, 'away');
  await go(page, '/kept');
  await expectText(page, 'text-h2 h2 portal');
  expect(await page.$eval('#h2', ({ style }) => style.display)).toBe('flex');
});

test('canDeactivate is given the handle of every kind of component', async () => {
  const page = await open('/plain', ({ h, Component, forwardRef, lazy, memo, useImperativeHandle }) => {
    window.handles = [];
    const Plain = ({ ref }) => (useImperativeHandle(ref, () => ({ id: 'prop' })), 'prop');
    const Forwarding = forwardRef((_, ref) => (useImperativeHandle(ref, () => ({ id: 'forwarded' })), 'forwarded'));
    class Classic extends Component {
      id = 'instance';
      render = () => 'instance';
    }
    const Bare = () => 'bare';
    const later = (component) => lazy(async () => ({ default: component }));
    const components = {
      plain: Plain,
      forwarding: Forwarding,
      class: Classic,
      memo: memo(Plain),
      'memo-forwarding': memo(Forwarding),
      lazy: later(memo(Plain)),
      'lazy-class': later(Classic),
      spreading: (props) => h(Bare, props),
    };
    const canDeactivate = [(view) => Boolean(handles.push(view?.id ?? 'bare'))];
    const routes = Object.entries(components).map(([path, component]) => ({ path, component, canDeactivate }));
    return { routes, pendingComponent: () => 'Loading' };
  });
  const paths = ['forwarding', 'class', 'memo', 'memo-forwarding', 'lazy', 'lazy-class', 'spreading', 'plain'];
  const expected = ['prop', 'forwarded', 'instance', 'prop', 'forwarded', 'prop', 'instance', 'bare'];
  for (const [index, path] of paths.entries()) {
    await expectText(page, expected[index]);
    await go(page, `/${path}`);
  }
  expect(await page.evaluate('handles')).toEqual(expected);
});

test("a view that suspends and has no pending view is left to the app's own Suspense", async () => {
  const page = await open('/a', ({ h, lazy, Outlet, Suspense }) => {
    const component = lazy(() => new Promise((resolve) => (window.load = resolve)));
    const routes = [
      { path: 'a', component: () => 'a' },
      { path: 'lazy', component },
    ];
    return { routes, App: () => h(Suspense, { fallback: 'Spinner' }, h(Outlet)) };
  });
  await go(page, '/lazy');
  await expectText(page, 'Spinner');
  await page.evaluate(() => load({ default: () => 'Loaded' }));
  await expectText(page, 'Loaded');
});
