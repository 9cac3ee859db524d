import { describe, expect } from 'vitest';
import { test } from './harness/index.js';

/** A page with a box for `q`, a second component that shows it, and a box for `price`. Its resolver waits on request. */
function app(kit, name, options) {
  const { boot, pages, plugins, h, useQueryState } = kit;
  const views = {
    react() {
      function Box({ id }) {
        const [query, setQuery] = useQueryState('/items', options);
        return h('input', { id, value: query[id] ?? '', onChange: (event) => setQuery({ [id]: event.target.value }) });
      }
      const Echo = () => h('output', null, useQueryState()[0].q);
      return function Items() {
        const [isOpen, setIsOpen] = kit.React.useState(true);
        window.closeBox = () => setIsOpen(false);
        return h('div', null, h('h1', null, 'items'), isOpen && h(Box, { id: 'q' }), h(Box, { id: 'price' }), h(Echo));
      };
    },
    vue() {
      const { withDirectives, vModelText, ref } = kit.Vue;
      const Box = {
        props: ['id'],
        setup({ id }) {
          const [query] = useQueryState('/items', options);
          // What `v-model="query[id]"` compiles to.
          const props = { id, 'onUpdate:modelValue': (text) => (query.value[id] = text) };
          return () => withDirectives(h('input', props), [[vModelText, query.value[id]]]);
        },
      };
      const Echo = {
        setup() {
          const [query] = useQueryState();
          return () => h('output', query.value.q);
        },
      };
      const isOpen = ref(true);
      window.closeBox = () => (isOpen.value = false);
      return kit.view('items', () => [isOpen.value && h(Box, { id: 'q' }), h(Box, { id: 'price' }), h(Echo)]);
    },
    dom: () => (route) => {
      const view = kit.view('items', '<input id="q"><input id="price"><output></output>')();
      const [query, setQuery] = kit.queryStateOf(route, options);
      for (const box of view.querySelectorAll('input')) {
        box.oninput = () => setQuery({ [box.id]: box.value });
        query.subscribe((value) => {
          const text = String(value[box.id] ?? '');
          if (box.value !== text) box.value = text;
        });
      }
      kit.queryStateOf(route)[0].subscribe(({ q = '' }) => (view.querySelector('output').textContent = q));
      return view;
    },
  };

  let gate;
  window.hold = () => void (gate = new Promise((resolve) => (window.release = resolve)));
  const items = {
    path: 'items',
    component: views[name](),
    parseQuery: { q: (text) => text.trim(), price: Number },
    runGuardsAndResolvers: 'always',
    canActivate: [({ query }) => !query.q?.includes('!')],
    resolve: { list: () => gate },
    pendingComponent: kit.view('pending'),
    errorComponent: kit.view('error'),
  };
  document.body.style.cssText = 'padding: 900px 0';
  boot(
    {
      routes: [items, ...pages('other')],
      pendingDelay: 0,
      plugins: [plugins.scrollRestoration(), plugins.focusManagement()],
    },
    name === 'react' ? h(kit.React.StrictMode, null, h(kit.Outlet)) : undefined,
  );
}

const DOM_APP = (options) =>
  `import * as kit from 'kit'; import { queryStateOf } from 'espalier/dom';
   (${app})({ ...kit, queryStateOf }, 'dom', ${JSON.stringify(options)});`;

