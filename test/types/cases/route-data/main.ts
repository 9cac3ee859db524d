// Titles from data, missing records and breadcrumbs.
import { breadcrumbsOf, createRouter, defineRoutes, memoryHistory, notFound } from 'espalier';
import type { Breadcrumb, DataOf, ResolveFn, Routes, TitleFn, TitleTools } from 'espalier';
import { typeOf } from '../expect.js';

interface Item {
  name: string;
}
declare function findItem(id: unknown): Promise<Item | undefined>;

const itemTitle: TitleFn<'/items/:id'> = async (_route, _state, { ownData }) => (await ownData()).item.name;
// error: Property 'itme' does not exist
const wrongTitle: TitleFn<'/items/:id'> = async (_route, _state, { ownData }) => (await ownData()).itme.name;
const looseTitle: TitleFn = async (_route, _state, { ownData }) => String((await ownData()).item);
const resolvedTitle: ResolveFn<string> = (route) => route.outlet;
const namedTitle: ResolveFn<string, '/items/:id'> = (route) => route.params.id.toFixed();

const routes = defineRoutes([
  {
    path: 'items/:id',
    parseParams: { id: Number },
    data: { icon: 'box' },
    canActivate: [
      () => {
        throw notFound();
      },
    ],
    resolve: {
      async item({ params }) {
        const item = await findItem(params.id);
        if (!item) throw notFound();
        return item;
      },
    },
    title: itemTitle,
    children: [
      { path: 'a', title: wrongTitle },
      { path: 'b', title: looseTitle },
      { path: 'c', title: resolvedTitle },
      { path: 'd', title: namedTitle },
      { path: 'e', title: async (_route, _state, { ownData }) => `Item ${(await ownData()).item}` },
      {
        path: 'f',
        title: async (_route, _state, { ownData }: TitleTools<'/items/:id/f'>): Promise<string> =>
          (await ownData()).item.name,
      },
      {
        path: 'g',
        title: async (_route: unknown, _state: unknown, { ownData }: TitleTools<'/items/:id/g'>) =>
          (await ownData()).item.name,
      },
    ],
  },
  { path: 'about', data: { icon: 'info', label: 'About' } },
  { path: 'plugins', children: [] as Routes },
  { path: '**' },
]);

declare module 'espalier' {
  interface Register {
    routes: typeof routes;
  }
}

export const untyped: Routes = [itemTitle, looseTitle, resolvedTitle, namedTitle].map((title) => ({ title }));

const router = createRouter({ routes, history: memoryHistory() });
await router.start();

typeOf({} as DataOf<'/items/:id'>).is<{ icon: 'box'; item: Item }>();

const [crumb] = breadcrumbsOf(router).value as [Breadcrumb];
typeOf(crumb.data.item).is<Item | undefined>();
typeOf(crumb.data.icon).is<'box' | 'info' | undefined>();
typeOf(crumb.data.label).is<'About' | undefined>();
router.navigate(crumb.to);

// error: is not assignable
defineRoutes([{ path: 'a', title: (count: number) => count.toFixed() }]);
