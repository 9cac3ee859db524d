// Real builds of one small site for each binding, from a plain file server in a browser.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, preview } from 'vite';
import { describe, expect, test } from 'vitest';
import { espalier } from '../../src/vite/index.ts';
import { addressOf, useBrowser } from '../support/browser.js';
import { buildSite, filesIn, INDEX_HTML, makeFolder, serveFiles } from './prerender-app.js';

const SHARED = {
  'public/robots.txt': '',
  'routes.js': `
    import { createRouter } from 'espalier';
    import { cached, dataCache, deferred } from 'espalier/data';
    import { view } from './view.js';
    const noted = (name, resolver) => async (route) => ((globalThis.runs ??= []).push(name), resolver(route));
    const routes = [
      { path: '', pathMatch: 'full', component: view, resolve: { text: noted('home', () => 'Home') } },
      { path: 'old', redirectTo: 'posts/one', queryParamsHandling: 'preserve' },
      {
        path: 'posts/:id',
        loadComponent: () => import('./post.js'),
        title: ({ params }) => params.id,
        resolve: {
          text: cached(noted('post', ({ params, queryParams }) => params.id + (queryParams.page ?? ''))),
          late: deferred(noted('late', () => 'Late')),
        },
      },
      { path: '**', component: view, data: { text: 'Missing' } },
    ];
    export const routerFor = (history) => createRouter({ routes, history, plugins: [dataCache()] });`,
  'post.js': `import './post.css'; export { view as default } from './view.js';`,
  'post.css': 'h1 { color: rgb(1, 2, 3) }',
  'start.js': `
    import { browserHistory } from 'espalier';
    import { hydrate } from 'espalier/ssr';
    import { routerFor } from './routes.js';
    export async function start(mount) {
      const router = routerFor(browserHistory(import.meta.env.BASE_URL));
      window.firstHeading = document.querySelector('h1');
      window.isSame = await hydrate(router, document.getElementById('route-data')?.textContent);
      mount(router, isSame);
    }`,
};

const KITS = {
  react: {
    'view.js': `
      import { Link, useRouteData } from 'espalier/react';
      import { createElement as h, Suspense, use, useEffect } from 'react';
      const Late = ({ late }) => h('p', null, use(late));
      export function view() {
        const { text, late } = useRouteData();
        useEffect(() => void (window.isLive = true));
        return h('main', null, h('h1', null, text), late && h(Suspense, null, h(Late, { late })), h(Link, { to: '/posts/two' }, 'Two'));
      }`,
    'client.js': `
      import { RouterProvider } from 'espalier/react';
      import { createElement as h } from 'react';
      import { createRoot, hydrateRoot } from 'react-dom/client';
      import { start } from './start.js';
      const container = document.getElementById('app');
      start((router, isSame) =>
        isSame ? hydrateRoot(container, h(RouterProvider, { router })) : createRoot(container).render(h(RouterProvider, { router })));`,
    'server.js': `
      import { RouterProvider } from 'espalier/react';
      import { createElement as h } from 'react';
      import { renderToString } from 'react-dom/server';
      export { routerFor } from './routes.js';
      export const render = (router) => renderToString(h(RouterProvider, { router }));`,
  },
  vue: {
    'view.js': `
      import { Link, Outlet } from 'espalier/vue';
      import { h, onMounted, Suspense } from 'vue';
      const Late = { props: ['late'], setup: (props) => props.late.then((text) => () => h('p', text)) };
      export const App = { render: () => h(Outlet) };
      export const view = {
        props: ['text', 'late'],
        setup(props) {
          onMounted(() => (window.isLive = true));
          return () => h('main', [
            h('h1', props.text),
            props.late && h(Suspense, () => h(Late, { late: props.late })),
            h(Link, { to: '/posts/two' }, () => 'Two'),
          ]);
        },
      };`,
    'client.js': `
      import { EspalierPlugin } from 'espalier/vue';
      import { createApp, createSSRApp } from 'vue';
      import { start } from './start.js';
      import { App } from './view.js';
      start((router, isSame) => (isSame ? createSSRApp : createApp)(App).use(EspalierPlugin, router).mount('#app'));`,
    'server.js': `
      import { EspalierPlugin } from 'espalier/vue';
      import { createSSRApp } from 'vue';
      import { renderToString } from 'vue/server-renderer';
      import { App } from './view.js';
      export { routerFor } from './routes.js';
      export const render = (router) => renderToString(createSSRApp(App).use(EspalierPlugin, router));`,
  },
  dom: {
    'index.html': INDEX_HTML.replace(/<div.*<\/div>/, '<espalier-outlet></espalier-outlet>'),
    'view.js': `
      export const html = (router, text, late) =>
        '<h1>' + text + '</h1>' + (late ? '<p>' + late + '</p>' : '') + '<a href="' + router.href('/posts/two') + '">Two</a>';
      export function view(route) {
        const main = document.createElement('main');
        route.data.subscribe(async ({ text, late }) => {
          main.innerHTML = html(route.router, text, await late);
          window.isLive = true;
        });
        return main;
      }`,
    'client.js': `
      import { mountRouter } from 'espalier/dom';
      import { start } from './start.js';
      start((router) => (document.querySelector('espalier-outlet').replaceChildren(), mountRouter(router)));`,
    'server.js': `
      import { html } from './view.js';
      export { routerFor } from './routes.js';
      export async function render(router) {
        const { text, late } = router.state.root.firstChild.data;
        return html(router, text, await late);
      }`,
  },
};

