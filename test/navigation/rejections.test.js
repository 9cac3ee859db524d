// An unhandled rejection ends a Node process. Vitest fails the run on one, and each test checks where the error went.

import { createRouter, memoryHistory, parseUrl, tracing } from 'espalier';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { page, routerAt, settle } from '../support/router.js';

const error = new Error('late');
const reject = () => Promise.reject(error);

let logged;
beforeEach(() => (logged = vi.spyOn(console, 'error').mockImplementation(() => {})));
afterEach(() => vi.restoreAllMocks());

const withRoute = (keys) => ({ routes: [page(':id', 'A', keys)] });
const withHook = (hooks) => ({ plugins: [() => hooks] });

test.for(
  Object.entries({
    matcher: { routes: [{ matcher: reject, component: 'A' }] },
    runGuardsAndResolvers: withRoute({ runGuardsAndResolvers: reject }),
    shouldReuseRoute: { shouldReuseRoute: reject },
    formatTitle: { formatTitle: reject, history: Object.assign(memoryHistory('/1'), { setTitle() {} }) },
    'urlSerializer.parse': { urlSerializer: { parse: reject, serialize: String } },
    'urlSerializer.serialize': { urlSerializer: { parse: parseUrl, serialize: reject } },
    'a plug-in': { plugins: [reject] },
    onTask: { ...withRoute({ canActivate: [() => true] }), ...withHook({ onTask: reject }) },
    aroundCommit: withHook({ aroundCommit: reject }),
    onCommit: withHook({ onCommit: reject }),
    dispose: withHook({ dispose: reject }),
    tracing: { plugins: [tracing(reject)] },
    'a listener to events': { plugins: [(router) => void router.events.subscribe({ next: reject })] },
    'a listener to a store': {
      plugins: [(router) => void router.currentNavigation.subscribe((value) => value && reject())],
    },
  }),
)('%s that rejects is logged', async ([, options]) => {
  const router = createRouter({ ...withRoute(), history: memoryHistory('/1'), ...options });
  await Promise.allSettled([router.start()]);
  await Promise.allSettled([router.navigateByUrl('/2')]);
  router.dispose();
  await settle();
  expect(logged).toHaveBeenCalledWith(error);
});

test('the promise of parentData() may be left alone when the parent fails', async () => {
  const child = page('', 'Child', { resolve: { x: (route, state, { parentData }) => void parentData() } });
  const routes = [
    page('a', 'A'),
    page('b', 'B', { resolve: { y: reject }, errorComponent: 'Oops', children: [child] }),
  ];
  const router = await routerAt('/a', routes, { resolveStrategy: 'parallel' });
  await expect(router.navigateByUrl('/b')).rejects.toBe(error);
  await settle();
});
