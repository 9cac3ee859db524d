import { expect, test } from 'vitest';
import { espalierApp, findingsOf, folderOf, json } from './support.js';

const ITEMS = `const load = ({ params }) => fetch('/api/' + params.id);`;
const tableWith = (resolver) => `export const routes = [
  { path: 'items/:id', component: 'x-item', title: ${resolver}, resolve: { item: ${resolver} } },
  { path: 'old/:id', redirectTo: '/items/:id' },
];`;
const BARRELS = {
  'src/all.ts': `export * from 'espalier/data';`,
  'src/some.ts': `export { cached as keep, deferred } from 'espalier/data';`,
  'src/helper.ts': `import { cached } from 'espalier/data'; export const brief = (load) => cached(load, { staleTime: 1 });`,
};

async function answersFor(imports, resolver) {
  const folder = folderOf(espalierApp(`${imports} ${ITEMS}\n${tableWith(resolver)}`, BARRELS));
  const commands = [['routes'], ['check'], ['explain', '/old/7']];
  return Promise.all(commands.map((command) => json(...command, folder)));
}

test.for([
  [`import { cached } from 'espalier/data';`, `cached(load, { tags: ({ params }) => [params.id] })`],
  [`import { cached, deferred } from 'espalier/data';`, `deferred(cached(({ query }) => fetch(query.url)))`],
  [`import { cached as c, deferred as d } from 'espalier/data';`, `c(d(load))`],
  [`import * as data from 'espalier/data';`, `data.deferred(data.cached(load))`],
  [`import { cached, deferred } from './all';`, `cached(deferred(load))`],
  [`import { keep, deferred } from './some';`, `deferred(keep(load))`],
  [`import { brief } from './helper';`, `brief(load)`],
  [`const { cached } = await import('espalier/data');`, `cached(load)`],
])('%s %s reads as the resolver alone does', async ([imports, resolver]) => {
  const [routes, findings, explanation] = await answersFor(imports, resolver);
  expect(routes[0]).toMatchObject({ path: '/items/:id', resolve: ['item'] });
  expect(routes[0].unknown).toEqual({});
  expect([findings, explanation.outcome]).toEqual([[], 'match']);
  expect([routes, findings, explanation]).toEqual(await answersFor('', 'load'));
});

test('what a wrapped resolver does when it runs is not taken for part of start-up', async () => {
  const app = espalierApp(`import { cached } from 'espalier/data';
    const paths = { list: 'items' };
    const items = cached(() => { paths.list = 'other'; }, { tags: ['items'] });
    export const routes = [{ resolve: { items }, path: paths.list, component: 'x-list' }];`);
  const routes = await json('routes', folderOf(app));
  expect(routes.map(({ path, conditional }) => [path, conditional])).toEqual([['/items', false]]);
});

test('resolvers that a helper wraps one by one keep their keys', async () => {
  const app = espalierApp(`import { cached } from 'espalier/data'; ${ITEMS}
    const all = (loaders) => Object.fromEntries(Object.entries(loaders).map(([key, each]) => [key, cached(each)]));
    export const routes = [{ path: 'a', component: 'x-a', resolve: all({ item: load, tips: load }) }];`);
  expect(await json('routes', folderOf(app))).toMatchObject([{ resolve: ['item', 'tips'] }]);
});

test('a dead link inside a wrapped resolver, or in a preload of data, is found', async () => {
  const app = espalierApp(`import { cached, deferred } from 'espalier/data';
    const item = deferred(cached((route, state, { router }) => router.createUrlTree('/itmes')));
    export const warm = (router) => router.preload('/nowhere', { data: true });
    export const routes = [{ path: 'items', component: 'x-list', resolve: { item } }];`);
  expect(await findingsOf(app)).toEqual(['error dead-link src/routes.ts:2', 'error dead-link src/routes.ts:3']);
});
