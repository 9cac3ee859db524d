import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { RULES } from '../../src/analysis/finding.js';
import { blocksOf } from '../support/markdown.js';
import { angularApp, findingsOf, folderOf, json, NG, run } from './support.js';

const MANUAL = 'docs/command-line.md';
const blocks = blocksOf(MANUAL);
const shop = () =>
  folderOf(Object.fromEntries(blocks.filter(({ file }) => file).map(({ file, code }) => [file, code])));

describe('the manual', () => {
  const sessions = blocks.filter(({ language }) => language === 'console').map(({ code }) => code.split(/\n(.*)/s));

  test.for(sessions)('shows what `%s` prints', async ([command, output]) => {
    expect((await run([...command.split(' ').slice(3), shop()])).stdout).toBe(output);
  });

  test.for([...RULES, 'dead-link', 'unreadable-file'])('has the rule %s', (rule) => {
    expect(readFileSync(MANUAL, 'utf8')).toContain(`| \`${rule}\``);
  });
});

test('JSON has the promised fields', async () => {
  const [route] = await json('routes', shop());
  expect(route).toMatchObject({
    path: '/',
    outlet: 'primary',
    component: null,
    redirectTo: 'users',
    file: 'src/app.routes.ts',
  });
  expect(Object.keys((await json('check', shop()))[0])).toEqual(['rule', 'severity', 'message', 'file', 'line']);
});

test('--html writes one page with the routes and findings', async () => {
  const page = join(folderOf({}), 'new/map.html');
  expect((await run(['routes', shop(), '--html', page])).status).toBe(0);
  expect(readFileSync(page, 'utf8')).toMatch(/"path":"\/users\/:id".*can never match/s);
});

test.for(['users/7', 'https://shop.test/users/7?a=1', 'http://localhost:4200/#/users/7'])(
  'explain reads %s',
  async (url) => {
    expect((await json('explain', url, shop())).winners.at(-1).params).toEqual({ id: '7' });
  },
);

describe('the exit status', () => {
  const app = (routes) => folderOf(angularApp(`export const routes = [${routes}];`));

  test.for([
    [['check'], `{ path: 'a', component: C }, { path: 'a/:id', component: C }`, 0],
    [['check'], `{ path: 'a', redirectTo: 'b' }`, 1],
    [['routes'], `{ path: 'a', redirectTo: 'b' }`, 0],
    [['explain', '/a'], `{ path: 'a', component: C }`, 0],
    [['explain', '/b'], `{ path: 'a', component: C }`, 1],
    [['explain', '/b'], `{ matcher, component: C }`, 0],
  ])('of %j on %s is %i', async ([args, routes, status]) => {
    expect((await run([...args, app(routes)])).status).toBe(status);
  });

  test.for([
    [() => [], 'Name a command'],
    [() => ['list'], '"list" is no command'],
    [() => ['routes', '--jsn'], '--jsn'],
    [() => ['explain'], 'Give the URL'],
    [() => ['check', 'a', 'b'], 'too many'],
    [() => ['check', '--html', 'a'], 'Only routes'],
    [() => ['routes', '--html'], '--html'],
    [() => ['check', 'no/such'], 'no folder or file "no/such"'],
    [() => ['check', 'LICENSE'], 'no source file'],
    [() => ['check', folderOf({})], 'No router was found'],
    [() => ['routes', app(''), '--html', folderOf({})], 'cannot be written'],
    [() => ['explain', '/a/../b', app('')], '".."'],
  ])('is 2 for bad usage: %$', async ([args, message]) => {
    expect(await run(args())).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  });
});

test('--help and --version', async () => {
  expect(await run(['check', '--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('espalier explain <url>'),
  });
  expect((await run(['--version'])).stdout).toBe(`${JSON.parse(readFileSync('package.json')).version}\n`);
});

test.for([
  [{ isTTY: true }, true],
  [{ isTTY: false }, false],
  [{ isTTY: true, env: { NO_COLOR: '1' } }, false],
  [{ env: { FORCE_COLOR: '1' } }, true],
])('colour with %j is %s', async ([terminal, hasColour]) => {
  expect((await run(['routes', shop()], terminal)).stdout.includes('\x1b[')).toBe(hasColour);
});

test.for([['routes'], ['check'], ['explain', '/\x1b'], ['routes', '--json']])(
  '%s prints no control character of the app',
  async (args) => {
    const route = String.raw`{ path: '\x1b[2J\x9b\u202e', component: C }`;
    const { stdout } = await run([...args, folderOf(angularApp(`export const routes = [${route}, ${route}];`))]);
    expect(stdout).toContain(String.raw`\u001b[2J\u009b\u202e`);
    expect(stdout).not.toMatch(/[^\P{Cc}\n]|\u202e/u);
  },
);

describe('a comment', () => {
  const twice = (second) =>
    findingsOf(angularApp(`export const routes = [\n{ path: 'a', component: C },\n${second}\n];`));
  const again = `{ path: 'a', component: C },`;

  test.for([
    `// espalier-ignore\n${again}`,
    `// espalier-ignore dead-link, shadowed -- for old bookmarks\n// More words.\n${again}`,
    `${again} /* espalier-ignore kept on purpose */`,
    `{\n// espalier-ignore shadowed\npath: 'a', component: C }`,
  ])('silences: %s', async (code) => {
    expect(await twice(code)).toEqual([]);
  });

  test.for([
    `// espalier-ignore dead-link\n${again}`,
    `{ path: 'b', component: C }, // espalier-ignore\n${again}`,
    `// espalier-ignore\n{ path: 'b', component: C }, \n${again}`,
  ])('does not: %s', async (code) => {
    expect(await twice(code)).toEqual([expect.stringContaining('error shadowed')]);
  });

  test('stands above the element in a template', async () => {
    const app = `${NG} @Component({ template: \`\n<!-- espalier-ignore dead-link -->\n<a\nrouterLink="/x"></a>\n<a routerLink="/y"></a>\` }) export class App {}`;
    expect(await findingsOf(angularApp('export const routes = [];', { 'src/app.ts': app }))).toEqual([
      'error dead-link src/app.ts:5',
    ]);
  });
});

test.for([
  [`{ path: 'a', canMatch: [guard], component: C }, { path: 'a', component: C }`, []],
  [`...(x ? [{ path: '**', component: C }] : []), { path: 'a', component: C }`, []],
  [`{ path: 'a', ...(x ? { redirectTo: 'b' } : { component: C }) }, { path: 'b', component: C }`, []],
  [`{ path: 'a', component: C },, { path: 'b', component: C }`, ['error invalid-route src/routes.ts:1']],
  [
    `{ path: 'a', component: C, redirectTo: 'b' }, { path: 'b', component: C }`,
    ['error invalid-route src/routes.ts:1'],
  ],
  [
    `{ path: 'a', component: C, canActivate: [undefined] }, { path: '/b', component: C }`,
    ['error invalid-route src/routes.ts:1'],
  ],
])('check on %s', async ([routes, findings]) => {
  expect(await findingsOf(angularApp(`export const routes = [${routes}];`))).toEqual(findings);
});

test('--html does not write over source', async () => {
  const folder = shop();
  const path = join(folder, 'src/app.routes.ts');
  const before = readFileSync(path, 'utf8');
  const { status, stderr } = await run(['routes', folder, '--html', path]);
  expect([status, readFileSync(path, 'utf8')]).toEqual([2, before]);
  expect(stderr).toContain('is source');
});

test('explain says so where Angular reads only part of the URL', async () => {
  const { stderr } = await run(['explain', '/users//7', shop()]);
  expect(stderr).toContain('reads "/users//7" as "/users"');
});
