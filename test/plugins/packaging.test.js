import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { createRouter, memoryHistory } from 'espalier';
import * as plugins from 'espalier/browser';
import { expect, test } from 'vitest';

test('all are harmless on a server', async () => {
  const router = createRouter({
    routes: [{ path: ':name', title: 'Page' }],
    history: memoryHistory('/a'),
    plugins: Object.values(plugins).map((factory) => factory()),
  });
  expect([await router.start(), await router.navigate('/b#end'), router.url]).toEqual([true, true, '/b#end']);
  router.dispose();
});

test.each([
  ['scrollRestoration', { timeout: -1 }, '`timeout`'],
  ['focusManagement', { announce: 'yes' }, '`announce`'],
  ['viewTransitions', { outlets: 'side' }, '`outlets`'],
  ['preloading', { when: 'hover' }, "'intent', 'visible' or 'idle'"],
])('%s explains a bad option', (name, options, text) => {
  expect(() => plugins[name](options)).toThrow(text);
});

test.each([
  ['scrollRestoration', 'scroll'],
  ['focusManagement', 'focus'],
  ['viewTransitions', 'transitions'],
  ['preloading', 'preload'],
])('%s brings no other plug-in into a bundle', async (name, folder) => {
  const resolveDir = fileURLToPath(new URL('../../src/browser', import.meta.url));
  const stdin = { contents: `export { ${name} } from './index.ts'`, resolveDir };
  const { metafile } = await build({ stdin, bundle: true, format: 'esm', write: false, metafile: true });
  const files = Object.keys(Object.values(metafile.outputs)[0].inputs);
  expect(new Set(files.flatMap((file) => file.match(/browser\/(\w+)\//)?.[1] ?? []))).toEqual(new Set([folder]));
});
