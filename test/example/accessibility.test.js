import axe from 'axe-core';
import { expect, test } from 'vitest';
import { click, useExample } from './app.js';

const { open } = useExample();

const VIEWPORTS = { desktop: { width: 1440, height: 900 }, phone: { width: 375, height: 740 } };

/** A URL, what is on the page once it is ready, and any steps in between. */
const STATES = [
  ['/projects/list', 'project-list li'],
  ['/projects/checkout/screens(inbox:boards/1/threads/1//updates:feed/news)', 'thread-view li'],
  ['/fr/(projects/checkout/overview//inbox:boards/1)', 'thread-list li'],
  ['/projects/checkout/overview(modal:share/checkout)', 'dialog:modal'],
  ['/projects/checkout/screens', 'dialog:modal', (page) => click(page, 'Details')],
  ['/projects/checkout/settings', 'form'],
  [
    '/projects/returns/settings',
    'dialog:modal',
    async (page) => {
      await page.getByLabel('Name').fill('Refunds');
      await click(page, 'Overview');
    },
  ],
  ['/prototypes/checkout/screens/2', 'screen-comments li'],
  ['/products', 'tbody tr'],
  ['/products/4', 'product-overview dl'],
  ['/browse/brand(inbox:boards)', 'board-list li'],
  ['/people', 'people-list li'],
  ['/@design-lead', 'profile-page li'],
  ['/activity', 'activity-feed li'],
  ['/reports/usage', 'usage-chart h2'],
  ['/reports/exports', 'load-failure button'],
  ['/handbook', 'section'],
  ['/sign-in', 'form'],
  ['/account/notifications', 'notification-settings li', (page) => click(page, 'Continue', 'button')],
  ['/products/999', '.notice'],
  ['/nowhere', '.notice'],
];

async function violationsIn(page) {
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
}

/** The panes that a user would have to scroll sideways. */
function overflowingIn(page) {
  return page
    .locator('html, app-frame, main, aside, dialog')
    .evaluateAll((panes) => panes.filter((pane) => pane.scrollWidth > pane.clientWidth).map((pane) => pane.localName));
}

test.for(STATES.map(([url, ready, act]) => ({ url, ready, act })))(
  '$url with $ready has no violation, and fits a desktop and a phone',
  async ({ url, ready, act }) => {
    const page = await open(url);
    // A step is taken on the phone, where its button is the likelier to be out of reach.
    await page.setViewportSize(VIEWPORTS.phone);
    await act?.(page);
    await page.locator(ready).first().waitFor();
    await page.evaluate(axe.source);
    for (const [device, viewport] of Object.entries(VIEWPORTS)) {
      await page.setViewportSize(viewport);
      expect(await violationsIn(page), device).toEqual([]);
      expect(await overflowingIn(page), device).toEqual([]);
    }
  },
);