describe.each(['react', 'vue', 'dom'])('%s', (kit) => {
  async function openItems(open, path, options = {}) {
    const page = await open(path, kit === 'dom' ? DOM_APP(options) : app, { kit, args: [kit, options] });
    await page.until('!!document.querySelector("#q")');
    await page.evaluate('document.querySelector("#q").scrollIntoView({ block: "center" })');
    await page.click('#q');
    const texts = () =>
      page.evaluate(() => ['#q', '#price', 'output'].map((selector) => document.querySelector(selector)?.value));
    return { ...page, texts, idle: () => page.until('!router.currentNavigation.value') };
  }

  test('typing keeps every letter, the caret, the focus and the scroll', async ({ open }) => {
    const page = await openItems(open, '/items');
    const before = [await page.scrollY(), await page.evaluate('history.length')];
    await page.evaluate('hold()');
    await page.type('item 12');
    expect([await page.texts(), await page.seen()]).toEqual([
      ['item 12', '', 'item 12'],
      ['/items', 'items'],
    ]);
    await page.evaluate('document.querySelector("#q").setSelectionRange(4, 4)');
    await page.type('s');
    await page.evaluate('release()');
    await expect.poll(page.seen).toEqual(['/items?q=items%2012', 'items']);
    await page.type(' no');
    await expect.poll(page.seen).toEqual(['/items?q=items%20no%2012', 'items']);
    expect(await page.evaluate('document.querySelector("#q").selectionStart')).toBe(8);
    expect([await page.scrollY(), await page.evaluate('history.length')]).toEqual(before);
    expect([await page.focused(), await page.errors()]).toEqual(['#q', []]);
  });

  test('a parser has its way only once the field is left, and a guard at once', async ({ open }) => {
    const page = await openItems(open, '/items');
    await page.type('a ');
    await expect.poll(page.seen).toEqual(['/items?q=a%20', 'items']);
    expect((await page.texts())[0]).toBe('a ');
    await page.type('b!');
    await expect.poll(page.texts).toEqual(['a b', '', 'a b']);
    await page.type(' ');
    await page.click('#price');
    await expect.poll(page.texts).toEqual(['a b', '', 'a b']);

    await page.type('-1.50');
    await expect.poll(page.seen).toEqual(['/items?q=a%20b%20&price=-1.50', 'items']);
    await page.type('x');
    await page.idle();
    expect([(await page.texts())[1], await page.seen()]).toEqual([
      '-1.50x',
      ['/items?q=a%20b%20&price=-1.50', 'items'],
    ]);
    await page.click('#q');
    await expect.poll(page.texts).toEqual(['a b', '-1.5', 'a b']);
    expect(await page.errors()).toEqual([]);
  });

  test('Back drops the write that waits, as does the end of its component', async ({ open }) => {
    const page = await openItems(open, '/items?q=first', { debounce: 600_000 });
    await page.evaluate('router.navigateByUrl("/items?q=second")');
    await page.type('x');
    expect((await page.texts())[2]).toContain('x');
    await page.back();
    await expect.poll(page.texts).toEqual(['first', '', 'first']);
    await page.forward();
    await expect.poll(page.texts).toEqual(['second', '', 'second']);
    if (kit === 'dom') return;

    await page.type('x');
    expect((await page.texts())[2]).toContain('x');
    await page.evaluate('void closeBox()');
    await expect.poll(page.texts).toEqual([null, '', 'second']);
    expect([await page.seen(), await page.errors()]).toEqual([['/items?q=second', 'items'], []]);
  });
});

function suspendingApp({ boot, view, h, React, useQueryState }) {
  const loads = new Map();
  window.finish = {};
  function load(q) {
    if (!loads.has(q)) loads.set(q, new Promise((resolve) => (window.finish[q] = () => resolve(`results for ${q}`))));
    return loads.get(q);
  }
  const Results = ({ q }) => h('h1', null, React.use(load(q)));
  function Search() {
    const [query, setQuery] = useQueryState();
    const q = React.useDeferredValue(query.q);
    return h(
      'div',
      { id: 'search', 'aria-busy': q !== query.q },
      h('input', { value: query.q, onChange: (event) => setQuery({ q: event.target.value }) }),
      h(Results, { q }),
    );
  }
  boot({ routes: [{ path: 'search', component: Search, pendingComponent: view('spinner') }] });
}

test('a deferred query keeps the old content of a view that suspends, however it changes', async ({ open }) => {
  const page = await open('/search?q=a', suspendingApp, { kit: 'react' });
  await expect.poll(page.seen).toEqual(['/search?q=a', 'spinner']);
  await page.evaluate('finish.a()');
  const isBusy = () => page.evaluate('document.querySelector("#search").getAttribute("aria-busy")');

  async function expectOldUntilLoaded(old, q) {
    await page.until((key) => key in window.finish, q);
    await expect.poll(page.seen).toEqual([`/search?q=${q}`, `results for ${old}`]);
    expect(await isBusy()).toBe('true');
    await page.evaluate((key) => window.finish[key](), q);
    await expect.poll(page.seen).toEqual([`/search?q=${q}`, `results for ${q}`]);
    expect(await isBusy()).toBe('false');
  }
  await page.click('input');
  await page.type('b');
  await expectOldUntilLoaded('a', 'ab');
  await page.evaluate('router.navigate({ queryParams: { q: "c" } })');
  await expectOldUntilLoaded('ab', 'c');
});
