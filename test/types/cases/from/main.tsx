// A target with `from` is checked against that route.
import { createRouter, memoryHistory, type Router, type Target } from 'espalier';
import { injectLink } from 'espalier/angular';
import 'espalier/dom';
import { Link, useLink } from 'espalier/react';
import * as vue from 'espalier/vue';
import { routes } from './routes.js';

const router = createRouter({ routes, history: memoryHistory() });
declare const text: string;

// The query
router.navigate({ from: '/items', queryParams: { page: 2, sort: null }, fragment: 'top' });
router.navigate({ from: '/items/', queryParams: { sort: 'name' } });
router.navigate({ from: '/items/:id/:tab?', queryParams: { page: 2 } });
router.navigate({ from: '/items/(side:chat/:room)', queryParams: { page: 2, since: 1 } });
router.navigate({ from: '/**', queryParams: { tried: 'a' } });
router.navigate({ from: '/about', queryParams: { any: 1 } });
router.navigate({ from: '/plugins/any', queryParams: { any: 1 }, params: { any: 1 } });
router.navigate({ queryParams: { pgae: 2 } });
router.navigate(text ? { from: '/items', queryParams: { page: 2 } } : { to: '/about' });
// error: 'pgae' does not exist
router.navigate({ from: '/items', queryParams: { pgae: 2 } });
// error: 'role' does not exist
router.href({ from: '/items', queryParams: { role: 'a' } });
// error: Type 'string' is not assignable to type 'number'
router.createUrlTree({ from: '/items', queryParams: { page: '2' } });
// error: 'pgae' does not exist
router.isActive({ from: '/items/', queryParams: { pgae: 2 } });
// error: 'role' does not exist
router.preload({ from: '/items/(side:chat/:room)', queryParams: { role: 'a' } });

// Params
router.navigate({ from: '/items/:id/:tab?/notes/:note', params: { id: 1, tab: null } });
router.navigate({ from: '/items/(side:chat/:room)', params: { room: 'a' } });
// error: 'user' does not exist
router.navigate({ from: '/items/:id/:tab?', params: { user: 'a' } });
// error: Type 'string' is not assignable to type 'number'
router.navigate({ from: '/items/:id/:tab?', params: { id: 'a' } });
// error: Type 'null' is not assignable
router.navigate({ from: '/items/:id/:tab?', params: { id: null } });
// error: no params, as this path has none
router.navigate({ from: '/about', params: { id: 1 } });

// Outlets
router.navigate({ from: '/items', outlets: { side: { to: 'chat/:room', params: { room: 'a' } }, modal: null } });
router.navigate({ from: '/items/(side:chat/:room)', outlets: { side: null } });
// error: 'side' does not exist
router.navigate({ from: '/about', outlets: { side: null } });

// `from` itself
router.navigate({
  queryParams: { page: 2 },
  // error: Did you mean '"/items"'?
  from: '/itemz',
});
// error: Type 'string' is not assignable
router.navigate({ from: text });
// error: is not assignable
router.navigate({ from: '/items', to: '/about' });
(router as Router).navigate({ from: text, queryParams: { any: 1 } });

// Bindings
export const links = [
  <Link to={{ from: '/items', queryParams: { page: 2 } }} />,
  // error: 'pgae' does not exist
  <Link to={{ from: '/items', queryParams: { pgae: 2 } }} />,
  // error: Did you mean '"/items"'?
  <Link to={{ from: '/itemz', queryParams: { page: 2 } }} />,
  new vue.Link({ to: { from: '/items', queryParams: { page: 2 } } }),
  // error: 'pgae' does not exist
  new vue.Link({ to: { from: '/items', queryParams: { pgae: 2 } } }),
  injectLink()({ from: '/items', queryParams: { page: 2 } }),
  // error: Types of property 'queryParams' are incompatible
  injectLink()({ from: '/items', queryParams: { pgae: 2 } }),
  { from: '/items', queryParams: { page: 2 } } satisfies Target,
  // error: 'role' does not exist
  { from: '/items', queryParams: { role: 'a' } } satisfies Target,
];
// error: 'pgae' does not exist
useLink({ from: '/items', queryParams: { pgae: 2 } });
vue.useLink(() => ({ from: '/items', queryParams: { page: 2 } }));
// error: 'pgae' does not exist
vue.useLink({ from: '/items', queryParams: { pgae: 2 } });
// error: 'pgae' does not exist
document.createElement('espalier-link').to = { from: '/items', queryParams: { pgae: 2 } };
