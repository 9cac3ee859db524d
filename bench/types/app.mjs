// One app, written for each router. Of its routes a third have a param, a sixth parse it, a tenth parse a query and a
// fifth load data. Each top-level route has a file, and each route has a view with one link.

const LEVELS = 6;
const SECTIONS = 10;

/** `size` routes in a tree of six levels. The same size always gives the same tree. */
export function planApp(size) {
  const routes = [];
  const parents = [];
  let seed = 1;
  const random = () => (seed = (seed * 48271) % 2147483647);
  for (let id = 0; id < size; id++) {
    const parent = id < SECTIONS ? undefined : parents[random() % parents.length];
    const param = id % 3 === 1 ? `p${id}` : undefined;
    const route = {
      id,
      parent,
      chain: [],
      children: [],
      param,
      isNumber: id % 6 === 1,
      hasQuery: id % 10 === 2,
      hasData: id % 5 === 3,
    };
    route.chain.push(...(parent?.chain ?? []), route);
    parent?.children.push(route);
    if (route.chain.length < LEVELS) parents.push(route);
    routes.push(route);
  }
  for (const route of routes) route.linksTo = routes[(route.id * 37 + 11) % size];
  return routes;
}

const pathOf = ({ id, param }, sigil) => `r${id}${param ? `/${sigil}${param}` : ''}`;
const fullPathOf = ({ chain }, sigil) => chain.map((route) => `/${pathOf(route, sigil)}`).join('');
const sectionsOf = (routes) => routes.filter((route) => !route.parent);
const within = (section, routes) => routes.filter((route) => route.chain[0] === section);
const joined = (...parts) => parts.filter(Boolean).join(', ');
const lines = (items, write) => items.map(write).join('\n');

function targetOf(route, sigil, queryKey) {
  const params = route.chain
    .filter(({ param }) => param)
    .map(({ param, isNumber }) => `${param}: ${isNumber ? 1 : "'a'"}`);
  return `{ ${joined(
    `to: '${fullPathOf(route, sigil)}'`,
    params.length && `params: { ${params.join(', ')} }`,
    route.hasQuery && `${queryKey}: { q${route.id}: 1 }`,
  )} }`;
}

const queryParser = ({ id }) =>
  `(raw: Record<string, unknown>): { q${id}?: number } => ({ q${id}: Number(raw.q${id}) })`;

/** A link that must fail, so that a router whose types gave up cannot come out ahead. */
const WRONG_LINK = "// @ts-expect-error\nrouter.navigate({ to: '/nowhere' });";

/** `link` writes the statement that holds a target. */
export function espalierApp(routes, link = (target) => `router.navigate(${target})`) {
  const define = (route) =>
    `{ ${joined(
      `path: '${pathOf(route, ':')}'`,
      `component: View${route.id}`,
      route.isNumber && `parseParams: { ${route.param}: Number }`,
      route.hasQuery && `parseQuery: ${queryParser(route)}`,
      route.hasData && `resolve: { d${route.id}: async () => ({ name: 'a' }) }`,
      route.children.length && `children: [\n${route.children.map(define).join(',\n')}]`,
    )} }`;
  const view = (route) => `function View${route.id}(route: LiveRoute<'${fullPathOf(route, ':')}'>) {
    ${link(targetOf(route.linksTo, ':', 'queryParams'))};
    ${route.param ? `console.log(route.snapshot.params.${route.param});` : ''}
    ${route.hasData ? `console.log(route.snapshot.data.d${route.id}.name);` : ''}
    return null;
  }`;
  const sections = sectionsOf(routes);
  return {
    ...Object.fromEntries(
      sections.map((section) => [
        `section${section.id}.ts`,
        `import { defineRoutes, type LiveRoute, type Target } from 'espalier';
        import { router } from './main.js';
        ${lines(within(section, routes), view)}
        export const section${section.id} = defineRoutes([${define(section)}]);`,
      ]),
    ),
    'main.ts': `import { createRouter, defineRoutes, memoryHistory } from 'espalier';
      ${lines(sections, ({ id }) => `import { section${id} } from './section${id}.js';`)}
      const routes = defineRoutes([${sections.map(({ id }) => `...section${id}`).join(', ')}]);
      export const router = createRouter({ routes, history: memoryHistory() });
      declare module 'espalier' { interface Register { routes: typeof routes } }
      router.start();
      ${WRONG_LINK}`,
  };
}

/** Code-based routes. `addChildren` is given objects, which are quicker to check than arrays. */
export function tanstackApp(routes) {
  const define = (route) =>
    `const route${route.id} = createRoute({ ${joined(
      `getParentRoute: () => ${route.parent ? `route${route.parent.id}` : 'root'}`,
      `path: '${pathOf(route, '$')}'`,
      `component: View${route.id}`,
      route.isNumber && `params: { parse: (raw) => ({ ${route.param}: Number(raw.${route.param}) }) }`,
      route.hasQuery && `validateSearch: ${queryParser(route)}`,
      route.hasData && `loader: async () => ({ name: 'a' })`,
    )} });`;
  const tree = ({ id, children }) =>
    children.length
      ? `route${id}.addChildren({ ${children.map((child) => `route${child.id}: ${tree(child)}`).join(',\n')} })`
      : `route${id}`;
  const view = (route) => `function View${route.id}() {
    router.navigate(${targetOf(route.linksTo, '$', 'search')});
    ${route.param ? `console.log(route${route.id}.useParams().${route.param});` : ''}
    ${route.hasData ? `console.log(route${route.id}.useLoaderData().name);` : ''}
    return null;
  }`;
  const sections = sectionsOf(routes);
  return {
    ...Object.fromEntries(
      sections.map((section) => [
        `section${section.id}.ts`,
        `import { createRoute } from '@tanstack/react-router';
        import { router } from './main.js';
        import { root } from './root.js';
        ${lines(within(section, routes), view)}
        ${lines(within(section, routes), define)}
        export const section${section.id} = ${tree(section)};`,
      ]),
    ),
    'root.ts': `import { createRootRoute } from '@tanstack/react-router';
      export const root = createRootRoute();`,
    'main.ts': `import { createRouter } from '@tanstack/react-router';
      import { root } from './root.js';
      ${lines(sections, ({ id }) => `import { section${id} } from './section${id}.js';`)}
      const routeTree = root.addChildren({ ${sections.map(({ id }) => `section${id}`).join(', ')} });
      export const router = createRouter({ routeTree });
      declare module '@tanstack/react-router' { interface Register { router: typeof router } }
      ${WRONG_LINK}`,
  };
}
