import { expect } from 'vitest';
import { test } from './harness/index.js';

function app({ boot, plugins, view }) {
  const search = (event) => window.router.navigate({ queryParams: { q: event.target.value } }, { replaceUrl: true });
  addEventListener('input', search);
  const routes = [
    { path: 'home', component: view('home', '<input id="search">') },
    { path: 'users', title: 'All users', component: view('users', '<button id="add">Add</button>') },
    { path: 'help', outlet: 'side', component: view('help') },
  ];
  boot({ routes, plugins: [plugins.focusManagement()] });
}

const html = `<a id="to-users" href="/users">users</a> <a id="to-help" href="/home(side:help)">help</a>
  <espalier-outlet name="side"></espalier-outlet>`;

async function openHome(open) {
  const page = await open('/home', app, { html });
  await expect.poll(page.seen).toEqual(['/home', 'home']);
  return page;
}

test('a new page is announced, its heading gets the focus, and Tab goes on from there', async ({ open }) => {
  const page = await openHome(open);
  expect(await page.focused()).toBe('body');
  await page.click('#to-users');
  await expect.poll(page.focused).toBe('h1 users');
  await expect.poll(() => page.evaluate('document.querySelector("[aria-live]").textContent')).toBe('All users');
  await page.press('Tab');
  await expect.poll(page.focused).toBe('#add');
});

test('a panel that Back closes returns the focus to its opener', async ({ open }) => {
  const page = await openHome(open);
  await page.click('#to-help');
  await expect.poll(page.focused).toBe('h1 help');
  await page.back();
  await expect.poll(page.focused).toBe('#to-help');
});

test('a field that writes the query on each key keeps the focus', async ({ open }) => {
  const page = await openHome(open);
  await page.click('#search');
  await page.type('ada');
  await expect.poll(page.seen).toEqual(['/home?q=ada', 'home']);
  expect(await page.focused()).toBe('#search');
});
