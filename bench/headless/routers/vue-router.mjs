import { createMemoryHistory, createRouter } from 'vue-router';
import { CHILDREN } from '../../table.mjs';

const component = { render: () => null };
const describe = ({ name, params }) => ({ route: name, id: params.id });

export async function open(sections, url) {
  const routes = sections.map((section) => ({
    path: `/${section}`,
    component,
    children: CHILDREN.map((path) => ({ path, component, name: `/${section}/${path}` })),
  }));
  const router = createRouter({ routes, history: createMemoryHistory() });
  await router.push(url);
  return {
    navigate: (visit) => router.push(visit.url),
    shown: () => describe(router.currentRoute.value),
    match: (visit) => router.resolve(visit.url),
    matched: describe,
    href: ({ route, params, query }) => router.resolve({ name: route, params, query }).href,
  };
}
