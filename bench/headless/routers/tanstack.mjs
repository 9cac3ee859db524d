import { createMemoryHistory, createRootRoute, createRoute, createRouter } from '@tanstack/react-router';
import { CHILDREN } from '../../table.mjs';

// Its browser build expects this global.
globalThis.self = globalThis;

const component = () => null;
const describe = (routeId, params) => ({ route: routeId.replace('$', ':'), id: params.id });

export async function open(sections, url, isServer = false) {
  const root = createRootRoute();
  const routeTree = root.addChildren(
    sections.map((section) => {
      const parent = createRoute({ getParentRoute: () => root, path: section, component });
      return parent.addChildren(
        CHILDREN.map((path) => createRoute({ getParentRoute: () => parent, path: path.replace(':', '$'), component })),
      );
    }),
  );
  const history = createMemoryHistory({ initialEntries: [url] });
  const router = createRouter({ routeTree, history, isServer, origin: 'http://localhost' });
  await router.load();
  return {
    navigate(visit) {
      if (!isServer) return router.navigate({ href: visit.url });
      // On a server `navigate` does nothing.
      history.push(visit.url);
      return router.load();
    },
    shown: () => describe(router.state.matches.at(-1).routeId, router.state.matches.at(-1).params),
    match: (visit) => router.matchRoutes(visit.url.split('?')[0], visit.query ?? {}),
    matched: (matches) => describe(matches.at(-1).routeId, matches.at(-1).params),
    prepare: (visit) => ({ ...visit, to: visit.route.replace(':', '$') }),
    href: ({ to, params, query }) => router.buildLocation({ to, params, search: query }).href,
  };
}
