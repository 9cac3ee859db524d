import { createMemoryRouter, createPath, createSearchParams, generatePath, matchRoutes } from 'react-router';
import { CHILDREN } from '../../table.mjs';

const Component = () => null;
const describe = (matches) => ({ route: matches.at(-1).route.id, id: matches.at(-1).params.id });

export async function open(sections, url) {
  const routes = sections.map((section) => ({
    path: `/${section}`,
    Component,
    children: CHILDREN.map((path) => ({ path, Component, id: `/${section}/${path}` })),
  }));
  const router = createMemoryRouter(routes, { initialEntries: [url] });
  return {
    navigate: (visit) => router.navigate(visit.url),
    shown: () => describe(router.state.matches),
    match: (visit) => matchRoutes(routes, visit.url),
    matched: describe,
    href: ({ route, params, query }) =>
      createPath({ pathname: generatePath(route, params), search: query && String(createSearchParams(query)) }),
  };
}
