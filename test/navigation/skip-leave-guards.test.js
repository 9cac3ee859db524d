import { parseUrl } from 'espalier';
import { rootRouteOf } from 'espalier/binding';
import { expect, test, vi } from 'vitest';
import { liveRouteOf } from '../support/outlets.js';
import { page, routerAt } from '../support/router.js';

test('skipLeaveGuards asks no leave guard of any kind, also after a redirect, and still asks the enter guards', async () => {
  const refuse = vi.fn(() => false);
  const routes = [
    page('form', 'Form', { canDeactivate: [refuse] }),
    page('old', 'Old', { canActivate: [() => parseUrl('/list')] }),
    page('list', 'List'),
  ];
  const router = await routerAt('/form', routes);
  for (const route of [rootRouteOf(router), liveRouteOf(router, 'Form')]) route.addLeaveGuard(refuse);
  expect([await router.navigate('/old', { skipLeaveGuards: true }), router.url, refuse.mock.calls]).toEqual([
    true,
    '/list',
    [],
  ]);
  expect(await router.navigate('/form')).toBe(false);
});
