// The other tests run on the source. These show that the build's shorter names change nothing that an app can see.

import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { expect, test } from 'vitest';
import * as built from '../../dist/index.js';
import * as builtSsr from '../../dist/ssr/index.js';
import * as source from '../../src/index.js';
import * as sourceSsr from '../../src/ssr/index.js';

/** Uses every part of the core, and gives what an app would have seen of it. */
async function tour({ createRouter, memoryHistory, parseUrl, RedirectCommand, tracing }, ssr) {
  const seen = [];
  const user = {
    path: 'users/:id(\\d+)/:tab?',
    component: 'User',
    keepAlive: true,
    parseParams: { id: Number },
    title: ({ params }) => `User ${params.id}`,
    resolve: { user: async ({ params }) => ({ id: params.id }) },
    loadChildren: async () => [{ path: 'chat/:room*', outlet: 'side', loadComponent: async () => 'Chat' }],
  };
  const routes = [
    user,
    { path: 'old/:id', redirectTo: 'users/:id' },
    { path: 'admin', component: 'Admin', canMatch: [async () => new RedirectCommand(parseUrl('/old/3'))] },
    { path: 'v{:major}.txt', component: 'File', parseQuery: { page: Number }, errorComponent: 'Oops' },
  ];
  const page = await ssr.loadPage(createRouter({ routes, history: ssr.requestHistory('/users/1') }));
  const plugins = [tracing((line, event) => seen.push(line, Object.keys(event)))];
  const router = createRouter({ routes, history: memoryHistory('/users/1'), plugins });
  seen.push(page, await ssr.hydrate(router, page.data));

  const targets = [
    { outlets: { side: 'chat/a/b' } },
    { params: { id: 2 } },
    ['/admin'],
    '../4',
    '/v2.txt?page=x',
    '/no',
  ];
  for (const target of targets) {
    const result = await router.navigate(target).catch((error) => error.code);
    const { params, data, title, component } = router.state.root.firstChild;
    seen.push(result, router.history.entry, router.isActive('/users/2'), { params, data, title, component });
  }
  return seen;
}

test('the built package does what the source does', async () => {
  const seen = await tour(built, builtSsr);
  expect(seen).toEqual(await tour(source, sourceSsr));
  expect(seen).toContainEqual(expect.objectContaining({ url: '/users/2/(side:chat/a/b)' }));
});

test('a source map leads from shortened code back to the source', () => {
  const lines = readFileSync('dist/navigation/job.js', 'utf8').split('\n');
  const payload = JSON.parse(readFileSync('dist/navigation/job.js.map', 'utf8'));
  const line = lines.findIndex((text) => text.includes('new AbortController()'));
  const { originalLine } = new SourceMap(payload).findEntry(line, lines[line].indexOf('new'));
  expect(payload.sourcesContent[0].split('\n')[originalLine]).toContain('new AbortController()');
  expect(lines.join('\n')).not.toContain('.isOver');
});
