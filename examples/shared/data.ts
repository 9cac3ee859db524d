// How both apps load and save. None of it depends on a framework.
import { notFound, type QueryParams, type ResolveTools, type Router, type RouteSnapshot, type TitleFn } from 'espalier';
import { cached, deferred, invalidate, setCached } from 'espalier/data';
import type { Harvest, Tree } from './trees.js';

declare module 'espalier' {
  interface Register {
    /** A server needs the API's origin. In the browser it is empty. */
    context: { apiOrigin: string };
  }
}

type TreeRoute = RouteSnapshot<'/trees/:id'>;

async function load<T>(path: string, { context, signal }: Pick<ResolveTools, 'context' | 'signal'>): Promise<T> {
  const response = await fetch(`${context.apiOrigin}/api/${path}`, { signal });
  if (response.status === 404) throw notFound();
  if (!response.ok) throw new Error(`The API answered with ${response.status}.`);
  return response.json();
}

const pathOf = (id: string) => `trees/${encodeURIComponent(id)}`;

// What these give for a missing key is its default, which omitQueryDefaults leaves out of the URL.
export const parseSort = ({ sort }: QueryParams) => ({ sort: sort === 'age' ? 'age' : 'name' });
export const parseSearch = ({ q = '' }: QueryParams) => ({ q: String(q).trim() });

/** It reads `sort`, so each order has its own result. With no staleTime, every visit refreshes it in the background. */
export const trees = cached(({ query }, _state, tools) => load<Tree[]>(`trees?sort=${query.sort}`, tools), {
  tags: ['lists'],
});

export const matches = cached(
  ({ query }, _state, tools) => load<Tree[]>(`trees?q=${encodeURIComponent(String(query.q))}`, tools),
  { staleTime: 30_000, tags: ['lists'] },
);

export const tree = cached(({ params }: TreeRoute, _state, tools) => load<Tree>(pathOf(params.id), tools), {
  staleTime: 30_000,
  tags: ({ params }) => [`tree ${params.id}`],
});

/** These are slow to come, so the page shows without them. */
export const harvests = deferred(
  cached(({ params }: TreeRoute, _state, tools) => load<Harvest[]>(`${pathOf(params.id)}/harvests`, tools), {
    staleTime: 60_000,
  }),
);

export const treeTitle: TitleFn<'/trees/:id'> = async (_route, _state, { ownData }) => (await ownData()).tree.name;

export async function saveTree(router: Router, id: string, changes: Pick<Tree, 'name' | 'care'>) {
  const response = await fetch(`/api/${pathOf(id)}`, {
    method: 'PATCH',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(changes),
  });
  const answer = await response.json();
  if (!response.ok) throw new Error(answer.message);

  // The answer is the saved tree, so only the lists need to be fetched again.
  setCached(router, tree, answer as Tree, `tree ${id}`);
  await invalidate(router, 'lists');
}
