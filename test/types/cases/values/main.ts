// What views, guards and resolvers see, and what links take.
import { createRouter, defineRoutes, memoryHistory, RedirectCommand } from 'espalier';
import type { CanActivateFn, CanDeactivateFn, CanMatchFn, DataOf, LiveRoute, ParamsOf, QueryOf } from 'espalier';
import type {
  RedirectFn,
  RegisteredRouter,
  ResolveFn,
  RouteName,
  Router,
  Routes,
  RouteSnapshot,
  Target,
} from 'espalier';
import { of } from 'rxjs';
import * as v from 'valibot';
import { z } from 'zod';
import { typeOf } from '../expect.js';

const component = 'x-view';
const vNumber = v.pipe(v.string(), v.toNumber());
declare const redirect: RedirectCommand;
declare const loadCount: ResolveFn<number>;
declare const dynamic: Routes;

const routes = defineRoutes([
  {
    path: 'orgs/:org',
    component,
    data: { section: 'orgs', level: 1 },
    parseQuery: { lang: z.enum(['en', 'fr']).default('en') },
    resolve: { org: async () => (Math.random() ? new Map<string, number>() : redirect) },
    children: [
      { path: '', component, resolve: { summary: () => of(new Date()) } },
      {
        path: 'items/:id/:tab?',
        component,
        parseParams: { id: Number, tab: z.enum(['a', 'b']), sort: String },
        parseQuery: { page: Number, tags: z.array(z.string()), since: z.coerce.date().optional() },
        data: { level: 2 },
        resolve: { count: loadCount },
      },
      { path: 'chat/:room', outlet: 'side', children: [{ path: ':message', component }] },
    ],
  },
  {
    path: 'zod/:id/:raw',
    parseParams: z.object({ id: z.coerce.number() }),
    parseQuery: z.object({ on: z.stringbool() }),
  },
  { path: 'valibot/:id/:page?', parseParams: { id: vNumber, page: v.optional(vNumber, '1') } },
  { path: 'valibot', parseQuery: v.object({ ids: v.optional(v.array(vNumber), []), q: v.optional(v.string()) }) },
  {
    path: 'whole/:day',
    parseParams: (raw) => ({ day: new Date(raw['day']!) }),
    parseQuery: (raw) => ({ n: Number(raw['n']) }),
  },
  { path: 'each/:id', parseParams: { id: (text) => text.length > 0 } },
  { path: 'group', children: [{ path: '', component, data: { isIndex: true } }] },
  { path: 'twin/:id', parseParams: { id: Number }, component },
  { path: 'twin/:id', component },
  { path: 'extra', children: dynamic },
  { path: 'docs/**', component },
]);

declare module 'espalier' {
  interface Register {
    routes: typeof routes;
    context: { user: string };
  }
}

declare function paramsOf<Name extends RouteName>(name: Name): ParamsOf<Name>;
declare function queryOf<Name extends RouteName>(name: Name): QueryOf<Name>;
declare function dataOf<Name extends RouteName>(name: Name): DataOf<Name>;

const item = '/orgs/:org/items/:id/:tab?';
typeOf(paramsOf(item)).is<{ org: string; id: number; tab?: 'a' | 'b'; sort?: string }>();
typeOf(queryOf(item)).is<{ lang: 'en' | 'fr'; page?: number; tags: string[]; since?: Date }>();
typeOf(dataOf(item)).is<{ section: 'orgs'; level: 2; org: Map<string, number>; count: number }>();
typeOf(dataOf('/orgs/:org').summary).is<Date | undefined>();
typeOf(dataOf('/orgs/:org/').summary).is<Date>();
typeOf(dataOf('/group')).is<{ isIndex: true }>();
typeOf(paramsOf('/orgs/:org/(side:chat/:room/:message)')).is<{ org: string; room: string; message: string }>();
typeOf(paramsOf('/zod/:id/:raw')).is<{ id: number; raw: string }>();
typeOf(queryOf('/zod/:id/:raw')).is<{ on: boolean }>();
typeOf(paramsOf('/valibot/:id/:page?')).is<{ id: number; page: number }>();
typeOf(queryOf('/valibot')).is<{ ids: number[]; q?: string | undefined }>();
typeOf(paramsOf('/whole/:day')).is<{ day: Date }>();
typeOf(queryOf('/whole/:day')).is<{ n: number }>();
typeOf(paramsOf('/each/:id')).is<{ id: boolean }>();
typeOf(paramsOf('/twin/:id')).is<{ id: string | number }>();
typeOf(paramsOf('/docs/**')).is<{}>();
typeOf(paramsOf('/extra/:any')).is<Record<string, string>>();
// error: Argument of type '"/orgz"' is not assignable
paramsOf('/orgz');

