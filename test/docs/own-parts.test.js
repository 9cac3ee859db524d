// @vitest-environment jsdom
// Runs the binding of docs/custom-binding.md and the history of docs/custom-history.md.

import { createRouter, memoryHistory } from 'espalier';
import { attachView, rootRouteOf, viewsOf } from 'espalier/binding';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { modulesOf } from './run-page.js';

const binding = modulesOf('docs/custom-binding.md');
const { outlet } = await binding.load('outlet.ts');
const { link } = await binding.load('link.ts');
const { mount } = await binding.load('mount.ts');
const { hostedHistory } = await modulesOf('docs/custom-history.md').load('hosted-history.ts');

function element(tag, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

const heading = (text) => () => element('h1', text);
const shown = () =>
  [...document.querySelectorAll('h1')].filter((h1) => !h1.closest('[hidden]')).map((h1) => h1.textContent);
const anchor = (text) => [...document.querySelectorAll('a')].find((a) => a.textContent === text);

function start(routes, url, options) {
  const router = createRouter({ routes, history: memoryHistory(url), ...options });
  const app = (props) =>
    element(
      'main',
      link(props, '/users/2', 'Two'),
      link(props, { outlets: { side: 'help' } }, 'Open'),
      link(props, { outlets: { side: null } }, 'Close'),
      Object.assign(element('a', 'Plain'), { href: '/other' }),
      outlet(props),
      outlet(props, 'side'),
    );
  onTestFinished(mount(router, app, document.body));
  return router;
}

describe('the binding', () => {
  function user({ route }) {
    const h1 = element('h1');
    route.params.subscribe(({ id }) => (h1.textContent = `User ${id}`));
    return h1;
  }
  const users = (props) => element('section', element('h1', 'Users'), outlet(props));
  const routes = [
    { path: 'users', component: users, keepAlive: true, children: [{ path: ':id', component: user }] },
    { path: 'other', component: heading('Other') },
    { path: 'help', outlet: 'side', component: heading('Help') },
  ];

  test('nests views, follows links, and keeps a view through a change of params', async () => {
    start(routes, '/users/1');
    await expect.poll(shown).toEqual(['Users', 'User 1']);
    const view = document.querySelectorAll('h1')[1];
    anchor('Two').click();
    await expect.poll(shown).toEqual(['Users', 'User 2']);
    expect([view.isConnected, anchor('Two').ariaCurrent]).toEqual([true, 'page']);
    anchor('Plain').click();
    await expect.poll(shown).toEqual(['Other']);
    expect(document.querySelector('section').hidden).toBe(true);
  });

  test('opens and closes a panel', async () => {
    start(routes, '/other');
    await expect.poll(shown).toEqual(['Other']);
    anchor('Open').click();
    await expect.poll(shown).toEqual(['Other', 'Help']);
    expect(anchor('Close').getAttribute('href')).toBe('/other');
    anchor('Close').click();
    await expect.poll(shown).toEqual(['Other']);
  });

  test('shows pending and error views', async () => {
    const load = Promise.withResolvers();
    const errorComponent = ({ error }) => element('h1', error.message);
    const slow = { path: 'slow', component: heading('Slow'), resolve: { item: () => load.promise }, errorComponent };
    const router = start([...routes, slow], '/other', { pendingComponent: heading('Wait'), pendingDelay: 0 });
    await expect.poll(shown).toEqual(['Other']);
    router.navigate('/slow').catch(() => {});
    await expect.poll(shown).toEqual(['Wait']);
    load.reject(new Error('No item'));
    await expect.poll(shown).toEqual(['No item']);
  });
});

describe('espalier/binding', () => {
  test('gives canDeactivate the instance that was attached', async () => {
    const guard = vi.fn(() => true);
    const routes = [
      { path: '', component: 'Form', canDeactivate: [guard] },
      { path: 'other', component: 'Other' },
    ];
    const router = createRouter({ routes, history: memoryHistory() });
    await router.start();
    attachView(viewsOf(rootRouteOf(router)).value[0], () => [], 'the form');
    await router.navigate('/other');
    expect(guard.mock.calls[0][0]).toBe('the form');
  });

  test('refuses what is no live route', () => {
    expect(() => viewsOf({})).toThrow('rootRouteOf()');
  });
});

test('the history tells its host of a link, of Back, and of a Back that was refused', async () => {
  const told = [];
  let mayLeave = false;
  const routes = [
    { path: 'a', component: 'A' },
    { path: 'b', component: 'B', canDeactivate: [() => mayLeave] },
  ];
  const router = createRouter({ routes, history: hostedHistory('/a', (url) => told.push(url)) });
  await router.start();
  await router.navigate('/b');
  router.history.back();
  await expect.poll(() => told.slice(-3)).toEqual(['/b', '/a', '/b']);
  mayLeave = true;
  router.history.back();
  await expect.poll(() => [router.url, told.at(-1)]).toEqual(['/a', '/a']);
});
