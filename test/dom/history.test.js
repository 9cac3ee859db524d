import { describe, expect, test } from 'vitest';
import { addressOf } from '../support/browser.js';
import { expectText, go, useEmptyApp } from './support.js';

const open = useEmptyApp();

function pages({ kind, base, baseTag }) {
  if (baseTag) document.head.append(Object.assign(document.createElement('base'), { href: baseTag }));
  window.refusals = 0;
  const mayLeave = () => !window.isLocked || (refusals++, false);
  const routes = [...'abcde'].map((path) => ({
    path,
    title: `Page ${path}`,
    component: view(path),
    canDeactivate: [mayLeave],
  }));
  return boot(routes, { history: kind === 'hash' ? hashHistory() : browserHistory(base) });
}

/** The browser's own list of the app's entries, with a star on the present one. */
const stackOf = (page) =>
  page.evaluate(() =>
    navigation
      .entries()
      .map((entry) => entry.url.at(-1) + (entry === navigation.currentEntry ? '*' : ''))
      .join(' '),
  );

describe.for([
  ['path', {}, ''],
  ['path under a given base', { base: '/my app/' }, '/my%20app'],
  ['path under <base href>', { baseTag: '/shop/index.html' }, '/shop'],
  ['hash', { kind: 'hash' }, '/index.html?x=1#'],
  ['hash under <base href>', { kind: 'hash', baseTag: '/assets/' }, '/index.html#'],
])('%s', ([, options, prefix]) => {
  test('deep link, click, Back, Forward and reload', async () => {
    const page = await open(`${prefix}/a?q=1#top`, pages, options);
    expect(await page.evaluate('[router.url, document.title]')).toEqual(['/a?q=1#top', 'Page a']);
    await page.evaluate(() => {
      document.body.append(Object.assign(document.createElement('a'), { href: router.href('/b'), textContent: '>' }));
    });
    await page.click('a');
    await expectText(page, 'b >');
    expect(await addressOf(page)).toBe(`${prefix}/b`);
    await page.goBack();
    await expectText(page, 'a >');
    await page.goForward();
    await page.reload();
    await expectText(page, 'b');
    await page.goBack();
    await expectText(page, 'a');
  });

  test.for([false, true])(
    'a refused move of any distance leaves the history as it was (reloaded: %s)',
    async (isReloaded) => {
      const page = await open(`${prefix}/a`, pages, options);
      for (const path of 'bcde') await go(page, `/${path}`);
      await page.evaluate('history.go(-2)');
      await expectText(page, 'c');
      if (isReloaded) await page.reload();
      await page.evaluate('ready.then(() => (window.isLocked = true))');

      for (const [index, distance] of [-1, -2, 1, 2].entries()) {
        await page.evaluate(`history.go(${distance})`);
        await expect.poll(() => page.evaluate('refusals')).toBe(index + 1);
        await expect.poll(() => stackOf(page)).toBe('a b c* d e');
        await expectText(page, 'c');
      }
      await page.evaluate('isLocked = false; history.back()');
      await expectText(page, 'b');
      expect(await stackOf(page)).toBe('a b* c d e');
    },
  );
});

test('a link outside the base is left to the browser', async () => {
  const page = await open('/app/a', pages, { base: '/app' });
  const urls = ['/app', '/app/b?q', '/apple', '/'];
  const inside = await page.evaluate(
    (paths) => paths.map((path) => router.history.fromHref(location.origin + path)),
    urls,
  );
  expect(inside).toEqual(['/', '/b?q', null, null]);
});

test('a navigation right after a refused Back lands on top of the entry that stayed', async () => {
  const page = await open('/a', pages, {});
  await go(page, '/b');
  await page.evaluate(() => {
    window.isLocked = true;
    router.events.subscribe(({ type }) => {
      if (type !== 'NavigationCancel') return;
      window.isLocked = false;
      router.navigateByUrl('/c');
    });
    history.back();
  });
  await expectText(page, 'c');
  await expect.poll(() => stackOf(page)).toBe('a b c*');
});

test('two quick refused Backs end where they began', async () => {
  const page = await open('/a', pages, {});
  for (const path of 'bcd') await go(page, `/${path}`);
  await page.evaluate(() => {
    addEventListener('popstate', () => history.back(), { once: true });
    window.isLocked = true;
    history.back();
  });
  await expect.poll(() => page.evaluate('refusals')).toBeGreaterThan(0);
  await expect.poll(() => stackOf(page)).toBe('a b c d*');
  await expectText(page, 'd');
});

test('entries that the browser makes itself are counted too', async () => {
  const page = await open('/a', pages, {});
  await page.evaluate('location.hash = "x"');
  await expect.poll(() => page.evaluate('router.url')).toBe('/a#x');
  await go(page, '/b');
  await page.evaluate('isLocked = true; history.go(-2)');
  await expect.poll(() => page.evaluate('refusals')).toBe(1);
  await expect.poll(() => stackOf(page)).toBe('a x b*');
});

test('an edited hash navigates, or is taken back if refused', async () => {
  const page = await open('/#/a', pages, { kind: 'hash' });
  await page.evaluate('location.hash = "/b"');
  await expectText(page, 'b');
  await page.evaluate('isLocked = true; location.hash = "/c"');
  await expect.poll(() => stackOf(page)).toBe('a b* c');
});

test('state and browserUrl survive a reload, and state that cannot be stored fails cleanly', async () => {
  const page = await open('/a', pages, {});
  await page.evaluate(() => router.navigateByUrl('/b', { state: { draft: 'x' }, browserUrl: '/e' }));
  await page.reload();
  await expectText(page, 'b');
  expect(await page.evaluate('[location.pathname, router.history.entry.state]')).toEqual(['/e', { draft: 'x' }]);

  const code = await page.evaluate(() =>
    router.navigateByUrl('/c', { state: { fn() {} } }).catch((error) => error.code),
  );
  expect([code, await stackOf(page)]).toEqual(['history-write', 'a e*']);
  expect([await go(page, '/c'), await stackOf(page)]).toEqual([true, 'a e c*']);
});
