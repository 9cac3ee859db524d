// The two recipes with a <dialog> need a browser. All their tabs are built as one app, which starts the one that a test names.
import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import vue from '@vitejs/plugin-vue';
import { describe, expect, test } from 'vitest';
import { addressOf, useBrowser } from '../../support/browser.js';
import { writeFiles } from '../../support/markdown.js';
import { serveApp } from '../../support/serve-app.js';
import { filesOf, TABS, viewFileOf } from './tabs.js';

const MOUNTS = {
  react: `
    import { RouterProvider } from 'espalier/react';
    import { createElement as h, StrictMode } from 'react';
    import { createRoot } from 'react-dom/client';
    createRoot(app).render(h(StrictMode, null, h(RouterProvider, { router }, h(AppShell))));`,
  vue: `
    import { EspalierPlugin } from 'espalier/vue';
    import { createApp } from 'vue';
    createApp(AppShell).use(EspalierPlugin, router).mount(app);`,
  dom: `
    import { mountRouter } from 'espalier/dom';
    app.append(AppShell());
    mountRouter(router);
    router.start();`,
};

/** Both recipes in one app: the note's form is at /new. Once a test sets `refusals`, a guard refuses to close the modal. */
function appOf(tab) {
  const exportOf = (name) =>
    `export { ${tab === 'vue' ? 'default' : name} as ${name} } from './${viewFileOf(tab, name)}';`;
  return {
    ...filesOf('modal'),
    ...filesOf('unsaved-changes'),
    'api.js': 'export async function saveNote() {}',
    'views.js': `
      ${['AppShell', 'PhotoModal', 'NoteForm'].map(exportOf).join('\n')}
      export const Gallery = () => ${tab === 'dom' ? `new Text('Gallery')` : `'Gallery'`};`,
    'main.js': `
      import { router } from './router.ts';
      import { AppShell, Gallery, NoteForm } from './views.js';
      const mayLeave = () => !globalThis.refusals?.push(router.url);
      router.resetConfig([
        ...router.routes.map((route) => ({ ...route, canDeactivate: [mayLeave] })),
        { path: 'notes', component: Gallery },
        { path: 'new', component: NoteForm },
      ]);
      const app = document.getElementById('app');
      ${MOUNTS[tab]}`,
  };
}

const browser = useBrowser(() => {
  const folder = resolve('.cache/recipes/dialogs');
  rmSync(folder, { recursive: true, force: true });
  for (const tab of TABS) writeFiles(`${folder}/${tab}`, appOf(tab));
  writeFiles(folder, {
    // Under Espalier's own package.json, the build would drop a module that has only side effects.
    'package.json': '{}',
    'tsconfig.json': JSON.stringify({ compilerOptions: { jsx: 'react-jsx' } }),
    'index.html':
      '<a href="/new">New</a> <a href="/notes">Notes</a><div id="app"></div><script type="module" src="/main.js"></script>',
    'main.js': TABS.map((tab) => `if (globalThis.tab === '${tab}') import('./${tab}/main.js');`).join('\n'),
  });
  return serveApp(folder, { plugins: [vue()], oxc: { jsx: { development: false } } });
});

async function open(tab, path) {
  const page = await browser.open();
  await page.addInitScript((name) => (globalThis.tab = name), tab);
  await page.goto(path);
  // The app arrives after the load event. Until it has, a plain link would load a new document.
  await page.getByText('Open photo 7').waitFor();
  return page;
}
const expectShown = (page, address, dialogs) =>
  expect.poll(async () => [await addressOf(page), await page.locator(':modal').count()]).toEqual([address, dialogs]);
const back = (page) => page.evaluate(() => history.back());

describe.each(TABS)('%s', (tab) => {
  test('the modal closes by Escape, its button and Back, returns the focus and leaves no entry behind', async () => {
    const page = await open(tab, '/gallery');
    const entry = () => page.evaluate(() => navigation.currentEntry.index);
    const start = await entry();
    for (const close of [() => page.keyboard.press('Escape'), () => page.click('text=Close'), () => back(page)]) {
      await page.click('text=Open photo 7');
      await expectShown(page, '/gallery(modal:photo/7)', 1);
      expect(await page.locator('dialog :focus').count()).toBe(1);
      await close();
      await expectShown(page, '/gallery', 0);
      await expect.poll(() => page.locator(':focus').allInnerTexts()).toEqual(['Open photo 7']);
      expect(await entry()).toBe(start);
    }
  });

  test('a pasted URL opens the modal, and closing it stays in the app', async () => {
    const page = await open(tab, '/gallery(modal:photo/8)');
    await expectShown(page, '/gallery(modal:photo/8)', 1);
    expect(await page.innerText('h2')).toBe('Photo 8');
    await page.keyboard.press('Escape');
    await expectShown(page, '/gallery', 0);
  });

  test('a dirty form asks on a link, on Back and before a reload, and not after a save', async () => {
    const page = await open(tab, '/gallery');
    await page.click('text=New');
    await page.fill('textarea', 'Prune');

    await page.click('text=Notes');
    await page.click('text=Keep editing');
    await expectShown(page, '/new', 0);

    await back(page);
    await page.locator(':modal').waitFor();
    await page.keyboard.press('Escape');
    await expectShown(page, '/new', 0);

    const [question] = await Promise.all([
      page.waitForEvent('dialog').then(async (dialog) => (await dialog.dismiss(), dialog.type())),
      page.evaluate(() => void setTimeout(() => location.reload())),
    ]);
    expect([question, await page.inputValue('textarea')]).toEqual(['beforeunload', 'Prune']);

    await page.click('text=Notes');
    await page.getByRole('button', { name: 'Discard' }).click();
    await expectShown(page, '/notes', 0);

    await page.click('text=New');
    await page.fill('textarea', 'Prune');
    await page.getByRole('button', { name: 'Save' }).click();
    await expectShown(page, '/notes', 0);
  });
});

test('the modal stays open for as long as a guard refuses to close it', async () => {
  const page = await open('dom', '/gallery');
  await page.click('text=Open photo 7');
  await page.evaluate(() => (globalThis.refusals = []));
  for (const presses of [1, 2, 3]) {
    await page.keyboard.press('Escape');
    await expect.poll(() => page.evaluate(() => globalThis.refusals.length)).toBe(presses);
    await expectShown(page, '/gallery(modal:photo/7)', 1);
  }
});
