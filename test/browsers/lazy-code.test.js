import { expect } from 'vitest';
import { test } from './harness/index.js';

function app({ boot, pages, view }) {
  const routes = [
    ...pages('home'),
    { path: 'report', loadComponent: () => import('./report.js') },
    { path: 'admin', loadChildren: () => import('./admin.js') },
  ];
  boot({ routes, pendingComponent: view('loading'), errorComponent: view('failed') });
}
const modules = { report: ({ view }) => view('report'), admin: ({ pages }) => pages('users') };
const options = { modules, html: '<a href="/report">report</a>' };

const isReport = (url) => url.startsWith('/assets/report-');

test('a chunk is fetched when its route is first visited, and only then', async ({ open }) => {
  const page = await open('/home', app, options);
  await expect.poll(page.seen).toEqual(['/home', 'home']);
  expect(page.requests.filter(isReport)).toEqual([]);

  await page.click('a');
  await expect.poll(page.seen).toEqual(['/report', 'report']);
  await page.back();
  await expect.poll(page.seen).toEqual(['/home', 'home']);
  await page.forward();
  await expect.poll(page.seen).toEqual(['/report', 'report']);
  expect(page.requests.filter(isReport)).toHaveLength(1);
});

test('a deep link loads a lazy table', async ({ open }) => {
  const page = await open('/admin/users', app, options);
  await expect.poll(page.seen).toEqual(['/admin/users', 'users']);
});

test('the pending view shows until a slow chunk arrives', async ({ open }) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  const page = await open('/home', app, { ...options, serve: ({ url }) => isReport(url) && held });
  await expect.poll(page.seen).toEqual(['/home', 'home']);
  await page.click('a');
  await expect.poll(page.seen).toContain('loading');
  release();
  await expect.poll(page.seen).toEqual(['/report', 'report']);
});

test('a chunk that fails shows the error view at its address, and Back still works', async ({ open }) => {
  const serve = ({ url }, send) => isReport(url) && send('', { status: 503 });
  const page = await open('/home', app, { ...options, serve });
  await expect.poll(page.seen).toEqual(['/home', 'home']);
  await page.click('a');
  await expect.poll(page.seen).toEqual(['/report', 'failed']);
  await page.back();
  await expect.poll(page.seen).toEqual(['/home', 'home']);
  expect(page.documentLoads).toEqual(['/home']);
});
