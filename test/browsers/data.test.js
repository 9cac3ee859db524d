import { describe, expect } from 'vitest';
import { test } from './harness/index.js';

/** A list, which is stale at once, with deferred tips. `answer(name, value)` ends the request of that name. */
const TABLE = `
  import * as kit from 'kit';
  import { cached, dataCache, deferred, invalidate, refreshOf } from 'espalier/data';

  const waiting = new Map();
  const request = (name) => () => new Promise((resolve, reject) => waiting.set(name, { resolve, reject }));
  window.isAsked = (name) => waiting.has(name);
  window.answer = (name, value) => {
    waiting.get(name)[value ? 'resolve' : 'reject'](value ?? new Error('down'));
    waiting.delete(name);
  };
  window.invalidate = () => void invalidate(router);
  window.fallbacks = 0;
  const statusOf = ({ isRefreshing, error }) => (isRefreshing ? 'refreshing' : (error?.message ?? 'idle'));

  function start(component) {
    const resolve = { list: cached(request('list')), tips: deferred(cached(request('tips'))) };
    const plugins = [dataCache(), kit.plugins.scrollRestoration(), kit.plugins.focusManagement()];
    kit.boot({ routes: [{ path: 'list', component, resolve }, ...kit.pages('other')], plugins });
  }
`;

const VIEWS = {
  react: `
    const { Suspense, use } = kit.React;
    const Tips = () => use(kit.useRouteData().tips);
    function Fallback() {
      kit.React.useLayoutEffect(() => void fallbacks++, []);
      return 'waiting';
    }
    start(() => (
      <main style={{ height: 5000 }}>
        <h1>{kit.useRouteData().list}</h1>
        <p>{statusOf(kit.useRefresh())}</p>
        <p><Suspense fallback={<Fallback />}><Tips /></Suspense></p>
        <input id="field" style={{ position: 'fixed', top: 0, right: 0 }} />
      </main>
    ));`,
  vue: `
    const { h, Vue } = kit;
    const Tips = {
      async setup() {
        const data = kit.useRouteData();
        const tips = Vue.ref();
        Vue.watch(() => data.value.tips, async (promise) => (tips.value = await promise));
        tips.value = await data.value.tips;
        return () => h('span', tips.value);
      },
    };
    start({
      setup() {
        const [data, refresh] = [kit.useRouteData(), kit.useRefresh()];
        return () => h('main', { style: 'height: 5000px' }, [
          h('h1', data.value.list),
          h('p', statusOf(refresh.value)),
          h('p', h(Vue.Suspense, null, { default: () => h(Tips), fallback: () => h('span', 'waiting') })),
          h('input', { id: 'field', style: 'position: fixed; top: 0; right: 0' }),
        ]);
      },
    });`,
  dom: `
    start((route) => {
      const main = document.createElement('main');
      main.style.height = '5000px';
      main.innerHTML = '<h1></h1><p></p><p>waiting</p><input id="field" style="position: fixed; top: 0; right: 0">';
      const [heading, status, tips] = main.children;
      refreshOf(route).subscribe((refresh) => (status.textContent = statusOf(refresh)));
      route.data.subscribe(async (data) => {
        heading.textContent = data.list;
        tips.textContent = await data.tips;
      });
      return main;
    });`,
};

