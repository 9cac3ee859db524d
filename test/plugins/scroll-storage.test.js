import { expect, test } from 'vitest';
import { expectTops, scroll } from './scrolling.js';
import { go, reload, traverse, useApp } from './support.js';

const open = useApp()('dom', { scrollRestoration: {} });
const stored = (page) => page.evaluate(() => JSON.parse(sessionStorage.getItem('espalier:scroll')));

/** The app starts on the entry "first", with `text` in the storage. */
const startWith = (text) => `
  history.replaceState({ espalier: { version: 1, index: 0, key: 'first' } }, '');
  sessionStorage.setItem('espalier:scroll', ${JSON.stringify(text)});`;

const VERSION_1 = `{"version":1,"entries":[["first:zmo0en",{
  "window":[0,640],"#menu":[0,25],"#shadow/shadow/#shadow-box":[0,80],"#shadow/shadow/div:1":[0,45]}]]}`;

test('opens version 1', async () => {
  const page = await open('/shadow', { prepare: startWith(VERSION_1) });
  await expectTops(page, { html: 640, '#menu': 25, '#shadow-box': 80, '.plain': 45 });
});

test.each([
  ['not JSON', '{"version":1,'],
  ['null', 'null'],
  ['of a later version', VERSION_1.replace('"version":1', '"version":2')],
  ['of the wrong shape', '{"version":1,"entries":[null,7,["first:zmo0en",{"window":"far"}],["x",null]]}'],
  ['full of senseless locators', '{"version":1,"entries":[["first:zmo0en",{"#[":[0,9],"shadow/:":[0,9],"@%":[0,9]}]]}'],
])('works on from a storage that is %s', async (_, text) => {
  const page = await open('/shadow', { prepare: startWith(text) });
  await expectTops(page, { html: 0 });
  await scroll(page, { html: 500 });
  await go(page, '/b');
  await traverse(page, -1);
  await expectTops(page, { html: 500 });
});

test('works from memory where the storage is blocked', async () => {
  const prepare = () =>
    Object.defineProperty(window, 'sessionStorage', {
      get() {
        throw new DOMException('Denied', 'SecurityError');
      },
    });
  const page = await open('/a', { prepare });
  await reload(page);
  await scroll(page, { html: 500 });
  await go(page, '/b');
  await traverse(page, -1);
  await expectTops(page, { html: 500 });
});

const visitItems = (page, count) =>
  page.evaluate(async (last) => {
    for (let id = 1; id <= last; id++) await router.navigate(['/item', id]);
  }, count);

test('keeps the newest 100 entries', async () => {
  const page = await open('/a');
  await visitItems(page, 120);
  await scroll(page, { html: 500 });
  await reload(page);
  await expectTops(page, { html: 500 });
  expect((await stored(page)).entries).toHaveLength(100);
});

test('keeps fewer where the storage is nearly full, and leaves what others stored', async () => {
  const page = await open('/a');
  const others = await page.evaluate(() => {
    sessionStorage.setItem('room', 'x'.repeat(200));
    for (let size = 2 ** 22; size >= 1; size /= 2) {
      try {
        sessionStorage.setItem(`other-${size}`, 'x'.repeat(size));
      } catch {
        // Too large: try half of it.
      }
    }
    sessionStorage.removeItem('room');
    return sessionStorage.length;
  });
  await visitItems(page, 12);
  await scroll(page, { html: 500 });
  await reload(page);
  await expectTops(page, { html: 500 });
  expect((await stored(page)).entries.length).toBeLessThan(10);
  expect(await page.evaluate('sessionStorage.length')).toBe(others + 1);
});
