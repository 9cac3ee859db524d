// The history is shared with other scripts and with frames, the browser limits it, and people type its addresses.
import { describe, expect } from 'vitest';
import { test } from './harness/index.js';

function app({ boot, pages, view, espalier }, { historyName = 'browserHistory', base, ...options } = {}) {
  window.asked = 0;
  const form = { path: 'form', component: view('form'), canDeactivate: [() => (window.asked++, !!window.isSaved)] };
  boot({ history: espalier[historyName](base), routes: [...pages('a', 'b'), form], ...options });
}

const go = (page, url) => page.evaluate((to) => router.navigateByUrl(to), url);

function navigateFrame() {
  const frame = document.querySelector('iframe');
  return new Promise((resolve) => {
    frame.contentWindow.addEventListener('hashchange', () => resolve());
    frame.contentWindow.location.hash = 'next';
  });
}

describe.for([
  ['browserHistory', ''],
  ['hashHistory', '/#'],
])('%s', ([historyName, prefix]) => {
  const args = [{ historyName }];
  const expectAt = (page, path) => expect.poll(page.seen).toEqual([`${prefix}/${path}`, path]);

  test.for([
    ['erased the stamp', 'history.replaceState({}, "")', 'null', -1],
    ['erased both stamps', 'history.replaceState(null, "")', 'history.replaceState(null, "")', -1],
    ['pushed', '[1, 2].map(() => history.pushState(null, ""))', 'null', -2],
    ['pushed a copy of the stamp', 'history.pushState(history.state, "")', 'null', -2],
    ['pushed on the form', 'null', 'history.pushState(null, "")', -2],
    ['navigated a frame', navigateFrame, 'null', -2],
  ])('a refused Back stays after a script has %s', async ([, before, after, distance], { open }) => {
    const page = await open('/elsewhere', app, { args, html: '<iframe src="/elsewhere"></iframe>' });
    await page.goto(`${prefix}/a`);
    await expectAt(page, 'a');
    await page.evaluate(before);
    await go(page, '/form');
    await page.evaluate(after);
    await page.evaluate(`history.go(${distance})`);
    await page.until('window.asked && router.history.flush()');
    await expectAt(page, 'form');
    expect(await page.evaluate('window.asked')).toBe(1);

    await page.evaluate('window.isSaved = true, history.back()');
    await expectAt(page, 'a');
    expect(page.documentLoads).toHaveLength(1);
  });

  test('links work with credentials in the address', async ({ open }) => {
    function serve(request, send) {
      if (!request.headers.authorization) send('', { status: 401, headers: { 'www-authenticate': 'Basic realm="a"' } });
    }
    const page = await open(null, app, { args, serve, html: `<a href="${prefix}/b">b</a>` });
    await page.goto(`${page.origin.replace('//', '//demo:demo@')}${prefix}/a`);
    await expectAt(page, 'a');
    await page.click('a');
    await expectAt(page, 'b');
    expect(await page.evaluate('router.href("/a")')).toBe(`${prefix.slice(1)}/a`);
    await go(page, '/form');
    await expectAt(page, 'form');
    expect([await page.errors(), page.documentLoads.length]).toEqual([[], 1]);
  });

  test('a query and a fragment stay as they came, and are compared by meaning', async ({ open }) => {
    const address = `${prefix}/a?n=Ren%E9&q=it%27s+so#sig=x%2By`;
    const page = await open(address, app, { args });
    await expect.poll(page.seen).toEqual([address, 'a']);
    await go(page, "/b?q=it's");
    await page.back();
    await expect.poll(page.seen).toEqual([address, 'a']);
    await page.evaluate('router.reload()');
    expect(await page.seen()).toEqual([address, 'a']);
    await page.forward();
    await page.until('router.url.startsWith("/b")');
    expect(await go(page, "/b?q=it's")).toBe(false);
  });
});

test('a refused edit of the hash leaves the entry behind in reach', async ({ open }) => {
  const page = await open('/#/a', app, { args: [{ historyName: 'hashHistory' }] });
  await go(page, '/form');
  await page.evaluate('location.hash = "/b"');
  await page.until('window.asked && router.history.flush()');
  expect(await page.seen()).toEqual(['/#/form', 'form']);
  await page.evaluate('window.isSaved = true, history.back()');
  await expect.poll(page.seen).toEqual(['/#/a', 'a']);
});

test('the base may be typed in another case', async ({ open }) => {
  const args = [{ base: '/app', caseSensitive: false }];
  const page = await open('/APP/a', app, { args, html: '<a href="/App/b">b</a>' });
  await expect.poll(page.seen).toEqual(['/app/a', 'a']);
  await page.click('a');
  await expect.poll(page.seen).toEqual(['/app/b', 'b']);
  expect(page.documentLoads).toHaveLength(1);
});

describe('the limit on writes', () => {
  const html = '<a href="/b">b</a>';
  async function flood(afterwards) {
    for (let x = 1; x <= 300; x++) await router.navigate({ queryParams: { x } }, { replaceUrl: true });
    if (afterwards) setTimeout(() => location.assign(afterwards));
  }

  test('the address catches up with many replacements, and a click is written at once', async ({ open }) => {
    const page = await open('/a', app, { html });
    await page.evaluate(flood);
    await expect.poll(page.seen).toEqual(['/a?x=300', 'a']);
    expect(await page.evaluate('router.navigateByUrl("/b").then(() => location.pathname)')).toBe('/b');
    expect(await page.errors()).toEqual([]);
  });

  test('the last replacement is there after a visit to another document', async ({ open }) => {
    const page = await open('/a', app, { html });
    await page.evaluate(flood, '/elsewhere');
    await expect.poll(page.seen).toEqual(['/elsewhere', 'elsewhere']);
    await page.back();
    await expect.poll(page.seen).toEqual(['/a?x=300', 'a']);
  });

  test('a link works when another script has used up the writes', async ({ open }) => {
    const page = await open('/a', app, { html });
    await page.evaluate(() => {
      try {
        for (let count = 0; count < 300; count++) history.replaceState(history.state, '');
      } catch {
        // Some engines throw at the limit.
      }
    });
    await page.click('a');
    await page.until('router.url === "/b" && location.pathname === "/b"');
    expect([await page.seen(), await page.errors()]).toEqual([['/b', 'b'], []]);
  });
});
