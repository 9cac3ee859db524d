// Lazy code that fails: because the network did for a moment, or because a deploy has removed its file.

import { describe, expect } from 'vitest';
import { test } from './harness/index.js';

function app({ boot, pages, view }, { hasErrorView, autoOpens }) {
  window.asked = [];
  const guard = (name) => () => (window.asked.push(name), window.refuses !== name);
  const failed = (route, { retry }) => {
    const element = view('failed', '<button>Try again</button>')();
    element.querySelector('button').onclick = retry;
    return element;
  };
  const routes = [
    { path: 'home', component: view('home'), canDeactivate: [guard('home')] },
    { path: 'draft', outlet: 'side', component: view('draft'), canDeactivate: [guard('draft')] },
    { path: 'report', loadComponent: () => import('./report.js') },
    { path: 'admin', loadChildren: () => import('./admin.js') },
    { path: 'buggy', loadComponent: () => Promise.reject(new Error('a bug')) },
    ...pages('other'),
  ];
  boot({ routes, errorComponent: hasErrorView ? failed : undefined });
  window.go = (target) => window.router.navigate(target).catch(() => 'rejected');
  if (autoOpens) window.go('/home').then(() => window.go(autoOpens).then((result) => (window.result = result)));
}
const modules = { report: ({ view }) => view('report'), admin: ({ pages }) => pages('users') };

/** Chunks fail in as many documents as `failsIn` says, as old ones do after a deploy. */
async function openApp(open, path, { failsIn = 1, ...settings } = {}) {
  let documents = 0;
  function serve({ url }, send) {
    if (/^\/(home|report|admin)/.test(url)) documents++;
    return /^\/assets\/(report|admin)-/.test(url) && documents <= failsIn && send('', { status: 404 });
  }
  const page = await open(path, app, { args: [settings], modules, serve });
  await page.until('window.router?.url.startsWith("/home") || document.querySelector("button")');
  return page;
}

const go = (page, target) => page.evaluate((to) => void window.go(to), target);

describe.for([
  ['a component', '/report?q=1', 'report'],
  ['a table', '/admin/users', 'users'],
])('%s that cannot be fetched', ([, url, heading]) => {
  test('loads the document anew at its URL, and Back returns', async ({ open }) => {
    const page = await openApp(open, '/home');
    await go(page, url);
    await expect.poll(page.seen).toEqual([url, heading]);
    await page.back();
    await expect.poll(page.seen).toEqual(['/home', 'home']);
    expect(page.documentLoads.slice(0, 2)).toEqual(['/home', url]);
  });

  test('shows its error view, whose retry loads the document', async ({ open }) => {
    const page = await openApp(open, '/home', { hasErrorView: true });
    await go(page, url);
    await expect.poll(page.seen).toEqual([url, 'failed']);
    expect(page.documentLoads).toEqual(['/home']);
    await page.click('button');
    await expect.poll(page.seen).toEqual([url, heading]);
    expect(page.documentLoads).toEqual(['/home', url]);
  });

  test('asks each leave guard once, also of a panel that was to stay', async ({ open }) => {
    const page = await openApp(open, '/home(side:draft)');
    await page.evaluate('window.refuses = "draft"');
    expect(await page.evaluate((to) => window.go({ to }), url.split('?')[0])).toBe(false);
    expect(await page.evaluate('window.asked')).toEqual(['home', 'draft']);
    expect([(await page.seen())[0], page.documentLoads.length]).toEqual(['/home(side:draft)', 1]);
  });
});

test('on a first load the built-in error view shows, and its retry loads the document', async ({ open }) => {
  const page = await openApp(open, '/report');
  expect(page.documentLoads).toEqual(['/report']);
  await page.click('button');
  await expect.poll(page.seen).toEqual(['/report', 'report']);
});

test('code that stays broken is loaded anew once, though the app asks for it in every document', async ({ open }) => {
  const page = await openApp(open, '/home', { failsIn: Infinity, autoOpens: '/report' });
  await expect.poll(() => page.documentLoads).toEqual(['/home', '/report']);
  await page.until('window.result && location.pathname === "/home"');
  expect([await page.evaluate('window.result'), page.documentLoads.length]).toEqual(['rejected', 2]);
});

test.for([
  ['offline', '/report', 'Object.defineProperty(navigator, "onLine", { value: false }), 0'],
  ['after an error that is not one of fetching', '/buggy', '0'],
])('%s the page stays', async ([, url, prepare], { open }) => {
  const page = await openApp(open, '/home');
  await page.evaluate(prepare);
  expect(await page.evaluate((to) => window.go(to), url)).toBe('rejected');
  await go(page, '/other');
  await expect.poll(page.seen).toEqual(['/other', 'other']);
  expect(page.documentLoads).toEqual(['/home']);
});
