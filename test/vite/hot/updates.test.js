import react from '@vitejs/plugin-react';
import vue from '@vitejs/plugin-vue';
import { beforeAll, expect, onTestFailed, onTestFinished, test } from 'vitest';
import { sharedBrowser } from '../../support/browser.js';
import { APPS, ONE_MODULE, REACT_APP } from './apps.js';
import { createProject, overlayOf } from './project.js';

let browser;
beforeAll(async () => void (browser = await sharedBrowser()));

async function open(files, path, plugins, options = { check: false }) {
  const project = await createProject(files);
  const page = await browser.newPage();
  page.on('console', (message) => project.log.push(`page: ${message.text()}`));
  page.on('pageerror', (error) => project.log.push(`page: ${error.stack}`));
  onTestFailed(() => console.log(project.log.join('\n')));
  onTestFinished(() => page.close().then(project.close));
  await page.goto((await project.serve(options, plugins)) + path);
  return {
    ...project,
    page,
    shows: (...texts) =>
      expect.poll(() => page.locator('h1:visible').allTextContents(), { timeout: 30_000 }).toEqual(texts),
    states: () => page.locator('input:visible').evaluateAll((inputs) => inputs.map(({ value }) => value)),
    go: (url) => page.evaluate((to) => window.router.navigateByUrl(to), url),
  };
}

const PLUGINS = { dom: () => [], react: () => [react()], vue: () => [vue()] };

test.for(Object.keys(APPS))('%s: edits apply in place, and the views keep their state', async (kit) => {
  const { page, edit, write, shows, states, go } = await open(APPS[kit], '/kept', PLUGINS[kit]());
  const fileOf = (name) => Object.keys(APPS[kit]).find((file) => file.includes(name));
  await shows('Shell:', 'Kept:');
  if (kit === 'vue') {
    edit('src/Shell.vue', `'old'`, `'new'`);
    await expect.poll(() => page.evaluate(() => window.router.state.root.children[0].data.word)).toBe('new');
  }
  await page.fill('#Shell', 'shell');
  await page.fill('#Kept', 'kept');
  await go('/lazy/2');
  await go('/lazy/1');
  await shows('Shell:', 'Page:one 1');
  await page.fill('#Page', 'page');
  const entries = await page.evaluate(() => history.length);

  edit('src/load.js', 'one', 'two');
  await shows('Shell:', 'Page:two 1');
  await go('/lazy/2');
  await shows('Shell:', 'Page:two 2');

  edit('src/lazy.js', 'First', 'Second');
  await expect.poll(() => page.title()).toBe('Second');
  expect(await states()).toEqual(['shell', 'page']);

  // The leave guard is not asked where the edit replaces the view, as it does in the DOM.
  await page.evaluate(() => (window.blocks = true));
  edit(fileOf('Page'), 'Page:', 'Leaf:');
  await shows('Shell:', 'Leaf:two 2');
  expect(await states()).toEqual(['shell', kit === 'dom' ? '' : 'page']);
  await page.fill('#Page', 'page');
  await page.evaluate(() => (window.blocks = false));

  // A component that the framework has updated is another object when the table imports it again.
  if (kit !== 'dom') {
    edit(fileOf('Shell'), '<input', '<input title="edited"');
    await page.waitForSelector('[title=edited]');
  }
  edit('src/routes.js', '// more', `{ path: 'new', redirectTo: 'kept' },`);
  await expect.poll(() => page.evaluate(() => window.router.routes[0].children.length)).toBe(3);

  for (const [file, from, to, error] of [
    ['src/lazy.js', 'export default', 'export default ;;', 'lazy.js:2'],
    ['src/routes.js', 'export const', 'missing(); export const', 'missing is not defined'],
    ['src/routes.js', '[allow]', '[allow, 404]', 'canActivate[1] is a number'],
    ['src/guard.js', 'true', 'Promise.reject(new Error("Broken guard"))', 'Broken guard'],
  ]) {
    edit(file, from, to);
    await expect.poll(() => overlayOf(page)).toContain(error);
    edit(file, to, from);
    await expect.poll(() => overlayOf(page)).toBe(null);
  }
  edit('src/load.js', 'two', 'three');
  await shows('Shell:', 'Leaf:three 2');
  expect(await states()).toEqual(['shell', 'page']);

  write('src/guard.js', `export const allow = (route, state, { router }) => router.parseUrl('/new');`);
  await shows('Shell:', 'Kept:');
  expect(await states()).toEqual(['shell', 'kept']);
  expect(await page.evaluate(() => [location.pathname, history.length, window.routers])).toEqual([
    '/kept',
    entries + 1,
    1,
  ]);
});

