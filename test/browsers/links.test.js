import { expect } from 'vitest';
import { test } from './harness/index.js';

const app = ({ boot, pages }) => boot({ routes: pages('a', 'b') });

async function openWith(open, html) {
  const page = await open('/a', app, { html });
  await expect.poll(page.seen).toEqual(['/a', 'a']);
  return page;
}

test('a plain anchor navigates without loading a document', async ({ open }) => {
  const page = await openWith(open, '<a href="/b?x=1"><b>b</b></a>');
  await page.click('b');
  await expect.poll(page.seen).toEqual(['/b?x=1', 'b']);
  expect(page.documentLoads).toEqual(['/a']);
});

test('Enter on an anchor does the same', async ({ open }) => {
  const page = await openWith(open, '<a href="/b">b</a>');
  await page.evaluate(() => document.querySelector('a').focus());
  await page.press('Enter');
  await expect.poll(page.seen).toEqual(['/b', 'b']);
  expect(page.documentLoads).toEqual(['/a']);
});

test.for(['Control', 'Shift', 'Alt'])('a click with %s is left to the browser', async (key, { open }) => {
  const page = await openWith(open, '<a href="/b">b</a>');
  await page.evaluate(() => {
    addEventListener('click', (event) => {
      window.wasTaken = event.defaultPrevented;
      // What the browser would do, from a new window to a download, differs by engine.
      event.preventDefault();
    });
  });
  await page.click('a', { keys: [key] });
  await expect.poll(() => page.evaluate('window.wasTaken')).toBe(false);
  expect(await page.seen()).toEqual(['/a', 'a']);
});

test('rel="external" loads a document', async ({ open }) => {
  const page = await openWith(open, '<a href="/b" rel="external">b</a>');
  await page.click('a');
  await expect.poll(page.seen).toEqual(['/b', 'b']);
  expect(page.documentLoads).toEqual(['/a', '/b']);
});

test('a link to a fragment jumps as with no router, and the router follows', async ({ open }) => {
  const page = await openWith(open, '<a href="#notes">skip</a><p style="height: 3000px"></p><h2 id="notes">Notes</h2>');
  await page.click('a');
  await expect.poll(() => page.evaluate('router.url')).toBe('/a#notes');
  await expect.poll(page.scrollY).toBeGreaterThan(2000);
  expect(await page.evaluate('document.querySelector(":target").id')).toBe('notes');
  await page.back();
  await expect.poll(() => page.evaluate('router.url')).toBe('/a');
});

const linkApps = {
  react: ({ boot, h, Link, pages, view }) =>
    boot({ routes: [{ path: 'a', component: view('a', h(Link, { to: '/b' }, 'b')) }, ...pages('b')] }),
  vue: ({ boot, h, Link, pages, view }) =>
    boot({ routes: [{ path: 'a', component: view('a', () => h(Link, { to: '/b' }, () => 'b')) }, ...pages('b')] }),
};

test.for(['react', 'vue'])('the Link of %s navigates', async (kit, { open }) => {
  const page = await open('/a', linkApps[kit], { kit });
  await page.click('a');
  await expect.poll(page.seen).toEqual(['/b', 'b']);
  expect([page.documentLoads, await page.errors(), await page.warnings()]).toEqual([['/a'], [], []]);
});
