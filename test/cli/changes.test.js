// Tables that are filled from elsewhere, or that depend on the build.
import { describe, expect, test } from 'vitest';
import { angularApp, findingsOf, folderOf, json, pathsOf } from './support.js';

const PAGE = `const page = (path) => ({ path, component: String });`;
const read = (code, files) => pathsOf(angularApp(PAGE + code, files));

describe('a route that is added to a table', () => {
  const registry = {
    'src/registry.ts': `export const all = []; export function register(route) { all.push(route); }`,
    'src/first.ts': `import { register } from './registry';\n${PAGE}\nregister(page('a'));\nexport class First {}`,
    'src/second.ts': `import { all } from './registry'; ${PAGE} all.push(page('b'));`,
  };

  test('by the modules that load before it is listed in their order', async () => {
    const imports = `import { all } from './registry'; import './second'; import { First } from './first';`;
    expect(await read(`${imports} export const routes = [...all, page('c')];`, registry)).toEqual(['/b', '/a', '/c']);
  });

  test.for([
    `function add(path) { routes.push(page(path)); return path; } export const first = add('a'), second = add('b');`,
    `Array.prototype.push.apply(routes, [page('a')]); routes.push.call(routes, page.apply(null, ['b']));`,
    `routes.push(page('a')); routes.length = 0; routes.push(page('a'), page('b'));`,
  ])('is listed: %s', async (code) => {
    expect(await read(`export const routes = []; ${code}`)).toEqual(['/a', '/b']);
  });

  test.for([
    `const Page = (path) => (component) => void all.push({ path, component }); @Page('a') class A {}`,
    `class A { static { all.push(page('a')); } }`,
    `export function add() { all.push(page('a')); }`,
    `import { extend } from 'plugins'; function fill(list) { extend(list); } fill(all);`,
  ])('by code that is not followed is an unknown: %s', async (code) => {
    const paths = await read(`const all = []; ${code} export const routes = [...all.map((each) => each), page('b')];`);
    expect(paths).toEqual(['/<unknown>!', '/b']);
  });
});

test.for([
  `const map = new Map([['a', 1]]).set('b', 2).set('a', 3); const paths = [...map.keys()];`,
  `const map = new Map(); map.set(1, 'a'); const paths = [1, 2].map((key) => (map.has(key) ? map.get(key) : 'b'));`,
  `const paths = []; new Map([['a', 1], ['b', 2]]).forEach((value, key) => paths.push(key));`,
  `const set = new Set(['a', 'c', 'a']); set.add('b'); set.delete('c'); const paths = Array.from(set);`,
  `class Base { constructor(public first) {} all() { return [this.first]; } }
   class Sub extends Base { last = 'b'; constructor() { super('a'); } all() { return [...super.all(), this.last]; } }
   const paths = new Sub().all();`,
  `class Base { constructor(first) { this.paths = [first, this.last()]; } last() { return 'c'; } }
   class Sub extends Base { last() { return 'b'; } } const { paths } = new Sub('a');`,
])('maps, sets and subclasses are followed: %s', async (code) => {
  expect(await read(`${code} export const routes = paths.map(page);`)).toEqual(['/a', '/b']);
});

test.for([
  `environment.features.includes('a') ? [page('a')] : []`,
  `environment.url ? [page('a')] : []`,
  `[page('a')].filter(({ path }) => path === environment.mode)`,
  `[page('a')].filter(({ path }) => environment.features.includes(path))`,
  `(() => { switch (environment.mode) { case 'a': return [page('a')]; default: return []; } })()`,
])('an environment decides nothing: %s', async (table) => {
  const files = { 'src/environment.ts': `export const environment = { mode: 'b', url: '', features: [] };` };
  const code = `import { environment } from './environment'; export const routes = ${table};`;
  expect(await read(code, files)).toEqual(['/a?']);
});

test.for([
  [`flag ? [page('a'), page('a')] : []`, ['error shadowed src/routes.ts:1']],
  [`flag ? [page('**'), ...(other ? [page('a')] : [])] : []`, ['error after-wildcard src/routes.ts:1']],
  [`flag ? [...(other ? [page('**')] : []), page('a')] : []`, []],
  [`flag ? [page('a')] : [page('a')]`, []],
  [`[page('a'), page('a')].filter(isAllowed)`, []],
])('a conditional route shadows only what shares its condition: %s', async ([table, findings]) => {
  expect(await findingsOf(angularApp(`${PAGE} export const routes = ${table};`))).toEqual(findings);
});

test.for([
  [
    `const byPath = {}; export const add = (route) => (byPath[route.path] = route); export const routes = Object.values(byPath);`,
    ['/<unknown>!'],
  ],
  [
    `const shell = page('a'); export const routes = [shell]; export const mount = (table) => (shell.children = table);`,
    ['/<unknown>!', '/a'],
  ],
  [`namespace Shop { export const all = []; all.push(page('a')); } export const routes = Shop.all;`, ['/a']],
  [`export const routes = [page('a')]; export const rename = (title) => (routes[0].title = title);`, ['/a']],
])('a change to an object is seen, if it bears on matching: %s', async ([code, paths]) => {
  expect(await read(code)).toEqual(paths);
});

test('a destination that is not known is not called a function', async () => {
  const table = `[{ path: 'a', redirectTo: HOME }, { path: 'b', redirectTo: () => '/' }]`;
  const routes = await json(
    'routes',
    folderOf(angularApp(`import { HOME } from 'paths'; export const routes = ${table};`)),
  );
  expect(routes.map(({ redirectTo }) => redirectTo)).toEqual(['<unknown>', '<function>']);
});