test('a module that also makes the router and starts it runs only its table again', async () => {
  const { page, edit, shows, states } = await open(ONE_MODULE, '/a');
  await shows('Shell:', 'Page:one nobody1');
  await page.fill('#Shell', 'shell');
  await page.fill('#Page', 'page');
  await page.evaluate(() => (window.session.user = 'ada'));

  edit('src/main.ts', `'one '`, `'two '`);
  await shows('Shell:', 'Page:two ada2');
  edit('src/main.ts', `'two '`, `'two ' + +)`);
  await expect.poll(() => overlayOf(page)).toContain('main.ts');
  edit('src/main.ts', `'two ' + +)`, `text + ' '`);
  await expect.poll(() => overlayOf(page)).toContain('text is not defined');
  edit('src/main.ts', 'const session', `import { text } from './text.js';\nconst session`);
  await shows('Shell:', 'Page:imported ada2');
  edit('src/text.ts', 'imported', 'edited');
  await shows('Shell:', 'Page:edited ada2');
  expect([await overlayOf(page), await states()]).toEqual([null, ['shell', 'page']]);

  edit('src/main.ts', 'Page:', 'Leaf:');
  await shows('Shell:', 'Leaf:edited ada2');
  expect([await states(), await page.evaluate(() => window.starts)]).toEqual([['shell', ''], 1]);

  // What cannot run twice reloads the page.
  edit('src/element.ts', '{}', '{ ticks = 0; }');
  await shows('Shell:', 'Leaf:edited nobody1');
  edit('src/main.ts', 'nobody', 'somebody');
  await shows('Shell:', 'Leaf:edited somebody1');

  // So does the edit that mends an app which has not started.
  edit('src/text.ts', 'export', 'missing(); export');
  await expect.poll(() => overlayOf(page)).toContain('missing is not defined');
  await page.reload();
  await shows();
  edit('src/text.ts', 'missing();', '');
  await shows('Shell:', 'Leaf:edited somebody1');
});

test('a router that Fast Refresh makes anew takes the place of the old one', async () => {
  const { page, edit, shows, states } = await open(REACT_APP, '/', [react()]);
  await shows('App', 'Home:one');
  await page.fill('#Home', 'home');
  edit('src/App.jsx', `'one'`, `'two'`);
  await shows('App', 'Home:two');
  expect(await states()).toEqual(['home']);
  edit('src/App.jsx', 'Home:', 'Start:');
  await shows('App', 'Start:two');

  await page.evaluate(() => (window.isSameDocument = true));
  edit('src/App.jsx', '>App<', '>Edited<');
  await shows('Edited', 'Start:two');
  edit('src/App.jsx', `'two'`, `'three'`);
  await shows('Edited', 'Start:three');
  expect(await page.evaluate(() => [window.routers, window.isSameDocument])).toEqual([1, true]);
});

test('findings show in the terminal and in the overlay until they are mended', async () => {
  const files = {
    ...APPS.dom,
    'src/routes.js': APPS.dom['src/routes.js'].replace('// more', `{ path: 'old', redirectTo: '/gone' },`),
  };
  const { page, log, edit, write, shows, states } = await open(files, '/kept', [], {});
  await expect.poll(() => overlayOf(page)).toMatch(/dead-redirect[^]*src\/routes\.js:8/);
  expect(log.join('\n')).toContain('src/routes.js:8  error  dead-redirect');
  await shows('Shell:', 'Kept:');
  await page.evaluate(() => (document.getElementById('Kept').value = 'kept'));

  // No module of the page changes here, so Vite sends no update.
  write('src/stray.js', `import { router } from './router.js';\nrouter.navigate('/nowhere');`);
  await expect.poll(() => overlayOf(page)).toMatch(/src\/stray\.js:2:1  warning  dead-link/);
  edit('src/routes.js', '/gone', '/kept');
  await expect.poll(() => overlayOf(page)).not.toContain('dead-redirect');
  await page.keyboard.press('Escape');
  edit('src/stray.js', '/nowhere', '/elsewhere');
  await expect.poll(() => overlayOf(page)).toContain('/elsewhere');
  edit('src/stray.js', '/elsewhere', '/kept');
  await expect.poll(() => overlayOf(page)).toBe(null);
  expect(log.findLast((line) => line.startsWith('[espalier]'))).toContain('No problems found.');
  expect(await states()).toEqual(['', 'kept']);
});
