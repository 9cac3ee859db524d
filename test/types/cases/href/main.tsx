import { createRouter, defineRoutes, memoryHistory, type Router, type Target } from 'espalier';
import 'espalier/dom';
import * as react from 'espalier/react';
import * as vue from 'espalier/vue';

const routes = defineRoutes([{ path: 'login', component: 'x-view' }]);
declare module 'espalier' {
  interface Register {
    routes: typeof routes;
  }
}
declare const plain: Router;
const router = createRouter({ routes, history: memoryHistory() });
const href = 'https://example.test';

export const target: Target = { href };
export const link = <react.Link to={{ href }} target="_blank" />;
react.useLink({ href });
vue.useLink(() => ({ href }));
new vue.Link({ to: { href } });
document.createElement('espalier-link').to = { href };
router.navigate({ href }, { replaceUrl: true });
router.href({ href });
router.isActive({ href });
plain.navigate({ href });

// error: 'number' is not assignable to type 'string'
router.href({ href: 7 });
// error: 'href' does not exist
router.href({ to: '/login', href });