declare const live: LiveRoute<typeof item>;
live.params.subscribe((params) => typeOf(params.id).is<number>());
typeOf(live.query.value.lang).is<'en' | 'fr'>();
typeOf(live.snapshot.data.count).is<number>();
typeOf(live.queryParams.value).is<Record<string, string | readonly string[]>>();
// error: Property 'nope' does not exist on type '{
live.snapshot.params.nope.trim();
declare const misspelled: RouteSnapshot<'/orgz'>;
// error: Property 'org' does not exist on type 'NoRouteIsNamed<"/orgz">'
misspelled.params.org.trim();

// Links take the parsed types.
const { router } = live;
const params = { org: 'a', id: 1 };
router.navigate({ to: item, params, queryParams: { lang: 'fr', page: 2, tags: ['a'] as const, since: null } });
router.navigate({ to: item, params: live.snapshot.params, queryParams: live.snapshot.query }, { relativeTo: live });
router.navigate({ to: '/whole/:day', params: { day: new Date() } }, { relativeTo: live.snapshot });
router.navigate({ to: '/valibot/:id/:page?', params: { id: 1 } });
router.navigate({ params: { sort: 'name', tab: null, page: null } });
// error: Type '"c"' is not assignable
router.navigate({ to: item, params: { ...params, tab: 'c' } });
// error: Type 'string' is not assignable to type 'Date'
router.navigate({ to: '/whole/:day', params: { day: '2026-01-01' } });
// error: Type 'string' is not assignable to type 'number'
router.navigate({ to: item, params, queryParams: { page: '2' } });
// error: 'pages' does not exist
router.navigate({ to: item, params, queryParams: { pages: 2 } });
// error: Type 'null' is not assignable
router.navigate({ params: { org: null } });

export const menu: Target[] = [
  '/group',
  ['/zod', 1, 'a'],
  { to: '/group' },
  { to: item, params },
  { outlets: { side: null } },
];
for (const target of menu) router.navigate(target);
// error: Property 'params' is missing
export const incomplete: Target = { to: '/each/:id' };
// error: 'pages' does not exist
export const unknownKey: Target = { to: item, params, queryParams: { pages: 2 } };
// error: Type 'string' is not assignable to type 'number'
export const wrongType: Target = { to: item, params: { org: 'a', id: 'b' } };
// error: Type '{ params: { idd: number; }; }' is not assignable to type 'Target'
export const unknownParam: Target = { params: { idd: 1 } };
// error: Did you mean '"/each/:id"'?
router.navigate({ to: '/eahc/:id', params: { id: true }, queryParams: { a: 1 } });
// error: Did you mean '"/group"'?
export const wrong = { to: '/groop' } satisfies Target;

// Functions typed by a route
const canActivate: CanActivateFn<typeof item> = (route, _state, { context, router }) =>
  // error: Did you mean '"/group"'?
  route.params.id === context.user.length || router.createUrlTree({ to: '/groop' });
const canMatch: CanMatchFn<typeof item> = (_route, _segments, { params }) => params.id > 0;
const canDeactivate: CanDeactivateFn<HTMLFormElement, typeof item> = (form, { data }) => form.length > data.count;
const redirectTo: RedirectFn<'/whole/:day'> = ({ params }) => `/${params.day.getFullYear()}`;
const title: ResolveFn<string, typeof item> = ({ query }) => query.tags.join();
export const annotated: Routes = [
  { path: 'a', canActivate: [canActivate], canMatch: [canMatch], canDeactivate: [canDeactivate], title },
  { path: 'b', redirectTo },
];
export const inferred: Routes = defineRoutes([
  { path: 'a', canActivate: [canActivate], canMatch: [canMatch], canDeactivate: [canDeactivate], title },
  { path: 'b', redirectTo },
]);

// Functions written in a table
defineRoutes([
  {
    path: 'a',
    canActivate: [(_route, _state, { context }) => void typeOf(context).is<{ user: string }>()],
    canDeactivate: [
      (form: HTMLFormElement, _route, _state, next, { context }) => next.url === form.name + context.user,
    ],
    resolve: { a: (_route, _state, { parentData, signal }) => signal.aborted || parentData() },
    children: [{ path: 'b', redirectTo: ({ params }, { context }) => `${params['a']}/${context.user}` }],
  },
]);

// Any router is a plain one, and any route a plain route.
const created = createRouter({ routes, history: memoryHistory(), context: { user: 'a' } });
const other = createRouter({ routes: [{ path: 'other' }], history: memoryHistory() });
created.start();
export const routers: Router[] = [created, other, router];
export const registered: RegisteredRouter = created;
export const plainRoute: LiveRoute = live;
// error: Type 'number' is not assignable to type 'string'
createRouter({ routes, history: memoryHistory(), context: { user: 1 } });
