// The scenarios prove nothing if automation hides what users have, or if the harness misses what a page does.
import { expect } from 'vitest';
import { test } from './harness/index.js';

const noApp = () => {};

test('the browser limits history writes', async ({ open }) => {
  const page = await open('/', noApp);
  const written = await page.evaluate(() => {
    try {
      for (let count = 1; count <= 500; count++) history.replaceState(count, '', `?${count}`);
    } catch {
      // Some engines throw at the limit, and others drop the write.
    }
    return history.state;
  });
  expect(written).toBeGreaterThan(50);
  expect(written).toBeLessThanOrEqual(200);
});

test('the browser has a back-forward cache', async ({ open }) => {
  const page = await open('/start', noApp, { html: '<h1>start</h1><a href="/elsewhere">leave</a>' });
  await page.click('a');
  await expect.poll(page.seen).toEqual(['/elsewhere', 'elsewhere']);
  await page.back();
  await expect.poll(page.wasRestored).toBe(true);
  expect(page.documentLoads).toEqual(['/start']);
  await page.forward();
  await expect.poll(page.seen).toEqual(['/elsewhere', 'elsewhere']);
});

test('Back stops at an entry that a script added', async ({ open }) => {
  const page = await open('/first', noApp);
  await page.evaluate(() => ['/second', '/third'].forEach((path) => history.pushState(null, '', path)));
  await page.back();
  await expect.poll(page.seen).toEqual(['/second', '']);
});

test('evaluate takes arguments, awaits, and passes errors on', async ({ open }) => {
  const page = await open('/', (kit, base) => (window.base = base), { args: [40] });
  expect(await page.evaluate(async ({ more }) => [window.base + more], { more: 2 })).toEqual([42]);
  await expect(page.evaluate(() => Promise.reject(new Error('no luck')))).rejects.toThrow('no luck');
});

test('logs and uncaught errors are kept across documents', async ({ open }) => {
  const page = await open('/', () => {
    console.error('an error', 1);
    console.warn('a warning');
    addEventListener('unhandledrejection', () => {
      setTimeout(() => (window.hasThrown = true));
      throw new Error('thrown');
    });
    void Promise.reject(new Error('rejected'));
  });
  await page.until('window.hasThrown');
  await page.goto('/elsewhere');
  expect([await page.errors(), await page.warnings()]).toEqual([['an error 1'], ['a warning']]);
  expect(await page.takeUncaught()).toEqual(['Error: rejected', 'Error: thrown']);
});

test('the mouse and the keys are real', async ({ open }) => {
  const html = `<input id="first"><input id="second" onmousedown="window.pressed = [event.isTrusted, event.shiftKey]">`;
  const page = await open('/', noApp, { html });
  await page.click(await page.locate('#second'), { keys: ['Shift'] });
  await expect.poll(() => page.evaluate('window.pressed')).toEqual([true, true]);
  await page.press('Shift', 'Tab');
  await page.type('Ab c/1');
  await expect.poll(() => page.evaluate('document.getElementById("first").value')).toBe('Ab c/1');
  expect((await page.screenshot()).toString('latin1', 1, 4)).toBe('PNG');
});

test('the server can demand credentials', async ({ open }) => {
  function serve(request, send) {
    if (!request.headers.authorization) send('', { status: 401, headers: { 'www-authenticate': 'Basic realm="app"' } });
  }
  const page = await open(null, noApp, { serve, html: '<h1>private</h1>' });
  await page.goto(`${page.origin.replace('//', '//demo:demo@')}/a`);
  expect(await page.seen()).toEqual(['/a', 'private']);
});

test('an app can be a module with JSX', async ({ open }) => {
  const app = `import { boot } from 'kit'; boot({ routes: [{ path: 'a', component: () => <h1>a</h1> }] });`;
  const page = await open('/a', app, { kit: 'react' });
  await expect.poll(page.seen).toEqual(['/a', 'a']);
});
