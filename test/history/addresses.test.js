import { createRouter, memoryHistory } from 'espalier';
import { loadPage, requestHistory } from 'espalier/ssr';
import { expect, test } from 'vitest';
import { page, redirect, settle, stackOf } from '../support/router.js';

const routes = [redirect('old', 'p'), page(':name', 'Page')];

async function openAt(url, keepsSpelling = true) {
  const router = createRouter({ routes, history: Object.assign(memoryHistory(url), { keepsSpelling }) });
  await router.start();
  return router;
}

test.for(['?n=Ren%E9', '#data=a%3D1%26b%3D2&sig=x%2By', '?q=a+b&flag&2=x&1=%7e#%41', '?a=1&b=2&a=3', '?to=/a/b'])(
  '%s stays as it came',
  async (rest) => {
    const router = await openAt(`/old${rest}`);
    expect(router.history.entry.url).toBe(`/p${rest}`);
    await router.reload();
    expect(await router.navigateByUrl(router.url)).toBe(false);
    await router.navigateByUrl(router.url, { onSameUrlNavigation: 'reload' });
    await router.navigate(['/q'], { queryParamsHandling: 'preserve', preserveFragment: true });
    await router.navigateByUrl('/r');
    router.history.go(-2);
    await settle();
    expect(stackOf(router)).toBe(`/p${rest}* /q${rest} /r`);
  },
);

test('the query and the fragment keep their spelling each on its own', async () => {
  const router = await openAt('/p?q=a+b#%41');
  await router.navigateByUrl('/p?q=a%20b#B');
  expect([router.url, router.history.entry.url]).toEqual(['/p?q=a%20b#B', '/p?q=a+b#B']);
  const other = await openAt('/p?q=a+b#%41');
  await other.navigateByUrl('/p?q=c+d#A');
  expect(other.history.entry.url).toBe('/p?q=c%20d#%41');
});

test("a plain link's spelling reaches the address", async () => {
  const router = await openAt('/p');
  await router.navigateByUrl('/q?n=Ren%E9', { href: '/q?n=Ren%E9' });
  expect(router.history.entry.url).toBe('/q?n=Ren%E9');
});

test("a memory history has the router's spelling", async () => {
  expect((await openAt('/p?q=a+b', false)).history.entry.url).toBe('/p?q=a%20b');
});

test("a server's redirect carries the query as it came", async () => {
  const router = createRouter({ routes, history: requestHistory('/old?n=Ren%E9') });
  expect((await loadPage(router)).location).toBe('/p?n=Ren%E9');
});

test.for([
  ['/APP/p?q=1', '/app', false, 200],
  ['/APP/p', '/app', true, 404],
  ['/APPLE/p', '/app', false, 404],
  ['/caf%c3%a9/p', '/café', true, 200],
  ['/CAF%C3%89/p', '/café', false, 200],
  ['/%7Eme/p', '/~me', true, 200],
  ['/a%2Fb/p', '/a/b', true, 404],
])(
  'a request for %s below %s, with caseSensitive: %s, has the status %i',
  async ([url, base, caseSensitive, status]) => {
    const router = createRouter({ routes, history: requestHistory(url, base), caseSensitive });
    expect((await loadPage(router)).status).toBe(status);
  },
);
