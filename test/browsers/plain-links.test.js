// Plain anchors that are not simply a move to another route.
import { describe, expect } from 'vitest';
import { test } from './harness/index.js';

function app({ boot, pages, espalier }, { history, base = '/a', hasWildcard, ...options } = {}) {
  const routes = [
    ...pages('a', 'b'),
    { path: 'lazy', loadChildren: async () => pages('known') },
    { ...pages('guarded')[0], canMatch: [async () => false] },
    { ...pages('astray')[0], canActivate: [() => router.parseUrl('/nowhere')] },
    { path: 'old', redirectTo: 'b' },
    { ...pages('slow')[0], resolve: { slow: () => new Promise((done) => (window.finish = done)) } },
    ...(hasWildcard ? pages('**') : []),
  ];
  boot({ routes, history: history && espalier[history](base), ...options });
}

const linkTo = (href) => `<a href="${href}">link</a>`;
const serverPage = (path) => (request, send) => request.url === path && send('<h1>server</h1>');

async function clickOn(open, html, { at = '/a', options = {}, ...rest } = {}) {
  const page = await open(at, app, { html, args: [options], ...rest });
  await page.until('router.url === "/a"');
  await page.click('a');
  return page;
}

test('a link in editable text only takes the caret, unless it is an island', async ({ open }) => {
  const html = `<div contenteditable>${linkTo('/b')} <a id="island" contenteditable="false" href="/b?island">b</a></div>`;
  const page = await clickOn(open, html);
  expect(await page.seen()).toEqual(['/a', 'a']);
  await page.click('#island');
  await expect.poll(() => page.evaluate('router.url')).toMatch('/b?island');
});

describe('a link that no route matches', () => {
  test.for([
    ['/admin?n=%E9', 'dom'],
    ['/files/terms.txt', 'react'],
    ['/lazy/unknown', 'vue'],
    ['/guarded', 'dom'],
    ['/guarded', 'dom', { resolveNavigationPromiseOnError: true }],
    ['/admin', 'dom', { history: 'memoryHistory' }],
  ])('goes to the browser: %s in %s', async ([path, kit, options], { open }) => {
    const page = await clickOn(open, linkTo(path), { kit, options, serve: serverPage(path) });
    await expect.poll(page.seen).toEqual([path, 'server']);
    expect(page.requests.filter((url) => url === path)).toEqual([path]);
    await page.back();
    await expect.poll(page.seen).toEqual(['/a', 'a']);
    expect(await page.errors()).toEqual([]);
  });

  test.for(['/terms.txt', '/terms'])('goes to the browser from a shadow root, for %s', async (path, { open }) => {
    const html = `<a><span><template shadowrootmode="open">${linkTo(path)}</template></span></a>`;
    const page = await clickOn(open, html, { serve: serverPage(path) });
    await expect.poll(page.seen).toEqual([path, 'server']);
  });

  test.for(['/nowhere', '/lazy/unknown'])('loads %s once if the server has the app there', async (path, { open }) => {
    const page = await clickOn(open, linkTo(path));
    await expect.poll(() => page.documentLoads).toEqual(['/a', path]);
    await page.until('window.router?.url === "/" && !router.currentNavigation.value');
    await page.back();
    await expect.poll(page.seen).toEqual(['/a', 'a']);
    expect(page.documentLoads.filter((url) => url === path)).toEqual([path]);
  });

  test.for([
    ['a guard has redirected to it', '/a', '/astray', {}],
    ['it is in the hash', '/#/a', '#/nowhere', { history: 'hashHistory' }],
  ])('stays and logs if %s', async ([, at, href, options], { open }) => {
    const page = await clickOn(open, linkTo(href), { at, options });
    await expect.poll(page.errors).toEqual([expect.stringContaining('no-match')]);
    expect([await page.seen(), page.documentLoads.length]).toEqual([[at, 'a'], 1]);
  });
});

test.for([
  ['/lazy/known', ['/lazy/known', 'known']],
  ['/old', ['/b', 'b']],
  ['/terms.txt', ['/terms.txt', '**'], { hasWildcard: true }],
])('%s has a route', async ([path, seen, options], { open }) => {
  const page = await clickOn(open, linkTo(path), { options });
  await expect.poll(page.seen).toEqual(seen);
  expect(page.documentLoads).toEqual(['/a']);
});

test.for([
  linkTo('/admin'),
  '<a href="/b" rel="external">b</a>',
  `<a onclick="router.navigate({ href: '/admin' })">by code</a>`,
])('%s wins over a navigation that gets ready while the document loads', async (html, { open }) => {
  const page = await open('/a', app, {
    html,
    serve: (request, send) => /^\/(admin|b)$/.test(request.url) && send('<h1>server</h1>'),
  });
  await expect.poll(page.seen).toEqual(['/a', 'a']);
  await page.evaluate(() => {
    void router.navigateByUrl('/slow').then((isShown) => sessionStorage.setItem('isShown', isShown));
    addEventListener('beforeunload', () => finish());
  });
  await page.click('a');
  await expect.poll(async () => (await page.seen())[1]).toBe('server');
  expect(await page.evaluate('sessionStorage.isShown')).toBe('false');
});

const GAP = '<p style="height: 3000px"></p>';

test('an embedded router leaves a jump in the page to the browser', async ({ open }) => {
  const html = `${linkTo('#notes')}${GAP}<p id="notes">Notes</p>`;
  const page = await clickOn(open, html, { at: '/b', options: { history: 'memoryHistory' } });
  await expect.poll(page.scrollY).toBeGreaterThan(2000);
  expect(await page.evaluate('[router.url, location.hash]')).toEqual(['/a', '#notes']);
});

