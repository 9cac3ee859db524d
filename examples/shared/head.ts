// The description in the <head>, which follows the page's data.
import { breadcrumbsOf, type Router } from 'espalier';
import type { Tree } from './trees.js';

export function descriptionOf(router: Router) {
  const tree = breadcrumbsOf(router).value.at(-1)?.route.data.tree as Tree | undefined;
  return tree ? `${tree.name}: ${tree.care}` : 'Fruit trees, trained flat against a south wall.';
}

export function followDescription(router: Router) {
  const meta = document.querySelector<HTMLMetaElement>('meta[name="description"]')!;
  breadcrumbsOf(router).subscribe(() => (meta.content = descriptionOf(router)));
}
