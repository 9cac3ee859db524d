// @vitest-environment jsdom
// What each tab says. The other files have what needs a real browser: the keyboard, the layout and accessibility.
import { createRouter, memoryHistory } from 'espalier';
import { cached, dataCache } from 'espalier/data';
import { inspector } from 'espalier/inspector';
import { expect, onTestFinished, test, vi } from 'vitest';

const isAdmin = () => false;
const routes = [
  {
    path: 'people/:handle',
    component: 'Person',
    resolve: { person: cached(({ params }) => params.handle, { tags: ['people'] }) },
  },
  { path: 'people/me', component: 'Me' },
  { path: 'admin', component: 'Admin', canActivate: [isAdmin] },
];

test.for([
  ['Routes', ['/people/:handle', 'can never match']],
  ['Active', ['Person', 'ada']],
  ['Timeline', ['/admin', 'isAdmin']],
  ['Explain', ['/people/ada', '/people/:handle']],
  ['Cache', ['person', 'people']],
])('the tab %s', async ([name, texts]) => {
  const plugins = [dataCache(), inspector({ open: true })];
  const router = createRouter({ routes, history: memoryHistory('/people/ada'), plugins });
  onTestFinished(() => router.dispose());
  await router.start();
  await router.navigateByUrl('/admin');

  const { shadowRoot } = await vi.waitUntil(() => document.querySelector('espalier-inspector'));
  const tabs = [...shadowRoot.querySelectorAll('[role=tab]')];
  tabs.find((tab) => tab.textContent.startsWith(name)).click();
  const shownText = () => shadowRoot.querySelector('[role=tabpanel]:not([hidden])').textContent;
  for (const text of texts) await expect.poll(shownText).toContain(text);
});
