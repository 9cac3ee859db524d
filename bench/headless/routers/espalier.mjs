import { createRouter, memoryHistory } from 'espalier';
import { CHILDREN } from '../../table.mjs';

const component = () => null;
const leafOf = (route) => (route.firstChild ? leafOf(route.firstChild) : route);
const describe = ({ routeConfig, params }) => ({ route: routeConfig.data.name, id: params.id });

export async function open(sections, url) {
  const routes = sections.map((section) => ({
    path: section,
    component,
    children: CHILDREN.map((path) => ({ path, component, data: { name: `/${section}/${path}` } })),
  }));
  const router = createRouter({ routes, history: memoryHistory(url) });
  await router.start();
  return {
    navigate: (visit) => router.navigateByUrl(visit.url),
    shown: () => describe(leafOf(router.state.root)),
    match: (visit) => router.match(visit.url),
    matched: (state) => describe(leafOf(state.root)),
    href: ({ route, params, query }) => router.href({ to: route, params, queryParams: query }),
  };
}
