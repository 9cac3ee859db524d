import { readFileSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { publint } from 'publint';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { blocksOf, writeFiles } from '../support/markdown.js';
import { firstOf, isReleaseRun } from '../support/release.js';
import { serveApp } from '../support/serve-app.js';
import { buildAndPack, copyProject, packBuild, run, scratchFolder } from './support.js';

const { folder, remove } = scratchFolder();
const copy = join(folder, 'espalier');

let tarball;

beforeAll(async () => {
  await copyProject(copy);
  tarball = await (isReleaseRun ? buildAndPack(copy) : packBuild(copy));
});
afterAll(remove);

const PROGRAM = `
import { createRouter, defineRoutes, memoryHistory } from 'espalier';
import { mountRouter } from 'espalier/dom';

const routes = defineRoutes([{ path: 'users/:id?', component: 'users' }]);
const router = createRouter({ routes, history: memoryHistory('/users') });
await router.start();
await router.navigate({ to: '/users/:id?', params: { id: 7 } });
console.log(router.url, typeof mountRouter);
`;

const LAZY_APP = {
  'vite.config.js': `import { espalier } from 'espalier/vite';\nexport default { plugins: [espalier()] };`,
  'index.html': '<!doctype html><script type="module" src="/main.js"></script>',
  'main.js': `
    import { browserHistory, createRouter } from 'espalier';
    const routes = [{ path: 'shop', loadChildren: () => import('./shop.js') }];
    createRouter({ routes, history: browserHistory() }).start();`,
  'shop.js': `export default [{ path: 'trees', loadChildren: () => import('./trees.js') }];`,
  'trees.js': `export default [{ path: '', component: 'trees' }];`,
};

test('publint has nothing to say', async () => {
  const { messages } = await publint({ pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer }, strict: true });
  expect(messages).toEqual([]);
});

test('attw finds the types of every entry', async () => {
  const attw = resolve('node_modules/@arethetypeswrong/cli/dist/index.js');
  const report = await run(folder, process.execPath, attw, tarball, '--profile', 'esm-only', '--no-definitely-typed');
  expect(report).toContain('espalier/react');
});

const SOURCES = [
  ['the packed tarball', () => tarball],
  // For this one, npm installs all the tools of the project and builds it.
  ['a git URL', () => `git+file://${copy}`],
];

describe.for(firstOf(SOURCES))('installed from %s', ([name, source]) => {
  const project = join(folder, name.replaceAll(' ', '-'));

  beforeAll(async () => {
    const readme = blocksOf('README.md').filter(({ file }) => file);
    writeFiles(project, {
      'package.json': '{ "private": true, "type": "module" }',
      'program.js': PROGRAM,
      'typed.ts': `${PROGRAM}\n// @ts-expect-error\nrouter.navigate(7);`,
      ...Object.fromEntries(readme.map(({ file, code }) => [file, code])),
    });
    await run(project, 'npm', 'install', '--prefer-offline', '--no-audit', source());
  }, 900_000);

  test("it runs in the machine's own Node", async () => {
    expect(await run(project, 'node', 'program.js')).toBe('/users/7 function\n');
  });

  test("its command lists the README's first app, in the machine's own Node", async () => {
    expect(await run(project, 'npx', '--no', 'espalier', 'routes')).toContain('/users/:id?');
  });

  test.for(['NodeNext', 'Preserve'])('it has its types, with module: %s', async (module) => {
    const flags = ['--noEmit', '--strict', '--target', 'ES2022', '--module', module];
    expect(await run(project, 'node', resolve('node_modules/typescript-7/bin/tsc'), ...flags, 'typed.ts')).toBe('');
  });

  test("its Vite plug-in builds an app with lazy tables, in the machine's own Node", async () => {
    const app = join(project, 'lazy-app');
    writeFiles(app, LAZY_APP);
    symlinkSync(resolve('node_modules/vite'), join(project, 'node_modules/vite'));
    await run(app, 'node', resolve('node_modules/vite/bin/vite.js'), 'build');

    const built = (path) => readFileSync(join(app, 'dist', path), 'utf8');
    const [script, entry] = Array.from(built('index.html').matchAll(/src="([^"]+)"/g), ([, src]) => built(src));
    expect(script).toContain('assets/shop-');
    expect(script).toContain('assets/trees-');
    expect(entry).toContain('espalier:preload');
    expect(built('.vite/espalier.json')).toContain('assets/trees-');
  });

  describe("the README's first app, bundled for production", () => {
    const browser = useBrowser(() => serveApp(project, { usesSource: false }));

    test('routes', async () => {
      const page = await browser.open('/');
      await page.getByRole('heading', { name: 'All users' }).waitFor();
      await page.getByRole('link', { name: 'User 7' }).click();
      await page.reload();
      expect(await page.innerText('h1')).toBe('User 7');
    });
  });
});
