// A router with no registration. A comment `error: text` says that the next line must fail with that text.
import { createRouter, defineRoutes, memoryHistory, parseUrl, type Router, type Routes } from 'espalier';
import { mountRouter } from 'espalier/dom';
import { of } from 'rxjs';

const component = 'x-view';
declare const dynamic: Routes;
declare const text: string;

const help = defineRoutes([{ path: 'help/:topic?', component }]);
const routes = defineRoutes([
  { path: '', pathMatch: 'full', redirectTo: 'users' },
  { path: '/about', component },
  {
    path: 'users',
    children: [
      { path: '', component },
      { path: ':id(\\d+)', parseParams: { id: Number }, children: [{ path: 'posts/:post-id', component }] },
    ],
  },
  { path: '', children: [...help, { path: 'browse/:path*', component }] },
  { path: 'mail', loadChildren: () => import('./mail.js') },
  { path: 'named', loadChildren: () => import('./mail.js').then((module) => module.folders) },
  { path: 'observed', loadChildren: () => of(help) },
  { path: 'direct', loadChildren: () => help },
  {
    path: 'files',
    children: [
      { path: 'by-id/:file', component },
      { matcher: () => null, component },
    ],
  },
  { path: 'plugins', children: dynamic },
  { path: 'computed', children: [{ path: text, component }] },
  { matcher: () => null, component },
  { path: 'share/:item', outlet: 'modal', component, parseParams: { item: Number } },
  { path: 'settings', outlet: 'modal', children: [{ path: 'tips/:tip', outlet: 'hint', component }] },
  { path: '**', component },
]);
const router = createRouter({ routes, history: memoryHistory() });

// Paths
router.navigate({ to: '/' });
router.navigate({ to: '/about', queryParams: { any: 1 }, fragment: 'top' }, { replaceUrl: true });
router.navigate({ to: '/users/:id(\\d+)/posts/:post-id', params: { id: 7, 'post-id': 'a' } });
router.navigate({ to: '/help/:topic?' });
router.navigate({ to: '/help/:topic?', params: { topic: null } });
router.navigate({ to: '/browse/:path*', params: { path: ['a', 'b'] } });
router.navigate({ to: '/mail/:box/:message', params: { box: 'in', message: 3 } });
router.navigate({ to: '/named/folders/:folder', params: { folder: 'a' } });
router.navigate({ to: '/observed/help/:topic?' });
router.navigate({ to: '/direct/help/:topic?' });
router.navigate({ to: text ? '/about' : '/users' });
router.navigate(text ? { to: '/about' } : { to: '/mail/:box', params: { box: 'in' } });
// error: Did you mean '"/users"'?
router.navigate({ to: '/userz' });
// error: Type '"/nope"' is not assignable
router.href({ to: '/nope' });
// error: Type '"/nope"' is not assignable
router.createUrlTree({ to: '/nope' });
// error: Type '"/nope"' is not assignable
router.isActive({ to: '/nope' }, true);
// error: Type '"/nope"' is not assignable
router.preload({ to: '/nope' });
// error: Type 'string' is not assignable
router.navigate({ to: text });
// error: Type '"/share/:item"' is not assignable
router.navigate({ to: '/share/:item', params: { item: 1 } });
// error: Type '"/**"' is not assignable
router.navigate({ to: '/**' });

// Params
// error: Property 'params' is missing
router.navigate({ to: '/mail/:box' });
// error: Property 'message' is missing
router.navigate({ to: '/mail/:box/:message', params: { box: 'in' } });
// error: 'extra' does not exist
router.navigate({ to: '/mail/:box', params: { box: 'in', extra: 1 } });
// error: no params, as this path has none
router.navigate({ to: '/about', params: { id: 1 } });
// error: Type 'string' is not assignable to type 'number'
router.navigate({ to: '/users/:id(\\d+)', params: { id: '7' } });
// error: Type 'undefined' is not assignable to type 'string | number'
router.navigate({ to: '/mail/:box', params: { box: undefined } });
// error: 'query' does not exist
router.navigate({ to: '/about', query: {} });

// Outlets
router.navigate({ to: '/about', outlets: { modal: { to: 'share/:item', params: { item: 1 } } } });
router.navigate({ to: '/mail/:box', params: { box: 'in' }, outlets: { side: { to: 'compose' }, modal: null } });
router.navigate({ outlets: { side: 'chat/7', modal: ['share', 7] } });
router.navigate({ outlets: { modal: { to: 'settings', outlets: { hint: { to: 'tips/:tip', params: { tip: 1 } } } } } });
router.navigate({ outlets: { hint: null, primary: { to: 'about' } } });
// error: 'modl' does not exist
router.navigate({ outlets: { modl: null } });
// error: 'side' does not exist
router.navigate({ to: '/about', outlets: { side: null } });
// error: Did you mean '"compose"'?
router.navigate({ outlets: { side: { to: 'compos' } } });
// error: Property 'params' is missing
router.navigate({ outlets: { side: { to: 'chat/:user' } } });
// error: Type 'string' is not assignable to type 'number'
router.navigate({ outlets: { modal: { to: 'share/:item', params: { item: 'a' } } } });
// error: 'side' does not exist
router.navigate({ outlets: { modal: { to: 'settings', outlets: { side: null } } } });
// error: Type '"nope"' is not assignable
router.navigate({ outlets: { primary: { to: 'nope' } } });

// Without `to`
router.navigate({ params: { id: 8, topic: null, user: 'a' }, queryParams: { page: 2 }, fragment: null });
router.navigate({});
// error: 'idd' does not exist
router.navigate({ params: { idd: 8 } });
// error: Type 'string' is not assignable to type 'number'
router.navigate({ params: { id: 'a' } });

// Loose branches
router.navigate({ to: '/files/any/:thing', params: { thing: 1 } });
router.navigate({ to: '/plugins/any', outlets: { unknown: null } });
router.navigate({ to: '/computed/any' });
// error: Property 'params' is missing
router.navigate({ to: '/files/by-id/:file' });

// The other forms
router.navigate(text);
router.navigate(['/users', 7, { tab: 'a' }]);
router.navigate([{ outlets: { side: null } }]);
router.navigate(parseUrl('/a'));

// A typed router is a plain one.
const plain: Router = router;
plain.navigate({ to: text, params: { any: 1 }, outlets: { any: { to: text } } });
mountRouter(router);
const { navigate } = router;
// error: Type '"/nope"' is not assignable
navigate({ to: '/nope' });

// Untyped tables
const widened = [{ path: 'a/:b', component }];
for (const loose of [
  createRouter({ routes: dynamic, history: memoryHistory() }),
  createRouter({ routes: widened, history: memoryHistory() }),
]) {
  loose.navigate(text);
}
createRouter({ routes: dynamic, history: memoryHistory() }).navigate({ to: text, params: { a: 1 } });
createRouter({ routes: widened, history: memoryHistory() }).navigate({ params: { b: 1 }, outlets: { c: null } });
createRouter({ routes: [], history: memoryHistory() }).navigate({ to: '/added/later' });
router.resetConfig([...router.routes, ...routes, ...dynamic]);

// A table written in place
const inPlace = createRouter({
  routes: [{ path: 'a', component, canActivate: [(route, _, { signal }) => !signal.aborted && !route.fragment] }],
  history: memoryHistory(),
  plugins: [(given) => void given.navigate({ to: text })],
});
// error: Type '"/b"' is not assignable
inPlace.navigate({ to: '/b' });