const sites = {};
const browser = useBrowser(async () => {
  for (const [kit, files] of Object.entries(KITS)) {
    const root = makeFolder({ 'index.html': INDEX_HTML, ...SHARED, ...files });
    await buildSite(root, { origin: 'https://example.com' }, { base: `/${kit}/` });
    sites[kit] = join(root, 'dist');
  }
  return serveFiles(sites);
});

describe.for(Object.keys(KITS))('%s', (kit) => {
  async function visit(page, path) {
    const response = await page.goto(`/${kit}${path}`);
    await page.waitForFunction(() => window.isLive);
    const seen = await page.evaluate(() => ({
      headings: [...document.querySelectorAll('h1')].map((heading) => heading.textContent).join(),
      isSame: window.isSame,
      runs: window.runs ?? [],
    }));
    return { status: response.status(), ...seen };
  }

  test('writes the site and leaves nothing else behind', () => {
    expect(filesIn(sites[kit]).filter((file) => !/^(assets|\.vite)\//.test(file))).toEqual([
      '404.html',
      'index.html',
      'old/index.html',
      'posts/one/index.html',
      'posts/two/index.html',
      'robots.txt',
      'sitemap.xml',
    ]);
    expect(readFileSync(join(sites[kit], 'posts/one/index.html'), 'utf8')).toMatch(
      /<title>one<\/title>.*<h1>one<\/h1>.*<p>Late<\/p>/s,
    );
    expect(readdirSync(join(sites[kit], '..')).filter((name) => name.startsWith('.espalier'))).toEqual([]);
  });

  test('comes to life at every kind of address, and navigates', async () => {
    const page = await browser.open();
    const complaints = [];
    page.on('console', (message) => /Hydration/.test(message.text()) && complaints.push(message.text()));
    const hydrated = { status: 200, headings: 'one', isSame: true, runs: [] };

    for (const hasSlash of [false, true]) {
      if (hasSlash) await page.context().addCookies([{ name: 'slash', value: '1', url: browser.origin }]);
      expect(await visit(page, '/posts/one#part')).toEqual(hydrated);
      expect(await page.evaluate(() => window.firstHeading.isConnected)).toBe(kit !== 'dom');
      await page.click('a');
      await expect.poll(() => page.textContent('h1')).toBe('two');
      expect(await addressOf(page)).toBe(`/${kit}/posts/two`);
      expect(await page.evaluate(() => window.runs)).toContain('post');
      expect(await visit(page, '/posts/one?page=2')).toMatchObject({ status: 200, headings: 'one2', isSame: false });
    }

    expect(await visit(page, '')).toEqual({ ...hydrated, headings: 'Home' });
    expect(await visit(page, '/old?page=3')).toMatchObject({ headings: 'one3' });
    expect(await addressOf(page)).toBe(`/${kit}/posts/one?page=3`);
    expect(await visit(page, '/no/such/page')).toMatchObject({ status: 404, headings: 'Missing' });
    expect(await visit(page, '/posts/new')).toMatchObject({ status: 404, headings: 'new' });
    expect(complaints).toEqual([]);
  });
});

test('without scripts, a redirect leads to its page, which has the styles of its lazy view', async () => {
  const page = await browser.open('/react/old', { javaScriptEnabled: false });
  await page.waitForURL('**/react/posts/one');
  expect(await page.textContent('main')).toBe('oneLateTwo');
  expect(await page.evaluate(() => getComputedStyle(document.querySelector('h1')).color)).toBe('rgb(1, 2, 3)');
});

test('vite preview answers as a static host does', async () => {
  const server = await preview({
    root: join(sites.dom, '..'),
    base: '/dom/',
    configFile: false,
    logLevel: 'silent',
    plugins: [espalier({ prerender: 'server.js' })],
    preview: { host: '127.0.0.1', port: 0 },
  });
  const get = async (path) => {
    const response = await fetch(`http://127.0.0.1:${server.httpServer.address().port}/dom${path}`);
    return [response.status, /<h1>(.*?)</.exec(await response.text())?.[1]];
  };
  const answers = await Promise.all(['/', '/posts/one?a', '/posts/two/', '/nope', '/robots.txt'].map(get));
  await server.close();
  expect(answers).toEqual([
    [200, 'Home'],
    [200, 'one'],
    [200, 'two'],
    [404, 'Missing'],
    [200, undefined],
  ]);
});

test('a page that fails, or a wrong set-up, fails the build', async () => {
  const root = makeFolder({
    'index.html': INDEX_HTML,
    'client.js': '',
    'server.js': `export const routes = [{ path: 'a', component: 'a', resolve: { a: () => Promise.reject(new Error('Down')) } }];`,
  });
  await expect(buildSite(root, {})).rejects.toThrow('Could not prerender /a: Down');
  await expect(buildSite(root, { entry: 'typo.js' })).rejects.toThrow('The server entry typo.js is not in');
  await expect(buildSite(root, {}, { base: './' })).rejects.toThrow('relative base');
  expect(readdirSync(root).sort()).toEqual(['client.js', 'dist', 'index.html', 'server.js']);
});

test('the example is built from its config file', async () => {
  const outDir = makeFolder();
  await build({ root: 'examples/static', logLevel: 'silent', build: { outDir } });
  expect(filesIn(outDir)).toEqual(expect.arrayContaining(['404.html', 'about/index.html', 'sitemap.xml']));
  expect(readFileSync(join(outDir, 'trees/fig/index.html'), 'utf8')).toMatch(/<title>Fig<.*<h1>Fig<\/h1>/s);
});
