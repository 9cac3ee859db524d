import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { angularApp, findingsOf, folderOf, json, NG, pathsOf, run } from './support.js';

const table = (path) => `[{ path: '${path}', component: C }]`;
const feature = (name, path) =>
  `${NG} @NgModule({ imports: [RouterModule.forChild(${table(path)})] }) export class ${name} {}`;

describe('lazy tables', () => {
  const files = {
    'src/list.ts': `export const LIST = ${table('x')}; export default LIST;`,
    'src/shop/shop.module.ts': feature('ShopModule', 'x'),
  };
  test.for([
    `() => import('./list')`,
    `() => import('./list.js').then((m) => m.LIST).catch(() => [])`,
    `() => import(\`./list\`).then(({ LIST }) => LIST)`,
    `async () => (await import('./shop/shop.module')).ShopModule`,
    `async function () { const { ShopModule } = await import('./shop/shop.module'); return ShopModule; }`,
    `() => from(import('./list')).pipe(map((m) => m.LIST))`,
    `() => Promise.all([import('./list'), ready()]).then(([m]) => m.default)`,
    `'./shop/shop.module#ShopModule'`,
    `'shop/shop.module#ShopModule'`,
    `'./src/shop/shop.module#ShopModule'`,
  ])('%s', async (loader) => {
    const code = `import { from, map } from 'rxjs'; export const routes = [{ path: 'a', loadChildren: ${loader} }];`;
    expect(await pathsOf(angularApp(code, files))).toEqual(['/a', '/a/x']);
  });
});

describe('providers', () => {
  const app = (providers, code = '') => ({
    'src/main.ts': `${NG} ${code} bootstrapApplication(App, { providers: [provideRouter(${table('a')}), ${providers}] });`,
  });
  test.for([
    [`{ provide: ROUTES, multi: true, useValue: ${table('b')} }`, '', '/b'],
    [
      `{ provide: ROUTES, multi: true, useFactory: (flags) => (flags.on ? ${table('b')} : []), deps: [Flags] }`,
      '',
      '/b?',
    ],
    ['provideShop()', `const provideShop = () => makeEnvironmentProviders([provideRouter(${table('b')})]);`, '/b'],
    ['importProvidersFrom(...(x ? [Shop] : []))', feature('Shop', 'b').replace(NG, ''), '/b?'],
    [
      'importProvidersFrom(MatModule, ShopRoutingModule)',
      `import { MatModule, ShopRoutingModule } from 'shop';`,
      '/<unknown>!',
    ],
    [`provideShell(${table('b')})`, `import { provideShell } from 'shell';`, '/<unknown>!'],
    ['importProvidersFrom(LostModule)', `import { LostModule } from './lost';`, '/<unknown>!'],
  ])('%s', async ([providers, code, path]) => {
    expect(await pathsOf(app(providers, code))).toEqual(['/a', path]);
  });

  test.for(['router.resetConfig(more)', 'router.config.push(more)', 'inject(Router).config.unshift(more)'])(
    '%s at run time is an unknown that keeps links alive',
    async (change) => {
      const files = app('', `function later(router: Router, more) { ${change}; router.navigate(['/b']); }`);
      expect(await pathsOf(files)).toEqual(['/<unknown>!', '/a']);
      expect(await findingsOf(files)).toEqual([]);
    },
  );

  test("the server's render modes are no routes", async () => {
    const files = angularApp(`export const routes = ${table('a')};`, {
      'src/main.server.ts': `${NG} import { withRoutes } from '@angular/ssr'; bootstrapApplication(App, { providers: [withRoutes([{ path: '**' }])] });`,
    });
    expect(await pathsOf(files)).toEqual(['/a']);
  });

  test('a router that a package sets up is one unknown', async () => {
    const files = {
      'src/main.ts': `import { provideFileRouter } from 'files'; bootstrapApplication(App, { providers: [provideFileRouter()] });`,
      'src/docs/routes.ts': `export default ${table('a')};`,
    };
    expect(await pathsOf(files)).toEqual(['/<unknown>!']);
  });

  test('a config that a package wraps is still read', async () => {
    const main = `${NG} import { wrap } from 'shell'; bootstrapApplication(App, wrap({ providers: [provideRouter(${table('a')})] }));`;
    expect(await pathsOf({ 'src/main.ts': main })).toEqual(['/a']);
  });

  test('start-up may be lazy, and inside callbacks', async () => {
    const files = {
      'src/main.ts': `import('./start');`,
      'src/start.ts': `${NG} import { make } from './config';
        addEventListener('load', () => fetch('/c').then((config) => bootstrapApplication(App, make(config))));`,
      'src/config.ts': `${NG} export const make = (config) => ({ providers: [config.extra, provideRouter(${table('a')})] });`,
    };
    expect(await pathsOf(files)).toEqual(['/a']);
  });
});