describe('a link to a place in the page', () => {
  const htmlWith = (href, id = 'far') => `${linkTo(href)}${GAP}<p id="${id}">Far</p>`;

  async function expectJump(page, address, heading) {
    const loads = page.documentLoads.length;
    await page.click('a');
    await expect.poll(page.scrollY).toBeGreaterThan(2000);
    await expect.poll(page.seen).toEqual([address, heading]);
    expect([page.documentLoads.length, await page.errors()]).toEqual([loads, []]);
  }

  test.for([
    ["/a?q=it's", '#far', '/a?q=it%27s#far'],
    ['/a#', '#far', '/a#far'],
    ['/a?q=x y', '/a?q=x+y#far', '/a?q=x%20y#far'],
    ['/a;v=c++', '/a;v=c++#far', '/a;v=c%2B%2B#far'],
  ])('jumps after a navigation to %s, as %s', async ([url, href, address], { open }) => {
    const page = await open('/b', app, { html: htmlWith(href) });
    await page.evaluate((to) => router.navigateByUrl(to), url);
    await expectJump(page, address, 'a');
    expect(await page.evaluate('document.querySelector(":target").id')).toBe('far');
  });

  test.for([
    ['browserHistory', ''],
    ['hashHistory', '/#'],
  ])('keeps the page behind a browserUrl, under %s', async ([history, prefix], { open }) => {
    const page = await open(`${prefix}/a`, app, { html: htmlWith('#far'), args: [{ history, base: '/' }] });
    await page.evaluate(() => router.navigateByUrl('/b', { browserUrl: '/photo' }));
    await expectJump(page, `${prefix}/photo#far`, 'b');
  });

  test("leaves that page if it names the browserUrl's own", async ({ open }) => {
    const page = await open('/a', app, { html: htmlWith('/a#far') });
    await page.evaluate(() => router.navigateByUrl('/b', { browserUrl: '/a' }));
    await page.click('a');
    await expect.poll(page.seen).toEqual(['/a#far', 'a']);
  });

  test('takes no browserUrl from an entry that Back is still on its way to', async ({ open }) => {
    const page = await open('/a', app, { html: htmlWith('#far') });
    await page.evaluate(async () => {
      const arriving = router.navigateByUrl('/slow', { browserUrl: '/photo' });
      while (!window.finish) await new Promise(requestAnimationFrame);
      window.finish();
      await arriving;
      await router.navigateByUrl('/b');
    });
    await page.back();
    await page.until('router.currentNavigation.value?.url === "/slow"');
    await expectJump(page, '/b#far', 'b');
  });

  test('stays on a page whose address the router still holds back', async ({ open }) => {
    const page = await open('/a', app, { html: htmlWith('#far') });
    const wasBehind = await page.evaluate(async () => {
      for (let x = 1; x <= 75; x++) await router.navigate({ queryParams: { x } }, { replaceUrl: true });
      const isBehind = location.search !== '?x=75';
      document.querySelector('a').click();
      return isBehind;
    });
    await expect.poll(page.scrollY).toBeGreaterThan(2000);
    expect([wasBehind, await page.seen()]).toEqual([true, ['/a?x=75#far', 'a']]);
  });

  test.for([
    ['browserHistory', '/a'],
    ['hashHistory', '/#/a'],
  ])('jumps under %s where the address has credentials, to an id with an escape', async ([history, path], { open }) => {
    const page = await open(null, app, { html: htmlWith('#a%20b', 'a%20b'), args: [{ history, base: '/' }] });
    await page.goto(page.origin.replace('//', '//demo:demo@') + path);
    await expect.poll(page.seen).toEqual([path, 'a']);
    await expectJump(page, `${path}#a%20b`, 'a');
  });
});

describe('under hash history', () => {
  function hashApp({ boot, pages, espalier, plugins }, hasPlugins) {
    const own = hasPlugins ? [plugins.scrollRestoration(), plugins.focusManagement()] : [];
    boot({ routes: pages('a', 'b', '**'), history: espalier.hashHistory(), plugins: own });
  }
  const links = ['#café', '#old', '#', '#missing', '#b'].map(linkTo).join(' ');
  const html = `<nav style="position: fixed; top: 0">${links}</nav>${GAP}
    <details><summary>Q</summary><p id="café">A</p><button id="after">after</button></details>${GAP}
    <a name="old">old</a>${GAP}`;

  test.for([
    ['dom', false],
    ['react', true],
    ['vue', false],
  ])('a skip link jumps in %s, with plug-ins: %s', async ([kit, hasPlugins], { open }) => {
    const page = await open('/#/a?q=1', hashApp, { html, kit, args: [hasPlugins] });
    await expect.poll(page.seen).toEqual(['/#/a?q=1', 'a']);
    await page.click('[href="#café"]');
    await expect.poll(page.seen).toEqual(['/#/a?q=1#caf%C3%A9', 'a']);
    await expect.poll(page.scrollY).toBeGreaterThan(3000);
    await page.press('Tab');
    expect(await page.focused()).toBe('#after');
    await page.back();
    await expect.poll(page.seen).toEqual(['/#/a?q=1', 'a']);
    await expect.poll(page.scrollY).toBe(0);

    await page.click('[href="#old"]');
    await expect.poll(page.scrollY).toBeGreaterThan(6000);
    await page.click('[href="#"]');
    await expect.poll(page.scrollY).toBe(0);
    await page.click('[href="#missing"]');
    await expect.poll(page.seen).toEqual(['/#/a?q=1#missing', 'a']);
    await page.click('[href="#b"]');
    await expect.poll(() => page.evaluate('router.url')).toBe('/b');
    expect(await page.errors()).toEqual([]);
  });
});
