import { linkOf, rootRouteOf } from 'espalier/binding';
import { cached } from 'espalier/data';
import { expect, test } from 'vitest';
import { cachingRouter } from '../data/support.js';
import { liveRouteOf } from '../support/outlets.js';
import { page, routerAt } from '../support/router.js';

const routes = [page('a/:id', 'A'), page('b', 'B')];

test('100,000 navigations leave the heap flat', async () => {
  const item = page('item/:id', 'Item', {
    keepAlive: true,
    canActivate: [async () => true],
    resolve: { x: async () => 1 },
  });
  const router = await routerAt('/b', [...routes, item, page('chat/:id', 'Chat', { outlet: 'side' })]);
  linkOf(rootRouteOf(router), { to: '/b' }).state.subscribe(() => {});
  router.events.subscribe(() => {});

  async function heapAfter(start, count) {
    for (let n = start; n < start + count; n += 4) {
      await router.navigateByUrl(`/item/${n}?q=${n}`);
      void router.navigateByUrl(`/nowhere/${n}`);
      await router.navigate({ to: `/a/${n}`, outlets: { side: `chat/${n}` } });
      liveRouteOf(router, 'A').params.subscribe(() => n);
      await router.navigateByUrl(`/nowhere/${n}`).catch(() => {});
    }
    gc();
    return process.memoryUsage().heapUsed;
  }

  // The first run fills what is bounded: the history, the pattern cache and the kept views.
  const before = await heapAfter(0, 16_000);
  const after = await heapAfter(16_000, 100_000);
  // The pattern cache alone swings by most of this. A leak of one snapshot a navigation would be some 30 MB.
  expect(after - before).toBeLessThan(2_000_000);
});

test('the data cache leaves the heap flat over 100,000 URLs', async () => {
  const item = cached(({ params }) => ({ id: params.id }), { tags: ({ params }) => [params.id] });
  const router = await cachingRouter('/0', [page(':id', 'Item', { resolve: { item } })], {
    cache: { maxEntries: 20 },
  });
  async function heapAfter(start, count) {
    for (let id = start; id < start + count; id++) await router.navigateByUrl(`/${id}`);
    gc();
    return process.memoryUsage().heapUsed;
  }
  const before = await heapAfter(1, 3000);
  // A leak of one result a URL would be some 50 MB.
  expect((await heapAfter(3001, 100_000)) - before).toBeLessThan(2_000_000);
});