describe.for(Object.keys(VIEWS))('%s', (kit) => {
  test('deferred data follows the page, and a refresh leaves the view, its scroll and its focus', async ({ open }) => {
    const page = await open('/list', TABLE + VIEWS[kit], { kit });
    const shown = () =>
      page.evaluate(() => [...document.querySelectorAll('main :is(h1, p)')].map((each) => each.textContent));
    async function answer(name, value) {
      await page.until(`isAsked('${name}')`);
      await page.evaluate((...args) => window.answer(...args), name, value);
    }

    await answer('list', 'list 1');
    await expect.poll(shown).toEqual(['list 1', 'idle', 'waiting']);
    await answer('tips', 'tips 1');
    await expect.poll(shown).toEqual(['list 1', 'idle', 'tips 1']);
    await page.evaluate('fallbacks = 0');

    await page.evaluate("router.navigateByUrl('/other')");
    await expect.poll(page.seen).toEqual(['/other', 'other']);
    await page.back();
    await expect.poll(shown).toEqual(['list 1', 'refreshing', 'tips 1']);

    await page.click('#field');
    await page.type('hi');
    await page.evaluate('scrollTo(0, 1500)');
    const place = async () => [
      await page.scrollY(),
      await page.focused(),
      await page.evaluate('[field.value, history.length]'),
    ];
    const before = await place();
    expect(before).toEqual([1500, '#field', ['hi', expect.any(Number)]]);
    await answer('list', 'list 2');
    await answer('tips', 'tips 2');
    await expect.poll(shown).toEqual(['list 2', 'idle', 'tips 2']);

    await page.evaluate('invalidate()');
    await expect.poll(shown).toEqual(['list 2', 'refreshing', 'tips 2']);
    await answer('list', null);
    await answer('tips', 'tips 3');
    await expect.poll(shown).toEqual(['list 2', 'down', 'tips 3']);
    expect(await place()).toEqual(before);
    expect([await page.evaluate('fallbacks'), await page.errors(), await page.warnings()]).toEqual([0, [], []]);
  });
});

describe('preloading({ data: true })', () => {
  const app = `
    import { boot, pages, plugins } from 'kit';
    import { cached, dataCache } from 'espalier/data';

    const item = cached(async ({ params }) => (await fetch('/api/' + params.id)).text());
    const component = (route) => Object.assign(document.createElement('h1'), { textContent: route.data.value.item });
    boot({
      routes: [...pages('home'), { path: 'item/:id', component, resolve: { item } }],
      plugins: [dataCache(), plugins.preloading({ data: true })],
    });`;
  const links = Array.from({ length: 200 }, (_, id) => `<a id="link${id}" href="/item/${id}">${id}</a>`).join('');
  const html = `<nav style="display: grid; grid-template-columns: repeat(20, 30px)">${links}</nav>`;

  /** The API answers once `release` has been called. */
  async function setUp(open) {
    const { promise, resolve: release } = Promise.withResolvers();
    const serve = async ({ url }, send) => url.startsWith('/api/') && (await promise, send(`got ${url}`));
    const page = await open('/home', app, { html, serve });
    await expect.poll(page.seen).toEqual(['/home', 'home']);
    return { page, release, requests: () => page.requests.filter((url) => url.startsWith('/api/')) };
  }

  test.for(['before', 'after'])(
    'a hover and a click make one request, if it ends %s the click',
    async (when, { open }) => {
      const { page, release, requests } = await setUp(open);
      await page.hover('#link7');
      await expect.poll(requests).toEqual(['/api/7']);
      if (when === 'before') {
        release();
        await page.until("performance.getEntriesByName(location.origin + '/api/7').length");
      }
      await page.click('#link7');
      release();
      await expect.poll(page.seen).toEqual(['/item/7', 'got /api/7']);
      // A request that the click had made would be at the server before this one.
      await page.evaluate("fetch('/elsewhere').then(() => true)");
      expect(requests()).toEqual(['/api/7']);
    },
  );

  // The API is held, so the count does not depend on how quickly this machine moves from link to link.
  test.for(['a pointer', 'the Tab key'])(
    '%s that passes over 200 links makes few requests',
    async (mover, { open }) => {
      const { page, release, requests } = await setUp(open);
      const points = await page.evaluate(() =>
        [...document.links]
          .map((link) => link.getBoundingClientRect())
          .map(({ x, y }) => ({ x: Math.round(x + 5), y: Math.round(y + 5) })),
      );
      await page.evaluate('link0.focus()');
      for (const point of points.slice(1)) await (mover === 'a pointer' ? page.hover(point) : page.press('Tab'));
      release();
      await expect.poll(requests).toContain('/api/199');
      expect(requests().length).toBeLessThanOrEqual(6);
    },
  );
});
