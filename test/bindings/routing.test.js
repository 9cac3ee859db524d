// Routing as a user sees it. Nothing here knows which binding it runs on.
import { describe, expect, test } from 'vitest';
import { addressOf } from '../support/browser.js';
import { BINDINGS, expectLogged, expectText, go, useBinding } from './support.js';

describe.each(BINDINGS)('%s', (binding) => {
  const open = useBinding(binding);
  const sorted = async (page, list) => (await page.evaluate(list)).toSorted();

  describe('outlets', () => {
    function shell() {
      const markup =
        '<espalier-outlet></espalier-outlet> <aside><espalier-outlet name="side"></espalier-outlet></aside>';
      const children = [
        { path: 'a', component: view('a') },
        { path: 'b', loadComponent: async () => view('b') },
        { path: 'chat', outlet: 'side', loadChildren: async () => [{ path: '', component: view('chat') }] },
      ];
      return boot([{ path: 'app', component: view('app', markup), children }]);
    }

    test('nest, have names, load lazily, and build each view once', async () => {
      const page = await open('/app/(a//side:chat)', shell);
      await expectText(page, 'a chat');
      await go(page, '/app/(b//side:chat)');
      await expectText(page, 'b chat');
      await go(page, '/app/b');
      await expectText(page, 'b');
      expect(await sorted(page, 'built')).toEqual(['a', 'app', 'b', 'chat']);
      expect(await page.evaluate('destroyed')).toEqual(['a', 'chat']);
    });

    test('follow Back, Forward and a reload', async () => {
      const page = await open('/app/a', shell);
      await go(page, '/app/(a//side:chat)');
      await page.goBack();
      await expectText(page, 'a');
      await page.goForward();
      await expectText(page, 'a chat');
      await page.reload();
      await expectText(page, 'a chat');
    });

    test('show the new view by the time that the navigation has ended', async () => {
      const page = await open('/app/a', shell);
      expect(await page.evaluate(() => router.navigateByUrl('/app/b').then(() => document.body.innerText.trim()))).toBe(
        'b',
      );
    });

    test('are emptied by dispose and by unmounting', async () => {
      for (const ending of ['router.dispose()', 'unmount()']) {
        const page = await open('/app/a', shell);
        await page.evaluate(ending);
        await expectText(page, '');
        await expect.poll(() => sorted(page, 'destroyed')).toEqual(['a', 'app']);
      }
    });

    test('keep a view through changes of its params, query and data', async () => {
      const page = await open('/u/1', () => {
        const user = view('user', ({ params, queryParams, query, data }) =>
          [params.id + 1, queryParams.page, query.page + 1, data.name].join(' '),
        );
        const parseQuery = ({ page = 0 }) => ({ page: Number(page) });
        const resolve = { name: async ({ params }) => `user-${params.id}` };
        return boot([{ path: 'u/:id', component: user, parseParams: { id: Number }, parseQuery, resolve }]);
      });
      await expectText(page, '2 1 user-1');
      await go(page, '/u/5?page=7');
      await expectText(page, '6 7 8 user-5');
      expect(await page.evaluate('built')).toEqual(['user']);
    });

    test('an embedded router takes only its own plain links', async () => {
      const page = await open('/a', () =>
        boot([
          { path: 'a', component: view('a', '<a href="/two">Outer</a> <div id="widget"></div>') },
          { path: 'two', component: view('outer-two') },
        ]),
      );
      await page.evaluate(() => {
        const routes = ['one', 'two'].map((path) => ({ path, component: view(path) }));
        const inner = createRouter({ routes, history: memoryHistory('/one') });
        kit.mount(inner, widget, '<a href="/two">Inner</a> <espalier-outlet></espalier-outlet>');
        return inner.start();
      });
      await page.getByText('Inner').click();
      await expectText(page, 'Outer Inner two');
      await page.getByText('Outer').click();
      await expectText(page, 'outer-two');
    });
  });

  describe('links', () => {
    const withLinks = (links) =>
      boot([
        { path: 'users/:id?', component: view('users', links) },
        { path: 'chat', outlet: 'side', component: view('chat') },
      ]);

    /** Clicks the page's link, and says whether the router took the click. The browser is kept from acting on it. */
    const isTaken = (page, init = {}) =>
      page.evaluate((options) => {
        let taken;
        addEventListener('click', (event) => ((taken = event.defaultPrevented), event.preventDefault()), {
          once: true,
        });
        document
          .querySelector('a')
          .dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, ...options }));
        return taken;
      }, init);

    test.for(['<a href="/users/2">plain</a>', '<espalier-link to="../2"><a>link</a></espalier-link>'])(
      '%s navigates, unless the click is modified',
      async (link) => {
        const page = await open('/users/1', withLinks, link);
        for (const init of [
          { ctrlKey: true },
          { metaKey: true },
          { shiftKey: true },
          { altKey: true },
          { button: 1 },
        ]) {
          expect(await isTaken(page, init)).toBe(false);
        }
        await page.click('a');
        expect([await addressOf(page), await page.evaluate('[built, router.url]')]).toEqual([
          '/users/2',
          [['users'], '/users/2'],
        ]);
        await page.goBack();
        expect(await addressOf(page)).toBe('/users/1');
      },
    );

    test.for([
      '<a href="/users/2" download>download</a>',
      '<a href="https://example.invalid/users/2">another origin</a>',
      '<espalier-link to="/users/2"><a target="_blank">tab</a></espalier-link>',
      '<espalier-link to="/users/2"><a rel="external">another app</a></espalier-link>',
    ])('%s is left to the browser', async (link) => {
      const page = await open('/users/1', withLinks, link);
      expect([await isTaken(page), await addressOf(page)]).toEqual([false, '/users/1']);
    });

    test('get an active class and aria-current, by subset or exactly', async () => {
      const links = `
        <espalier-link to="/users"><a>subset</a></espalier-link>
        <espalier-link to="/users" exact><a>exact</a></espalier-link>
        <espalier-link to="/users/1" active-class="on bold"><a class="own">own</a></espalier-link>`;
      const page = await open('/users/1', withLinks, links);
      const states = () => page.$$eval('a', (anchors) => anchors.map((a) => `${a.className}|${a.ariaCurrent}`));
      expect(await states()).toEqual(['active|page', '|null', 'own on bold|page']);
      await go(page, '/users');
      expect(await states()).toEqual(['active|page', 'active|page', 'own|null']);
    });

    test('take any target and options, and their href follows the URL', async () => {
      const link = `<espalier-link data-to='{"outlets":{"side":"chat"}}' data-options='{"replaceUrl":true,"state":{"from":"link"}}'><a>link</a></espalier-link>`;
      const page = await open('/users/1', withLinks, link);
      expect(await page.getAttribute('a', 'href')).toBe('/users/1(side:chat)');
      await go(page, '/users/2?q=1#top');
      const url = '/users/2(side:chat)?q=1#top';
      expect(await page.getAttribute('a', 'href')).toBe(url);
      const entries = await page.evaluate('history.length');
      await page.click('a');
      expect(await page.evaluate('[router.url, history.length, history.state.from]')).toEqual([url, entries, 'link']);
    });

    test('with a faulty target log it, and leave the page standing', async () => {
      const page = await open(
        '/users/1',
        withLinks,
        `<espalier-link data-to='{"to":"/x/:id"}'><a>link</a></espalier-link>`,
      );
      await expectLogged(page, 'missing-param');
      expect(await page.getAttribute('a', 'href')).toBeNull();
    });
  });

  describe('leaving', () => {
    test('a view can block it, also on Back, for as long as it is there', async () => {
      const page = await open('/home', () => {
        window.asked = [];
        const leaveGuard = (next) => (asked.push(next.url), !document.querySelector('input').value);
        return boot([
          { path: 'home', component: view('home') },
          { path: 'form', component: view('form', 'Form <input>', { leaveGuard }) },
        ]);
      });
      await go(page, '/form');
      await page.fill('input', 'draft');
      expect(await go(page, '/home')).toBe(false);
      await page.evaluate('history.back()');
      await expect.poll(() => page.evaluate('[asked.length, location.pathname]')).toEqual([2, '/form']);
      await page.fill('input', '');
      for (const url of ['/home', '/form', '/home']) expect(await go(page, url)).toBe(true);
      expect(await page.evaluate('asked')).toEqual(['/home', '/home', '/home', '/home']);
    });

    test('a view behind a pending view is still asked, and is still given to canDeactivate', async () => {
      const page = await open('/form', () => {
        window.asked = [];
        const leaveGuard = () => Boolean(asked.push('guard'));
        const loadChildren = () => new Promise((resolve) => (window.load = resolve));
        return boot([
          {
            path: 'form',
            component: view('form', 'Form', { leaveGuard }),
            canDeactivate: [({ id }) => !asked.push(id)],
          },
          { path: 'slow', loadChildren, pendingComponent: view('wait') },
        ]);
      });
      await page.evaluate('void router.navigateByUrl("/slow")');
      await expectText(page, 'wait');
      await page.evaluate(() => load([{ path: '', component: view('slow') }]));
      await expectText(page, 'Form');
      expect(await page.evaluate('asked')).toEqual(['guard', 'form']);
    });
  });

  describe('hidden views', () => {
    function lists() {
      const box = '<input><div style="height:50px;overflow:auto"><p style="height:900px">List</p></div>';
      const children = [
        { path: 'list', component: view('list', box), keepAlive: true },
        { path: 'other', component: view('other') },
      ];
      const ask = () => new Promise((resolve) => (window.answer = resolve));
      const pendingComponent = view('wait', 'Loading<espalier-outlet></espalier-outlet>');
      return boot([
        { path: 'app', component: view('app', '<espalier-outlet></espalier-outlet>'), children },
        { path: 'away', component: view('away') },
        { path: 'slow', component: view('slow'), canActivate: [ask], pendingComponent },
      ]);
    }

    async function openUsedList() {
      const page = await open('/app/list', lists);
      await page.fill('input', 'hats');
      await page.$eval('#list div', (box) => (box.scrollTop = 300));
      return page;
    }

    async function expectAsLeft(page) {
      await expectText(page, 'List');
      expect([await page.inputValue('input'), await page.$eval('#list div', (box) => box.scrollTop)]).toEqual([
        'hats',
        300,
      ]);
      expect(await page.evaluate('built.filter((name) => name === "list")')).toEqual(['list']);
    }

    test.for([['other'], ['away'], ['away', 'other'], ['other', 'away']].map((stops) => [stops]))(
      'keepAlive keeps input and scroll, by way of %j',
      async ([stops]) => {
        const page = await openUsedList();
        for (const stop of stops) {
          await go(page, stop === 'away' ? '/away' : '/app/other');
          await expectText(page, stop);
        }
        await go(page, '/app/list');
        await expectAsLeft(page);
      },
    );

    test('a pending view hides the old one, which comes back whole if the navigation is refused', async () => {
      const page = await openUsedList();
      await page.evaluate('void router.navigateByUrl("/slow")');
      await expectText(page, 'Loading');
      await page.evaluate('answer(false)');
      await expectAsLeft(page);
    });

    test('clearKeptViews destroys them', async () => {
      const page = await openUsedList();
      await go(page, '/away');
      await page.evaluate('router.clearKeptViews()');
      await expect.poll(() => sorted(page, 'destroyed')).toEqual(['app', 'list']);
      await go(page, '/app/list');
      expect(await page.inputValue('input')).toBe('');
    });
  });

  describe('errors', () => {
    test('an error view gets the error and a retry', async () => {
      const page = await open('/report', () => {
        let attempts = 0;
        const errorComponent = view('oops', ({ error }) => `<button data-retry>${error.message}</button>`);
        const data = () => (++attempts < 3 ? Promise.reject(new Error(`Failure ${attempts}`)) : 'fine');
        return boot([{ path: 'report', component: view('report'), resolve: { data }, errorComponent }]);
      });
      for (const text of ['Failure 1', 'Failure 2']) {
        await expectText(page, text);
        await page.click('button');
      }
      await expectText(page, 'report');
      await expectLogged(page, 'Failure 2');
    });

    test('a view that throws gives way to the error view inside its parent, and is tried again', async () => {
      const page = await open('/app/flaky', () => {
        const flaky = view('flaky', () => window.mended ?? JSON.parse('{'));
        const errorComponent = view('oops', ({ error }) => `<button data-retry>${error.name}</button>`);
        const shell = view('app', 'App <espalier-outlet></espalier-outlet>');
        return boot([
          { path: 'app', component: shell, errorComponent, children: [{ path: 'flaky', component: flaky }] },
        ]);
      });
      await expectText(page, 'App SyntaxError');
      await expectLogged(page, 'SyntaxError');
      await page.evaluate('window.mended = "mended"');
      await page.click('button');
      await expectText(page, 'App mended');
    });

    test('an error view that throws too, and a component that is none, leave a message', async () => {
      const page = await open('/twice', () => {
        const broken = view('broken', () => JSON.parse('{'));
        return boot([
          { path: 'twice', component: broken, errorComponent: view('oops', () => JSON.parse('[')) },
          { path: 'tag', component: 'div', errorComponent: view('code', ({ error }) => error.code) },
        ]);
      });
      await expectText(page, 'This page could not be loaded. Try again');
      await go(page, '/tag');
      await expectText(page, 'invalid-view');
      await expectLogged(page, 'invalid-view');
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
  });
});
