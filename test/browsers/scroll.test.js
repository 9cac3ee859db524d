import { expect } from 'vitest';
import { test } from './harness/index.js';

function app({ boot, plugins, view }) {
  const filler = '<div style="height: 3000px"></div>';
  const routes = [
    {
      path: 'list',
      component: view('list', `<div id="box" style="height: 200px; overflow: auto">${filler}</div>${filler}`),
    },
    { path: 'guide', component: view('guide', `${filler}<h2 id="notes">Notes</h2>${filler}`) },
  ];
  boot({ routes, plugins: [plugins.scrollRestoration()] });
}

// The links stay in view, so that a click does not scroll.
const html = `<nav style="position: fixed; top: 0; right: 50px; z-index: 1">
  <a id="to-guide" href="/guide">guide</a> <a id="to-notes" href="/guide#notes">notes</a>
</nav>`;

const positions = (page) => page.evaluate(() => [scrollY, document.getElementById('box').scrollTop].map(Math.round));
const distanceToNotes = (page) =>
  page.evaluate(() => Math.abs(document.getElementById('notes').getBoundingClientRect().top));

async function openScrolledList(open) {
  const page = await open('/list', app, { html });
  await expect.poll(page.seen).toEqual(['/list', 'list']);
  await page.evaluate(async () => {
    document.getElementById('box').scrollTop = 150;
    scrollTo(0, 900);
    // Scroll events come with the next frame.
    await new Promise(requestAnimationFrame);
  });
  return page;
}

test('a new page starts at the top, and Back restores the window and a container', async ({ open }) => {
  const page = await openScrolledList(open);
  await page.click('#to-guide');
  await expect.poll(page.seen).toEqual(['/guide', 'guide']);
  await expect.poll(page.scrollY).toBe(0);
  await page.back();
  await expect.poll(() => positions(page)).toEqual([900, 150]);
});

test('a reload restores them', async ({ open }) => {
  const page = await openScrolledList(open);
  await page.reload();
  await expect.poll(() => positions(page)).toEqual([900, 150]);
});

test('a link to an anchor of another page scrolls to it', async ({ open }) => {
  const page = await openScrolledList(open);
  await page.click('#to-notes');
  await expect.poll(() => distanceToNotes(page)).toBeLessThan(1);
});

test('a first load scrolls to its anchor', async ({ open }) => {
  const page = await open('/guide#notes', app);
  await expect.poll(() => distanceToNotes(page)).toBeLessThan(1);
});
