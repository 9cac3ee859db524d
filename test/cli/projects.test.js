import { describe, expect, test } from 'vitest';
import { angularApp, espalierApp, findingsOf, folderOf, json, NG, pathsOf, run } from './support.js';

const table = (path) => `[{ path: '${path}', component: C }]`;
const start = (path, code = '') =>
  `${NG} ${code} bootstrapApplication(App, { providers: [provideRouter(${table(path)})] });`;
const project = (root, options) => ({ root, architect: { build: { builder: '@angular/build:application', options } } });
const nx = (main, executor = '@nx/angular:browser-esbuild') =>
  JSON.stringify({ targets: { build: { executor, options: { main } } } });

describe('the entry', () => {
  test.for([
    [
      'angular.json',
      {
        'angular.json': JSON.stringify({ projects: { a: project('', { browser: 'web/go.ts' }) } }),
        'web/go.ts': start('a'),
        'src/main.ts': start('b'),
      },
    ],
    [
      '.angular-cli.json',
      {
        '.angular-cli.json': '{ "apps": [{ "root": "web", "main": "go.ts" }] }',
        'web/go.ts': start('a'),
        'old.ts': start('b'),
      },
    ],
    [
      'project.json',
      {
        'nx.json': '{}',
        'apps/a/project.json': nx('apps/a/go.ts'),
        'apps/a/go.ts': start('a'),
        'apps/api/project.json': nx('apps/api/go.ts', '@nx/js:node'),
        'apps/api/go.ts': '',
      },
    ],
    [
      'index.html',
      {
        'index.html': '<script type="module" src="/web/go.ts"></script>',
        'web/go.ts': start('a'),
        'old.ts': start('b'),
      },
    ],
    [
      'a folder below',
      { 'ui/package.json': '{}', 'ui/src/main.ts': start('a'), 'api/package.json': '{}', 'api/src/main.ts': '' },
    ],
    [
      'a config alone',
      {
        'app.config.ts': `${NG} export const config = { providers: [provideRouter(${table('a')})] };`,
        'a.spec.ts': start('b'),
      },
    ],
    ['a table alone', { 'src/app/app.routes.ts': `export const routes = ${table('a')};` }],
  ])('is found from %s', async ([, files]) => {
    expect(await pathsOf(files)).toEqual(['/a']);
  });

  test("another router's table is not taken for Angular's", async () => {
    const files = {
      'src/main.ts': `import { createRouter } from 'vue-router';`,
      'src/routes.ts': `export default ${table('/a')};`,
    };
    expect((await run(['check', folderOf(files)])).stderr).toContain('No router was found');
  });

  test('the router may be made by a function that the entry calls', async () => {
    const make = `import { createRouter } from 'espalier'; export const make = (routes) => createRouter({ routes });`;
    expect(
      await pathsOf({ 'main.ts': `import { make } from './make'; make(${table('a')});`, 'make.ts': make }),
    ).toEqual(['/a']);
  });

  test('with no start-up, the outermost module is the root', async () => {
    const files = {
      'routing.ts': `${NG} @NgModule({ imports: [RouterModule.forRoot(${table('a')})] }) export class Routing {}`,
      'app.ts': `${NG} import { Routing } from './routing'; @NgModule({ imports: [Routing, RouterModule.forChild(${table('b')})] }) export class App {}`,
    };
    expect(await pathsOf(files)).toEqual(['/a', '/b']);
  });

  test("a feature's table may be named, and may lead out of itself", async () => {
    const files = angularApp('export const routes = [];', {
      'src/shop.ts': `export const shop = [{ path: 'a', redirectTo: '/home' }];`,
    });
    expect(await pathsOf(files, 'src/shop.ts')).toEqual(['/a', '/<unknown>!']);
    expect(await findingsOf(files, 'src/shop.ts')).toEqual([]);
  });
});

describe('a workspace with several apps', () => {
  const projects = { a: project('a', { browser: 'a/main.ts' }), b: project('b', { browser: 'b/main.ts' }) };
  const files = {
    'angular.json': JSON.stringify({ projects }),
    'a/main.ts': start('a', `import '../lib/links';`),
    'a/inner/note.txt': '',
    'b/main.ts': start('b'),
    'lib/links.ts': `export const go = (router: Router) => [router.navigate(['/b']),\nrouter.navigate(['/c'])];`,
  };

  test('names the choices', async () => {
    const { status, stderr } = await run(['routes', folderOf(files)]);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/2 apps.*a\/main\.ts.*b\/main\.ts/s)]);
  });

  test.for(['a', 'a/main.ts', 'a/inner'])('takes %s as the choice', async (choice) => {
    expect(await pathsOf(files, choice)).toEqual(['/a']);
  });

  test('lets shared code link into any of them', async () => {
    expect(await findingsOf(files, 'a')).toEqual(['error dead-link ../lib/links.ts:2']);
  });
});

