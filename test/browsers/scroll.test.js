import { expect } from 'vitest';
import { engine, test } from './harness/index.js';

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

test('a page that returns from another document is where it was left', async ({ open }) => {
  const page = await openScrolledList(open);
  await page.evaluate(() => void location.assign('/elsewhere'));
  await expect.poll(page.seen).toEqual(['/elsewhere', 'elsewhere']);
  await page.back();
  await expect.poll(() => positions(page)).toEqual([900, 150]);
  expect(await page.wasRestored()).toBe(true);
});

// Firefox brings a cached page back on the entry where it was left, whichever was asked for.
test.skipIf(engine === 'firefox')('a return to an earlier entry of that page restores each entry', async ({ open }) => {
  const page = await openScrolledList(open);
  await page.click('#to-guide');
  await expect.poll(page.scrollY).toBe(0);
  await page.evaluate(() => (scrollTo(0, 400), location.assign('/elsewhere')));
  await expect.poll(page.seen).toEqual(['/elsewhere', 'elsewhere']);
  await page.evaluate(() => void setTimeout(() => history.go(-2)));
  await expect.poll(() => positions(page)).toEqual([900, 150]);
  await page.forward();
  await expect.poll(page.scrollY).toBe(400);
});

function foldedApp({ boot, plugins, view }) {
  const gap = '<div style="height: 3000px"></div>';
  const kept = '<details id="kept"><summary>Q</summary><p id="notes">Kept</p></details>';
  const faq = `${gap}<details id="outer"><summary>Q</summary><div id="found" hidden="until-found">
    <details id="inner"><summary>Q</summary><p id="notes">A</p></details></div></details>
    <details id="other"><summary id="question">Q</summary>A</details>${gap}`;
  addEventListener('beforematch', ({ target }) => (window.matched = target.id));
  const routes = [
    { path: 'list', keepAlive: true, component: view('list', kept) },
    { path: 'guide', component: view('guide', faq) },
  ];
  boot({ routes, plugins: [plugins.scrollRestoration(), plugins.focusManagement()] });
}

test.for([
  ['a link from another page', '/list', (page) => page.click('#to-notes')],
  ['a plain link in the page', '/guide', (page) => page.click('#to-notes')],
  ['a navigation in the page', '/guide', (page) => page.evaluate('router.navigate("#notes")')],
  ['a first load', '/guide#notes', () => {}],
])('%s opens what its anchor is folded in', async ([, path, act], { open }) => {
  const page = await open(path, foldedApp, { html });
  await page.until('document.querySelector("h1")');
  await act(page);
  const opened = () => page.evaluate(() => Array.from(document.querySelectorAll('[open]'), ({ id }) => id));
  await expect.poll(opened).toEqual(['outer', 'inner']);
  const top = () => page.evaluate('Math.abs(document.querySelector("#inner p").getBoundingClientRect().top)');
  await expect.poll(top).toBeLessThan(1);
  expect(await page.evaluate('[matched, found.hidden]')).toEqual(['found', false]);

  await page.evaluate('router.navigate("#question")');
  expect(await opened()).toEqual(['outer', 'inner']);
});
