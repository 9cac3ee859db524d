import { notFound, type RouteSnapshot } from 'espalier';
import { fetchTrees } from '../../../../shared/local-trees.js';

export const title = 'Tree';
export const resolve = { tree: loadTree };

async function loadTree(route: RouteSnapshot<'/trees/:id'>) {
  const tree = (await fetchTrees()).find(({ id }) => id === route.params.id);
  if (!tree) throw notFound();
  return tree;
}
