import { RedirectCommand } from 'espalier';
import type { ResolveFn, ResolveTools, RouterState, RouteSnapshot, TitleFn } from 'espalier';
import { cached, deferred } from 'espalier/data';
import { api, type Item } from './api.js';

export const loose = cached(({ query }, _state, { signal }) => api.find(query.page, signal), {
  staleTime: 30_000,
  tags: ['items'],
});

export const annotated = cached(
  ({ query }: RouteSnapshot<'/items'>, _state: RouterState, { signal }: ResolveTools) => api.items(query.page, signal),
  { tags: ({ query }) => ['items', `page ${query.page}`] },
);

export const mixed = cached(({ query }: RouteSnapshot<'/items'>, _state, { signal }) => api.items(query.page, signal), {
  tags: ({ query }) => [`page ${query.page}`],
});

export const item = cached(({ params }: RouteSnapshot<'/items/:id'>) => api.item(params.id), {
  tags: (route: RouteSnapshot<'/items/:id'>) => ['items', route.params.id.toFixed()],
});

const loadItem = (route: RouteSnapshot<'/items/:id'>) => api.item(route.params.id);
const loadTyped: ResolveFn<Item, '/items/:id'> = (route) => api.item(route.params.id);

export const named = cached(loadItem, { tags: (route: RouteSnapshot<'/items/:id'>) => [route.params.id.toFixed()] });
export const typed = cached(loadTyped, { tags: (route: RouteSnapshot<'/items/:id'>) => [route.params.id.toFixed()] });
export const declared: ResolveFn<Item, '/items/:id'> = cached(({ params }) => api.item(params.id));
export const declaredLoosely: ResolveFn<string[]> = cached(({ params }) => api.tips(params.id));

export const redirecting = cached(async ({ params }, _state, { context, router }) =>
  context.isSignedIn ? api.tips(params.id) : new RedirectCommand(router.createUrlTree({ to: '/items' })),
);
export const redirectingTyped = cached(
  async ({ params }: RouteSnapshot<'/items/:id'>, _state: RouterState, { router }: ResolveTools) =>
    params.id ? api.item(params.id) : new RedirectCommand(router.createUrlTree({ to: '/items' })),
);

export const later = deferred(loadItem);
export const laterTyped = deferred(loadTyped);
export const laterCached = deferred(cached(({ params }: RouteSnapshot<'/items/:id'>) => api.item(params.id)));
export const cachedLater = cached(
  deferred(({ params }: RouteSnapshot<'/items/:id'>) => api.item(params.id)),
  { tags: (route: RouteSnapshot<'/items/:id'>) => [route.params.id.toFixed()] },
);
export const ofParent = cached(({ data }: RouteSnapshot<'/items/:id/tips'>) => api.tips(data.item.name));
export const title: TitleFn<'/items/:id'> = async (_route, _state, { ownData }) => (await ownData()).item.name;

// error: Property 'nope' does not exist
cached(({ params }: RouteSnapshot<'/items/:id'>) => api.item(params.nope));
// error: Property 'nope' does not exist
cached(loadItem, { tags: (route: RouteSnapshot<'/items/:id'>) => [route.params.nope] });
// error: is not assignable
cached(() => 1, { tags: ({ params }) => `item ${params.id}` });
// error: is not assignable
cached(() => 1, { tags: 'items' });
// error: is not assignable
cached(() => 1, { staleTime: '30s' });
// error: is not assignable
cached(api.tips());
// error: is not assignable
deferred(api.tips());
// error: is not assignable
cached(api.item);
// error: is not assignable
deferred('tips');
// error: is not assignable
export const wrongResult: ResolveFn<number> = cached(() => api.tips());
