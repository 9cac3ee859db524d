import { browserHistory, createRouter, hashHistory, parseUrl } from 'espalier';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { fakeWindow } from '../support/fake-window.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void (vi.useRealTimers(), vi.unstubAllGlobals()));

async function start(history = browserHistory(), options) {
  const guard = { allows: true };
  const router = createRouter({
    routes: [{ path: ':id', component: 'Page', canActivate: [() => guard.allows] }],
    history,
    ...options,
  });
  await router.start();
  return { router, guard };
}

async function go(distance) {
  history.go(distance);
  await vi.runAllTimersAsync();
}

async function flood(router, count, pause = 0) {
  for (let x = 1; x <= count; x++) {
    expect(await router.navigate({ queryParams: { x } }, { replaceUrl: true })).toBe(true);
    await vi.advanceTimersByTimeAsync(pause);
  }
}

describe.for([true, false])('with the Navigation API: %s', (hasNavigationApi) => {
  test('`entry` is current while nobody listens, also for a second history', async () => {
    fakeWindow('/a', { hasNavigationApi });
    const [one, other] = [browserHistory(), browserHistory()];
    one.replace({ url: '/a' });
    const first = one.entry;
    one.push({ url: '/b', state: { n: 1 } });
    expect(other.entry).toEqual(one.entry);
    expect(other.entry).toBe(other.entry);
    await go(-1);
    expect([one.entry, other.entry]).toEqual([first, first]);
  });

  test("an entry keeps its key when another script erases the stamp, and that script's address stays", async () => {
    const tab = fakeWindow('/a?code=1', { hasNavigationApi });
    const { router, guard } = await start();
    const { key } = router.history.entry;
    history.replaceState({ theirs: 1 }, '', '/a');
    guard.allows = false;
    await router.navigateByUrl('/b');
    await router.reload();
    expect(tab.stack()).toBe('/a*');
    guard.allows = true;
    await router.navigateByUrl('/b');
    await go(-1);
    expect(router.history.entry).toMatchObject({ url: '/a', key, state: { theirs: 1 } });
  });

  test.for(['/photo?by=me', "/photo?by=o'neil", '/photo#'])(
    'an entry keeps the page behind %s when its stamp is erased',
    async (browserUrl) => {
      fakeWindow('/a', { hasNavigationApi });
      const { router } = await start();
      await router.navigateByUrl('/b', { browserUrl });
      history.replaceState({ theirs: 1 }, '');
      await router.navigateByUrl('/c');
      await go(-1);
      expect(router.url).toBe('/b');
    },
  );

  test('an entry loses the page behind its browserUrl when another script gives it another path', async () => {
    fakeWindow('/a', { hasNavigationApi });
    const { router } = await start();
    await router.navigateByUrl('/b', { browserUrl: '/x%3By=1' });
    history.replaceState(null, '', '/x;y=1');
    await router.navigateByUrl('/c');
    await go(-1);
    expect(router.url).toBe('/x;y=1');
  });

  test('a refused Back writes nothing to an entry that the browser has spelled in its own way', async () => {
    const tab = fakeWindow('/a', { hasNavigationApi });
    const urlSerializer = { parse: parseUrl, serialize: (tree) => decodeURI(String(tree)) };
    const { router, guard } = await start(browserHistory(), { urlSerializer });
    await router.navigateByUrl('/café');
    history.replaceState(history.state, '', '?theirs=1');
    guard.allows = false;
    await go(-1);
    expect(tab.stack()).toBe('/a /caf%C3%A9?theirs=1*');
  });

  test('an edited hash that is refused is taken back', async () => {
    const tab = fakeWindow('/#/a', { hasNavigationApi });
    const { guard } = await start(hashHistory());
    guard.allows = false;
    tab.followFragment('#/b');
    await vi.runAllTimersAsync();
    expect(tab.stack()).toBe('/#/a* /#/b');
  });

  test('entries of version 1 with no series are returned to', async () => {
    const tab = fakeWindow('/a', { hasNavigationApi });
    history.replaceState({ espalier: { version: 1, index: 4, key: 'a' } }, '');
    history.pushState({ espalier: { version: 1, index: 5, key: 'b' } }, '', '/b');
    history.pushState({ espalier: { version: 1, index: 6, key: 'c' } }, '', '/c');
    await go(-1);
    const { guard } = await start();
    guard.allows = false;
    for (const distance of [-1, 1]) await go(distance);
    expect(tab.stack()).toBe('/a /b* /c');
  });

  test.for([true, false])('a held address reaches an entry that was left (Back is allowed: %s)', async (allows) => {
    const tab = fakeWindow('/a', { hasNavigationApi });
    const { router, guard } = await start();
    await router.navigateByUrl('/map');
    await flood(router, 90);
    guard.allows = allows;
    await go(-1);
    await go(1);
    expect([router.url, tab.stack()]).toEqual(['/map?x=90', '/a /map?x=90*']);
  });
});

describe.for(['throws', 'drops'])('in a browser that %s at its limit', (overLimit) => {
  const open = () => fakeWindow('/map', { limit: 100, overLimit });
  function useUpWrites() {
    expect(() => {
      for (let count = 0; count < 200; count++) history.replaceState(history.state, '');
      throw new Error('Dropped');
    }).toThrow(/Too many|Dropped/);
  }

  test('replacements are written at once until the limit nears', async () => {
    const tab = open();
    const { router } = await start();
    await flood(router, 60);
    expect(tab.address()).toBe('/map?x=60');
  });

  test.for([300, 1200, 4000])('after %i replacements there is room for clicks', async (count) => {
    const tab = open();
    const { router } = await start();
    await flood(router, count, 8);
    for (const url of ['/b', '/c', '/d']) await router.navigateByUrl(url);
    expect(tab.stack()).toBe(`/map?x=${count} /b /c /d*`);
  });

  test('the views go on when another script has used up the writes, and every entry follows', async () => {
    const tab = open();
    const { router } = await start();
    useUpWrites();
    for (const url of ['/b', '/c']) expect(await router.navigateByUrl(url)).toBe(true);
    await flood(router, 3);
    expect([router.history.entry.url, router.history.flush(), tab.stack()]).toEqual(['/c?x=3', false, '/map*']);
    await vi.runAllTimersAsync();
    expect(tab.stack()).toBe('/map /b /c?x=3*');
  });

  test('the address catches up with a flood of pushes', async () => {
    const tab = open();
    const { router } = await start();
    for (let id = 1; id <= 500; id++) await router.navigateByUrl(`/${id}`);
    await vi.advanceTimersByTimeAsync(10_500);
    expect(tab.address()).toBe('/500');
  });

  test('state that cannot be stored still fails its own navigation', async () => {
    const tab = open();
    const { router } = await start();
    await flood(router, 90);
    const failing = router.navigateByUrl('/b', { replaceUrl: true, state: { fn() {} } });
    await expect(failing).rejects.toMatchObject({ code: 'history-write' });
    router.dispose();
    expect(tab.stack()).toBe('/map?x=90*');
  });
});

test('a URL that the browser will never allow fails its navigation', async () => {
  fakeWindow('/a');
  const { router } = await start();
  history.pushState = () => {
    throw new DOMException('The operation is insecure.', 'SecurityError');
  };
  await expect(router.navigateByUrl('/b')).rejects.toMatchObject({ code: 'history-write' });
});
