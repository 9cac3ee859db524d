import react from '@vitejs/plugin-react';
import vue from '@vitejs/plugin-vue';
import { espalier } from 'espalier/vite';
import { chromium } from 'playwright-core';
import { findBrowser } from '../../scripts/find-browser.mjs';
import { median, printTable } from '../support.mjs';
import { DETAIL, LIST } from './catalogue.mjs';
import { buildSite, serveSite } from './site.mjs';
import { visit } from './visit.mjs';

/** A row is a Vite app in `apps/` that shows the two pages of the catalogue. How it splits its table is its own affair. */
const APPS = [
  { router: 'espalier', title: 'Espalier, React', folder: 'espalier-react', plugins: () => [react(), espalier()] },
  {
    router: 'espalier',
    title: 'Espalier, React, 2 lazy tables',
    folder: 'espalier-lazy-2',
    plugins: () => [react(), espalier()],
  },
  {
    router: 'espalier',
    title: 'Espalier, React, 4 lazy tables',
    folder: 'espalier-lazy-4',
    plugins: () => [react(), espalier()],
  },
  { router: 'tanstack', title: 'TanStack', folder: 'tanstack', plugins: () => [react()] },
  { router: 'react-router', title: 'React Router', folder: 'react-router', plugins: () => [react()] },
  { router: 'espalier', title: 'Espalier, Vue', folder: 'espalier-vue', plugins: () => [vue(), espalier()] },
  { router: 'vue-router', title: 'Vue Router', folder: 'vue-router', plugins: () => [vue()] },
];
const STEPS = {
  firstLoad: 'First load',
  deepLoad: 'Deep first load',
  coldClick: 'Cold click',
  hoveredClick: 'Hovered click',
  back: 'Back',
};

export async function runWaiting({ rounds, only }) {
  const apps = APPS.filter(({ router }) => !only || only.includes(router)).map((app) => ({ ...app, results: [] }));
  if (!apps.length) return;

  const browser = await chromium.launch({ executablePath: findBrowser() });
  try {
    for (const app of apps) app.site = await serveSite(await buildSite(app.folder, app.plugins()));
    // A browser's first page is slow, whichever app it shows.
    await visit(browser, apps[0].site, ({ load }) => load(LIST));
    for (let round = 0; round < rounds; round++) {
      for (const app of apps) app.results.push(await measure(browser, app.site));
    }
  } finally {
    await browser.close();
    for (const { site } of apps) site?.close();
  }

  const valuesOf = ({ results }, step, key) => results.map((result) => result[step][key]);
  const steps = Object.keys(STEPS);
  printTable([
    ['Wait for content, ms', ...Object.values(STEPS), 'First load, kB'],
    ...apps.map((app) => [
      app.title,
      ...steps.map((step) => median(valuesOf(app, step, 'ms'))),
      median(valuesOf(app, 'firstLoad', 'bytes')) / 1000,
    ]),
  ]);
  printTable([
    ['API requests', ...Object.values(STEPS)],
    ...apps.map((app) => [app.title, ...steps.map((step) => Math.max(...valuesOf(app, step, 'requests')))]),
  ]);
}

/** Three visitors, so that each meets the detail page without its code or data. */
async function measure(browser, site) {
  const result = {};
  await visit(browser, site, async ({ load, click, back }) => {
    result.firstLoad = await load(LIST);
    result.coldClick = await click({ isHovered: false });
    result.back = await back();
  });
  await visit(browser, site, async ({ load, click }) => {
    await load(LIST);
    result.hoveredClick = await click({ isHovered: true });
  });
  result.deepLoad = await visit(browser, site, ({ load }) => load(DETAIL));
  return result;
}
