// @vitest-environment jsdom
import { mountRouter } from 'espalier/dom';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { routerAt } from '../support/router.js';
import { idle, KITS, useConsole } from './jsdom-kits.js';

const takeLogs = useConsole();

/** The guard of every page under /slow waits until the test has called `answer`. */
async function slowRouter() {
  let verdict;
  const wait = () => (verdict = Promise.withResolvers()).promise;
  const router = await routerAt('/', [{ path: 'slow/:id', canActivate: [wait] }, { path: '**' }]);
  async function answer(value) {
    verdict[value instanceof Error ? 'reject' : 'resolve'](value);
    await idle();
  }
  return { router, answer };
}

function mountDom(router, markup) {
  document.body.innerHTML = markup;
  onTestFinished(mountRouter(router));
  onTestFinished(() => document.body.replaceChildren());
}

function mountLinks({ h, define, mount, Link }, router, urls) {
  const links = () => urls.map((to) => h(Link, { to }));
  mount(
    router,
    define(() => () => h('nav', null, ...links())),
  );
}

const MOUNTERS = {
  react: (router, urls) => mountLinks(KITS.react, router, urls),
  vue: (router, urls) => mountLinks(KITS.vue, router, urls),
  dom: (router, urls) =>
    mountDom(router, urls.map((to) => `<espalier-link to="${to}"><a></a></espalier-link>`).join('')),
  'dom, with a plain anchor': (router, urls) =>
    mountDom(router, urls.map((to) => `<espalier-link><a href="${to}"></a></espalier-link>`).join('')),
};

const pending = () => [...document.querySelectorAll('[data-pending]')].map((anchor) => anchor.getAttribute('href'));

async function click(selector) {
  document.querySelector(selector).click();
  await idle();
}

describe.each(Object.keys(MOUNTERS))('%s', (binding) => {
  async function open() {
    const app = await slowRouter();
    MOUNTERS[binding](app.router, ['/', '/slow/1', '/slow/2']);
    await click('[href="/slow/1"]');
    expect(pending()).toEqual(['/slow/1']);
    return app;
  }

  test.for([
    ['is shown', ({ answer }) => answer(true)],
    ['is refused', ({ answer }) => answer(false)],
    ['fails', ({ answer }) => answer(new Error('Down')).then(takeLogs)],
    ['is aborted', ({ router }) => router.currentNavigation.value.abort()],
    ['is superseded', ({ router }) => void router.navigateByUrl('/slow/3')],
    ['gives way to a link that leads to the page shown', () => click('[href="/"]')],
    ['ends with the router', ({ router }) => router.dispose()],
  ])('a link is pending until its navigation %s', async ([, end]) => {
    await end(await open());
    await idle();
    expect(pending()).toEqual([]);
  });

  test('it lasts through a second click, a reload and redirects', async () => {
    const { router, answer } = await open();
    await click('[href="/slow/1"]');
    void router.reload();
    await idle();
    for (const url of ['/slow/2', '/slow/3']) await answer(router.parseUrl(url));
    expect(pending()).toEqual(['/slow/1']);
    await answer(true);
    expect([pending(), router.url]).toEqual([[], '/slow/3']);
  });

  test('it moves to the link that was clicked last, unless that click was prevented', async () => {
    await open();
    addEventListener('click', (event) => event.preventDefault(), { capture: true, once: true });
    await click('[href="/slow/2"]');
    expect(pending()).toEqual(['/slow/1']);
    await click('[href="/slow/2"]');
    expect(pending()).toEqual(['/slow/2']);
  });
});

describe.each(Object.keys(KITS))('useLink in %s', (binding) => {
  const { h, define, read, mount, useLink, Link } = KITS[binding];

  test('of 2,000 links, only the one that was clicked renders, and the others work nothing out', async () => {
    const { router, answer } = await slowRouter();
    const rendered = new Set();
    const links = Array.from({ length: 2000 }, (_, id) =>
      define(() => {
        const { isPending, follow } = useLink({ to: '/slow/:id', params: { id } });
        return () => {
          rendered.add(id);
          return h('button', { id: `link-${id}`, onClick: follow }, String(read(isPending)));
        };
      }),
    );
    mount(
      router,
      define(() => () => h('nav', null, ...links.map((link) => h(link)))),
    );
    await idle();
    rendered.clear();
    const toHref = vi.spyOn(router.history, 'toHref');

    await click('#link-7');
    expect([[...rendered], document.getElementById('link-7').textContent]).toEqual([[7], 'true']);
    expect(toHref.mock.calls.filter(([url]) => url !== '/slow/7')).toEqual([]);
    await answer(false);
    expect([[...rendered], document.getElementById('link-7').textContent]).toEqual([[7], 'false']);
  });

  test('a faulty link does not take another navigation for its own', async () => {
    const { router } = await slowRouter();
    mount(
      router,
      define(() => () => h(Link, { to: { to: '/slow/:id' } })),
    );
    void router.navigateByUrl('/slow/1');
    await click('a');
    expect([pending(), takeLogs().join()]).toEqual([[], expect.stringContaining('missing-param')]);
  });
});
