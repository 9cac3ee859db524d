// Only Chromium can be told to compose, through its own protocol.

import { describe, expect, test } from 'vitest';
import { useBinding } from './support.js';

const APPS = {
  react({ h, createRoot, RouterProvider, StrictMode, useQueryState }) {
    function Search() {
      const [query, setQuery] = useQueryState();
      return h('input', { value: query.q, onChange: (event) => setQuery({ q: event.target.value }) });
    }
    const mount = (router, root) => createRoot(root).render(h(StrictMode, null, h(RouterProvider, { router })));
    return [Search, mount];
  },
  vue({ h, createApp, EspalierPlugin, Outlet, useQueryState, vModelText, withDirectives }) {
    function setup() {
      const [query] = useQueryState();
      const props = { 'onUpdate:modelValue': (text) => (query.value.q = text) };
      return () => withDirectives(h('input', props), [[vModelText, query.value.q]]);
    }
    return [{ setup }, (router, root) => createApp(Outlet).use(EspalierPlugin, router).mount(root)];
  },
};

describe.each(Object.keys(APPS))('%s', (binding) => {
  const openApp = useBinding(binding);

  test('a composition outlasts the writes on its way, also one that is refused', async () => {
    const page = await openApp(
      '/search?q=ab',
      `() => {
        const [component, mount] = (({ ${APPS[binding]} }).${binding})(kit.api);
        const route = {
          path: 'search',
          component,
          runGuardsAndResolvers: 'always',
          canActivate: [({ queryParams }) => !/[n!]/.test(queryParams.q)],
          resolve: { list: () => new Promise((resolve) => setTimeout(resolve)) },
        };
        window.router = createRouter({ routes: [route], history: browserHistory() });
        mount(router, document.body.appendChild(document.createElement('div')));
      }`,
    );
    const input = page.locator('input');
    await input.focus();
    await input.evaluate((element) => element.setSelectionRange(1, 1));
    const session = await page.context().newCDPSession(page);
    async function compose(...steps) {
      for (const text of steps) {
        await session.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
        await page.waitForFunction('!router.currentNavigation.value');
        expect(await input.inputValue()).toContain(text);
      }
    }
    const seen = () => input.evaluate(({ value }) => [value, router.state.root.queryParams.q]);

    await compose('n', 'に', 'にh', 'にほ', 'にほn', 'にほん');
    await session.send('Input.insertText', { text: '日本' });
    await expect.poll(seen).toEqual(['a日本b', 'a日本b']);
    expect(await input.evaluate((element) => element.selectionStart)).toBe(3);

    await compose('!');
    await session.send('Input.insertText', { text: '!' });
    await expect.poll(seen).toEqual(['a日本b', 'a日本b']);
  });
});
