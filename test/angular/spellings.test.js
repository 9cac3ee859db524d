import '@angular/compiler';
import { injectLink, withPatterns } from 'espalier/angular';
import { expect, onTestFinished, test, vi } from 'vitest';
import { component, startApp } from './support.js';

const Page = component('Page');

test.for([
  ['a\\:b', '/a:b', {}],
  ['\\:id', '/:id', {}],
  [':id\\.json', '/7.json', { id: '7' }],
])('a backslash escapes in %s', async ([path, url, params]) => {
  const app = await startApp(withPatterns([{ path, component: Page }]), { url });
  expect(app.views()).toEqual({ Page: params });
  expect(String(app.run(() => injectLink()({ to: `/${path}`, params })))).toBe(url);
});

test('a backslash makes a colon text in a redirect', async () => {
  const routes = [
    { path: 'old', redirectTo: '/\\:id' },
    { path: '\\:id', component: Page },
  ];
  expect((await startApp(withPatterns(routes), { url: '/old' })).router.url).toBe('/:id');
});

test('a misleading path gets a warning, whether or not it needs a matcher', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  withPatterns([':id.json', ':p(.*)', 'c++', ':id?'].map((path) => ({ path, component: Page })));
  expect(warn.mock.calls.map(([, text]) => /Write "(.*?)"/.exec(text)[1])).toEqual(['{:id}.json', ':p*']);
});

test('a refusal names the rewrite', () => {
  expect(() => withPatterns([{ path: ':lang?/*', component: Page }])).toThrow('Write ":lang?/**".');
});