describe('imports', () => {
  const routes = (from) => `import { a } from '${from}'; export const routes = a;`;
  const lib = `export const a = ${table('a')};`;

  test('aliases come through `extends`, past comments and a base that is not installed', async () => {
    const files = angularApp(routes('@lib/a'), {
      'tsconfig.json': '{ "extends": ["@tsconfig/strictest", "./config/base"], /* why */ }',
      'config/base.json': '// note\n{ "compilerOptions": { "paths": { "@lib/*": ["../none/*", "../libs/*/src"] } } }',
      'libs/a/src/index.ts': lib,
    });
    expect(await pathsOf(files)).toEqual(['/a']);
  });

  test.for([
    ['lib/a', { 'tsconfig.json': '{ "compilerOptions": { "baseUrl": "src" } }' }],
    ['@/lib/a', {}],
    ['#a', { 'package.json': '{ "imports": { "#a": "./src/lib/a.ts" } }' }],
    [
      '@shop/a',
      {
        'package.json': '{ "workspaces": ["p/*"] }',
        'p/a/package.json': '{ "name": "@shop/a" }',
        'p/a/src/index.ts': lib,
      },
    ],
  ])('%s', async ([specifier, files]) => {
    expect(await pathsOf(angularApp(routes(specifier), { 'src/lib/a.ts': lib, ...files }))).toEqual(['/a']);
  });

  test('barrels may rename and lead in a circle', async () => {
    const files = angularApp(
      `import { ns } from './one'; import names from './names.json'; export const routes = [...ns.b, { path: names.c, children: [] }];`,
      {
        'src/one.ts': `export * from './two'; export * from 'package';`,
        'src/two.ts': `export * from './one'; export * as ns from './three';`,
        'src/three.ts': `export { a as b } from './a';`,
        'src/a.ts': `import { routes } from './routes'; export const all = () => routes; ${lib}`,
        'src/names.json': '{ "c": "c" }',
      },
    );
    expect(await pathsOf(files)).toEqual(['/a', '/c']);
  });

  test('values that need each other are unknown', async () => {
    const files = angularApp(`import { a } from './a'; export const routes = [...a];`, {
      'src/a.ts': `import { routes } from './routes'; export const a = [...routes, ...${table('a')}];`,
    });
    expect(await pathsOf(files)).toEqual(['/<unknown>!', '/a']);
  });

  test('a module that is imported for its effects may add routes', async () => {
    const files = angularApp(`export const routes = [];`, {
      'src/app.ts': `import './plugin'; export class App {}`,
      'src/plugin.ts': `import { routes } from './routes'; routes.push(...${table('a')});`,
    });
    expect(await pathsOf(files)).toEqual(['/a']);
  });

  test('installed packages are not read', async () => {
    expect(await pathsOf(angularApp(routes('shop'), { 'node_modules/shop/index.js': lib }))).toEqual(['/<unknown>!']);
  });

  test('symbolic links are followed by imports, and a circle of them does no harm', async () => {
    const folder = folderOf(angularApp(routes('./linked/a'), { 'shared/a.ts': lib }));
    symlinkSync(join(folder, 'shared'), join(folder, 'src/linked'));
    symlinkSync(folder, join(folder, 'src/loop'));
    expect(await json('routes', folder)).toMatchObject([{ path: '/a', file: 'shared/a.ts' }]);
    expect(await json('check', folder)).toEqual([]);
  });
});

describe('files', () => {
  const code = `// é😀\nexport const routes = [\n{ path: 'é', component: C },\n{ path: 'é', component: C },\n];`;
  test.for([
    ['a byte-order mark', `\ufeff${code}`],
    ['CRLF', code.replaceAll('\n', '\r\n')],
    ['CR', code.replaceAll('\n', '\r')],
    ['UTF-16 LE', Buffer.from(`\ufeff${code}`, 'utf16le')],
    ['UTF-16 BE', Buffer.from(`\ufeff${code}`, 'utf16le').swap16()],
    ['UTF-16 with no mark', Buffer.from(code, 'utf16le')],
  ])('%s changes nothing', async ([, content]) => {
    expect(await json('routes', folderOf(angularApp(content)))).toMatchObject([
      { path: '/é', line: 3 },
      { path: '/é', line: 4 },
    ]);
  });

  test('a file that is not UTF-8 is named where it matters', async () => {
    const content = Buffer.from(`\nexport const routes = ${table('é')};`, 'latin1');
    expect(await findingsOf(angularApp(content))).toEqual(['warning unreadable-file src/routes.ts:2']);
    const inComment = Buffer.from(`// é\nexport const routes = ${table('a')};`, 'latin1');
    expect(await pathsOf(angularApp(inComment))).toEqual(['/a']);
  });

  test('a syntax error is named, and the rest is read', async () => {
    const files = angularApp(`export const routes = [{ path: 'a', loadChildren: () => import('./bad') }];`, {
      'src/bad.ts': `\nexport default [{ path: 'x' component: C }];`,
    });
    expect(await pathsOf(files)).toEqual(['/a!']);
    expect(await findingsOf(files)).toEqual(['warning unreadable-file src/bad.ts:2']);
    expect((await run(['routes', folderOf(files)])).stderr).toContain('src/bad.ts:2');
  });

  test.for([
    [`import('./none')`, '"./none" leads to no file'],
    [`import('./app').then((m) => m.none)`, 'src/app.ts has no export "none"'],
  ])('%s is named', async ([loader, message]) => {
    const files = angularApp(`export const routes = [{ path: 'a', loadChildren: () => ${loader} }];`);
    expect(await json('check', folderOf(files))).toMatchObject([
      { severity: 'warning', file: 'src/routes.ts', message: expect.stringContaining(message) },
    ]);
  });

  test('a syntax error that hides the router is named', async () => {
    const { status, stderr } = await run(['check', folderOf({ 'src/main.ts': `${NG} bootstrapApplication(App, {` })]);
    expect([status, stderr]).toEqual([2, expect.stringContaining('src/main.ts:1')]);
  });
});