describe("it matches as the project's own router does", () => {
  const optional = table('u/:id?');

  test('on Angular, a pattern is a fault', async () => {
    expect(await findingsOf(angularApp(`export const routes = ${optional};`))).toEqual([
      'error unsupported-pattern src/routes.ts:1',
    ]);
  });

  test('unless its table, or one above it, goes through espalier/angular', async () => {
    const code = `import { withPatterns } from 'espalier/angular';
      export const routes = withPatterns([{ path: 'a', loadChildren: () => import('./lazy') }]).concat(
      ${optional});`;
    const files = angularApp(code, { 'src/lazy.ts': `export default ${optional};` });
    expect(await findingsOf(files)).toEqual(['error unsupported-pattern src/routes.ts:3']);
    expect((await json('explain', '/a/u', folderOf(files))).outcome).toBe('match');
  });

  test.for([
    ['^16.2.0', []],
    ['~17.0.0', ['error redirect-loop src/routes.ts:1']],
  ])('a catch-all that leads to itself, on Angular %s', async ([version, findings]) => {
    const manifest = JSON.stringify({ dependencies: { '@angular/core': version } });
    const files = angularApp(`export const routes = [{ path: '**', redirectTo: '/' }];`, { 'package.json': manifest });
    expect(await findingsOf(files)).toEqual(findings);
  });

  test('provideForgivingUrls changes how a URL is read', async () => {
    const paramIn = async (code) =>
      (await json('explain', '/w/a_(b)', folderOf({ 'main.ts': code }))).winners[0].params.id;
    expect(await paramIn(start('w/:id'))).toBe('a_');
    const forgiving = start('w/:id', `import { provideForgivingUrls } from 'espalier/angular';`).replace(
      '[provideR',
      '[provideForgivingUrls(), provideR',
    );
    expect(await paramIn(forgiving)).toBe('a_(b)');
  });

  test("Espalier's patterns and options count", async () => {
    const files = espalierApp(`export const routes = ${optional};`);
    files['src/main.ts'] = files['src/main.ts'].replace('({ routes })', '({ routes, caseSensitive: false })');
    expect(await findingsOf(files)).toEqual([]);
    expect((await json('explain', '/U', folderOf(files))).outcome).toBe('match');
  });
});

test.for(['workspace', 'react', 'vue', 'angular'])('the %s example is read in full, with no finding', async (name) => {
  const routes = await json('routes', `examples/${name}`);
  expect(routes.length).toBeGreaterThan(4);
  expect(routes.flatMap(({ unknown }) => Object.keys(unknown)).filter((key) => key !== 'redirectTo')).toEqual([]);
  expect(await json('check', `examples/${name}`)).toEqual([]);
});

describe('a table with no start-up', () => {
  const TYPE = `import type { Routes } from '@angular/router';`;

  test.for([
    [{ 'src/pages.ts': `${TYPE} export const pages: Routes = ${table('a')};` }, ['/a']],
    [{ 'routes.ts': `const routes = ${table('a')};` }, ['/a']],
    [{ 'routes.ts': `export const routes = flag ? ${table('a')} : ${table('b')};` }, ['/a?', '/b?']],
    [{ 'routes.ts': `${TYPE} export const routes: Routes = [...plugins];` }, ['/<unknown>!']],
    [
      {
        'app.routes.ts': `export const routes = [{ path: 'a', loadChildren: () => import('./a/routes') }];`,
        'a/routes.ts': `export default ${table('b')};`,
      },
      ['/a', '/a/b'],
    ],
  ])('is found: %j', async ([files, paths]) => {
    expect(await pathsOf(files)).toEqual(paths);
  });

  test.for([
    [{ espalier: '1' }, []],
    [{ espalier: '1', '@angular/router': '22' }, ['error unsupported-pattern routes.ts:1']],
  ])('is read as by the router among the dependencies: %j', async ([dependencies, findings]) => {
    const files = { 'package.json': JSON.stringify({ dependencies }), 'routes.ts': `export default ${table(':id?')};` };
    expect(await findingsOf(files)).toEqual(findings);
  });
});

test("a library's table may redirect out of itself", async () => {
  const routes = `import type { Routes } from '@angular/router'; export const admin: Routes = [{ path: 'a', redirectTo: '/login' }];`;
  const manifest = JSON.stringify({ dependencies: { '@angular/router': '22' } });
  expect(await findingsOf({ 'package.json': manifest, 'lib/admin.routes.ts': routes })).toEqual([]);
});

test('the file of the top-level table stands for its app', async () => {
  const files = { 'package.json': '{}', 'src/app.ts': `export const App = () => router.navigate(['/b']);` };
  expect(await findingsOf(angularApp(`export const routes = ${table('a')};`, files), 'src/routes.ts')).toEqual([
    'error dead-link src/app.ts:1',
  ]);
});

test("a widget's router on a memory history is not the app's", async () => {
  const widget = `import { createRouter, memoryHistory } from 'espalier';
    export const open = () => createRouter({ routes: ${table('b')}, history: memoryHistory('/') });`;
  expect(await pathsOf(espalierApp(`export const routes = ${table('a')};`, { 'src/app.ts': widget }))).toEqual(['/a']);
});
