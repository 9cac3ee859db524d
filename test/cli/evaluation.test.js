import { transformSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { angularApp, folderOf, json, pathsOf } from './support.js';

const PRELUDE = `class C {}\nconst page = (path: string, more = {}) => ({ path, component: C, ...more });\n`;
const read = (code, files) => pathsOf(angularApp(PRELUDE + code, files));

async function runForReal(code) {
  const compiled = transformSync(PRELUDE + code, { loader: 'ts' }).code;
  const { routes } = await import(`data:text/javascript,${encodeURIComponent(compiled)}`);
  const list = (table, above) =>
    table.flatMap(({ path, children = [] }) => {
      const whole = [above, path].filter(Boolean).join('/');
      return [`/${whole}`, ...list(children, whole)];
    });
  return list(routes, '');
}

describe('code with one outcome is read as it runs', () => {
  test.for(
    Object.entries({
      'type syntax': `export const routes = [page(<string>'a'), { path: 'b' as const, component: C! }] as const satisfies unknown;`,
      enums: `enum P { A = 'a', B = A + '/b' } enum N { X, Y = 5, Z } const enum K { Q = 'q' }
        export const routes = [P.A, P.B, N[N.Z], String(N.Z), K.Q, ...Object.values(P)].map((path) => page(path));`,
      namespaces: `namespace A { export const b = 'b'; export namespace D { export const e = b + 'e'; } }
        export const routes = [page(A.b), page(A.D.e)];`,
      destructuring: `const { a: { b, c = 'c' }, ...rest } = { a: { b: 'b' }, d: 'd' }; const [e, , ...more] = ['e', 'f', 'g'];
        export const routes = [b, c, rest.d, e, ...more].map((path) => page(path));`,
      strings: `const n = 'User List'; export const routes = [\`\${n.toLowerCase().replace(/\\s+/g, '-')}/:id\`,
        '/x/y'.slice(1), 'p.q'.split('.').join('/'), '/z'.replace(/^\\//, ''), n[0] + n.length].map((path) => page(path));`,
      'static members': `class Base { static root = 'r'; static of(name) { return \`\${this.root}/\${name}\`; } }
        class Paths extends Base { static readonly a = Paths.of('a'); static get b() { return this.a + '/b'; } }
        export const routes = [page(Paths.a), page(Paths.b)];`,
      instances: `class Builder { private list = []; constructor(private prefix = 'p') {}
        add(name) { this.list.push(page(this.prefix + name)); return this; } build() { return this.list; } }
        export const routes = new Builder().add('a').add('b').build();`,
      'helpers with options': `function crud(name, { edit = true, extra } = {}) {
          const children = [page('')]; if (edit) children.push(page(':id/edit')); if (!extra) return { path: name, children };
          return { path: name, children: [...children, ...extra] }; }
        export const routes = [crud('a'), crud('b', { edit: false, extra: [page('x')] })];`,
      'array methods': `const all = [{ id: 'b', on: true, rank: 2 }, { id: 'c', on: false }, { id: 'a', on: true, rank: 1 }];
        export const routes = all.filter(({ on }) => on).sort((x, y) => x.rank - y.rank).flatMap(({ id }, at) => [page(id), page(id + at)])
          .concat(page('z'), [page(all.find(({ on }) => !on).id)]).slice(1).reverse();`,
      changes: `export const routes = [page('a'), page('**')]; const before = [...routes];
        routes.splice(routes.length - 1, 0, page('b')); routes.unshift({ path: 'c', children: before }); routes[1].path = 'd'; routes.pop();`,
      loops: `export const routes = []; for (const name of ['a', 'b', 'c']) { if (name === 'b') continue; routes.push(page(name)); }
        for (let step = 1; step <= 2; step++) routes.push(page('s' + step)); for (const key in { k: 1 }) routes.push(page(key));
        Object.entries({ e: 'f' }).forEach(([key, value]) => routes.push(page(key + value)));
        Array.from({ length: 2 }, (_, at) => routes.push(page('n' + at)));`,
      'reduce and switch': `function nameOf(kind) { switch (kind) { case 1: case 2: return 'low'; default: return 'high'; } }
        export const routes = [2, 3].reduce((all, kind) => [...all, page(nameOf(kind))], []);`,
      recursion: `const build = ({ id, below = [] }) => ({ path: id, children: below.map(build) });
        export const routes = [build({ id: 'a', below: [{ id: 'b', below: [{ id: 'c' }] }] })];`,
      objects: `const base = Object.freeze({ component: C, get path() { return 'g'; } }); const key = 'path';
        export const routes = [Object.assign({}, base, { path: 'a' }), { ...base }, { [key]: 'b', component: C },
          page(Object.fromEntries([['x', 'y']]).x), page(base.none?.deep ?? 'n'), null].filter(Boolean);`,
      hoisting: `export const routes = (() => { return make(); function make() { { var name = 'v'; } return [page(name)]; } })();`,
    }),
  )('%s', async ([, code]) => {
    expect(await read(code)).toEqual(await runForReal(code));
  });
});

describe('both sides of a condition are read', () => {
  test.for([
    [`export const routes = [page('a'), ...(window.x ? [page('b')] : [page('c')])];`, ['/a', '/b?', '/c?']],
    [`export const routes = [window.x && page('a'), page('b')].filter(Boolean);`, ['/a?', '/b']],
    [`const DEBUG = false; export const routes = [page('a')]; if (DEBUG) routes.push(page('b'));`, ['/a', '/b?']],
    [`const app = { mode: 'x' }; export const routes = app.mode === 'y' ? [page('a')] : [page('b')];`, ['/a?', '/b?']],
    [`export const routes = [page(window.x ? 'a' : 'b')];`, ['/a?', '/b?']],
    [
      `let all = [page('a')]; if (x) all = [page('b'), ...all, page('c')]; export const routes = all;`,
      ['/b?', '/a', '/c?'],
    ],
    [
      `function make() { const all = [page('a')]; if (x) return all; all.push(page('b')); return all; } export const routes = make();`,
      ['/a', '/b?'],
    ],
    [
      `export const routes = [page('a'), page('b')].filter(({ path }) => path === 'a' || allowed(path));`,
      ['/a', '/b?'],
    ],
    [
      `const make = () => Object.assign({}, page('a'), { outlet: 'x' }); export const routes = x ? [make()] : [];`,
      ['/a?'],
    ],
    [
      `function make() { switch (x) { case 1: return [page('a')]; default: return [page('b')]; } } export const routes = make();`,
      ['/a?', '/b?'],
    ],
  ])('%s', async ([code, paths]) => {
    expect(await read(code)).toEqual(paths);
  });

  test("an environment's flag is undecided even as an argument", async () => {
    const code = `import { environment } from './environments/environment';
      const make = (isLive) => (isLive ? [] : [page(environment.debugPath)]); export const routes = make(environment.production);`;
    const environment = `export const environment = { production: true, debugPath: 'debug' };`;
    expect(await read(code, { 'src/environments/environment.ts': environment })).toEqual(['/debug?']);
  });

  test('many conditions in a row do not multiply', async () => {
    const steps = Array.from({ length: 40 }, (_, at) => `if (x${at}) all = all.concat(page('p${at}'));`);
    const paths = await read(`let all = []; ${steps.join('\n')} export const routes = all;`);
    expect(paths.toSorted()).toEqual(steps.map((_, at) => `/p${at}?`).sort());
  });
});

describe('what cannot be known is shown as unknown', () => {
  test.for([
    [`export const routes = [page(compute()), page('a/' + x)];`, ['/<unknown>!', '/<unknown>!']],
    [`export const routes = [{ matcher: (url) => null, component: C }];`, ['/<matcher>!']],
    [
      `import { more, one } from 'shop'; export const routes = [...more, one, { path: 'a', children: more }];`,
      ['/<unknown>!', '/<unknown>!', '/a!'],
    ],
    [`import { shared } from 'shop'; export const routes = [{ ...shared, path: 'a' }];`, ['/a!']],
    [
      `export const routes = [page('a')]; for (const name of window.names) routes.push(page(name));`,
      ['/a', '/<unknown>!'],
    ],
    [
      `export const routes = [page('a')]; window.names.forEach((name) => routes.unshift(page(name)));`,
      ['/<unknown>!', '/a'],
    ],
    [`export const routes = []; for (let at = 0; at < x; at++) routes.push(page('p' + at));`, ['/<unknown>!']],
    [`let base = 'a'; export function move(to) { base = to; } export const routes = [page(base)];`, ['/<unknown>!']],
    [`export const routes = [page('a')]; export function add(route) { routes.push(route); }`, ['/<unknown>!', '/a']],
    [
      `export class Registry { static all = [page('a')]; static add(route) { this.all.push(route); } } export const routes = Registry.all;`,
      ['/<unknown>!', '/a'],
    ],
    [
      `export const routes = []; const add = (route) => routes.push(route); add(page('a')); export const later = () => add(page('b'));`,
      ['/<unknown>!', '/a'],
    ],
    [
      `import { addAdmin } from 'shop'; export const routes = [page('a')]; addAdmin(routes); console.log(routes);`,
      ['/<unknown>!', '/a'],
    ],
    [`export const routes = [{ path: 'a', loadChildren: () => import('./missing') }];`, ['/a!']],
  ])('%s', async ([code, paths]) => {
    expect(await read(code)).toEqual(paths);
  });

  test('with its text and its place', async () => {
    const [route] = await json(
      'routes',
      folderOf(angularApp(`import { more } from 'shop';\nexport const routes = [\n...more];`)),
    );
    expect(route).toMatchObject({ unknown: { routes: '...more' }, file: 'src/routes.ts', line: 3 });
  });
});

describe('evaluation ends, and keeps the routes around what does not', () => {
  test.for([
    'const spin = () => { while (true) {} };',
    'const spin = () => spin();',
    'const spin = (n = 50) => (n ? [...spin(n - 1), ...spin(n - 1)] : []);',
    'const spin = () => { let all = [1]; for (;;) all = [...all, ...all]; };',
    "const spin = () => { let text = 'x'; for (;;) text += text; };",
    'const spin = () => Array.from({ length: 1e9 });',
    'const make = () => ({ get a() { return make().a + make().a; } }); const spin = () => make().a;',
    "const spin = () => 'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa!'.replace(/(a+)+$/, '');",
  ])('%s', async (code) => {
    expect(await read(`${code} export const routes = [page('a'), ...spin(), page('b')];`)).toEqual([
      '/a',
      '/<unknown>!',
      '/b',
    ]);
  });

  test('a table that holds itself is listed once', async () => {
    const code = `const tree = [{ path: ':id', loadChildren: () => tree }]; export const routes = [{ path: 'a', children: tree }];`;
    expect(await json('routes', folderOf(angularApp(code)))).toMatchObject([
      { path: '/a' },
      { path: '/a/:id', recursive: true },
    ]);
  });

  test('a table that is made anew at each level is cut off', async () => {
    const paths = await read(
      `const make = () => [{ path: 'a', loadChildren: () => make() }]; export const routes = make();`,
    );
    expect(paths.at(-1)).toMatch(/^(\/a)+!$/);
  });
});

test('$localize gives the source text', async () => {
  const code =
    'export const routes = [page($localize`:kebab-case@@routes.about:about`), page($localize`u/${"x"}:NAME:/y`)];';
  expect(await read(code)).toEqual(['/about', '/u/x/y']);
});

test('components and guards are named, and a route stands where its helper is called', async () => {
  const code = `import Home from './home'; import { Lost } from './lost'; import * as lib from 'lib';
    const isIn = () => true; const isOut = lib.not(isIn); const hasRole = (role) => () => true;
    const make = (path, component) => ({ path, component });
    export const routes = [
      make('a', Home),
      { path: 'b', component: Lost, canMatch: [isIn, hasRole('admin'), lib.Guard, isOut, () => false] },
      { path: 'c', loadComponent: async () => (await import('./c')).Page },
    ];`;
  const files = {
    'src/home.ts': 'export default class HomePage {}',
    'src/c.ts': '@Component({})\nexport class Page {}',
  };
  expect(await json('routes', folderOf(angularApp(code, files)))).toMatchObject([
    { component: 'HomePage', line: 5 },
    { component: 'Lost', line: 6, guards: { canMatch: ['isIn', "hasRole('admin')", 'Guard', 'isOut', '<anonymous>'] } },
    { component: 'Page', lazyComponent: true },
  ]);
});
