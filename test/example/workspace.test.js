import { describe, expect, test } from 'vitest';
import { firstOf } from '../support/release.js';
import { click, expectActive, expectCount, MODES, tickUntil, useExample } from './app.js';

describe.each(MODES)('with %s URLs', (mode) => {
  const { open, expectAt } = useExample(mode);

  async function inNewTab(page) {
    const tab = await page.context().newPage();
    await tab.goto(page.url());
    return tab;
  }

  test('three outlets open beside the page, paste into a new tab, and close one by one on Back', async () => {
    const page = await open('/projects/checkout');
    const project = '/projects/checkout/overview';
    await click(page, 'Inbox');
    await page.getByRole('link', { name: 'Onboarding 21 threads' }).click();
    await page.getByRole('link', { name: 'Empty state' }).first().click();
    await expectAt(page, `${project}(inbox:boards/2/threads/1)`, 'Checkout');
    await click(page, 'Updates');
    await expectAt(page, `${project}(inbox:boards/2/threads/1//updates:feed/news)`, 'Checkout');
    await click(page, 'Share');
    await expectCount(page.getByRole('dialog', { name: 'Share Checkout' }), 1);

    const tab = await inNewTab(page);
    await expectCount(tab.locator('dialog:modal, thread-view, post-list'), 3);
    await tab.close();

    await page.goBack();
    await expectCount(page.locator('dialog'), 0);
    await expectCount(page.getByRole('complementary'), 2);
    await page.goBack();
    await expectCount(page.getByRole('complementary'), 1);
    await page.goBack();
    await expectAt(page, `${project}(inbox:boards/2)`, 'Checkout');
    await click(page, 'Boards');
    await expectAt(page, `${project}(inbox:boards)`, 'Checkout');
  });

  test('a screen opens over its project under a clean URL, which is the full console in a new tab', async () => {
    const page = await open('/projects/checkout/screens(updates:feed/news)');
    const clean = '/prototypes/checkout/screens/3';
    const preview = page.getByRole('dialog', { name: 'Checkout: Details' });
    await click(page, 'Details');
    await expectAt(page, clean, 'Checkout');
    await expectCount(preview, 1);
    await page.goBack();
    await expectCount(preview, 0);
    await page.goForward();
    await expectCount(preview, 1);

    const tab = await inNewTab(page);
    await expectAt(tab, clean, 'Checkout: Details');
    await expectCount(tab.locator('dialog'), 0);
    await tab.close();

    await click(preview, 'Close', 'button');
    await expectAt(page, '/projects/checkout/screens(updates:feed/news)', 'Checkout');
    await click(page, 'Details');
    await click(preview, 'Present');
    await expectAt(page, `${clean}(updates:feed/news)`, 'Checkout: Details');
  });

  test('the account asks for a sign-in, and returns to the whole URL', async () => {
    const wanted = '/fr/(account/notifications//inbox:boards/1)?from=mail';
    const page = await open(wanted);
    await page.getByLabel('Member').selectOption('brand-lead');
    await click(page, 'Continuer', 'button');
    await expectAt(page, wanted, 'Compte');
    await page.reload();
    await expectCount(page.getByText('Signed in as @brand-lead'), 1);
    await click(page, 'Se déconnecter', 'button');
    await expectCount(page.getByRole('heading', { name: 'Se connecter' }), 1);
  });

  test('an edited form asks before a link or Back leaves it, and a saved one does not', async () => {
    const page = await open('/projects/checkout/overview');
    const name = page.getByLabel('Name');
    await click(page, 'Settings');
    await name.fill('Basket');
    await click(page, 'People');
    await click(page, 'Keep editing', 'button');
    await page.evaluate(() => history.back());
    await click(page, 'Keep editing', 'button');
    await expectAt(page, '/projects/checkout/settings', 'Checkout');
    expect(await name.inputValue()).toBe('Basket');

    await click(page, 'Inbox');
    await expectAt(page, '/projects/checkout/settings(inbox:boards)', 'Checkout');
    await click(page, 'FR');
    await expectAt(page, '/fr/(projects/checkout/settings//inbox:boards)', 'Checkout');
    await click(page, 'EN');
    expect(await name.inputValue()).toBe('Basket');
    await click(page, 'Screens');
    await click(page, 'Discard', 'button');
    await click(page, 'Settings');
    await expect.poll(() => name.inputValue()).toBe('Checkout');

    await name.fill('Basket');
    await click(page, 'Save', 'button');
    await expect.poll(() => page.title()).toBe('Basket · Trellis');
    await click(page, 'Overview');
    await expectAt(page, '/projects/checkout/overview(inbox:boards)', 'Basket');
  });

  test('the handbook links to its own headings, and by plain anchors to the rest of the app', async () => {
    const page = await open('/handbook');
    const frame = await page.locator('app-frame').elementHandle();
    await click(page, 'Shortcuts');
    await expectAt(page, '/handbook#redirects', 'Handbook');
    await expectActive(page, 'Contents', ['Shortcuts']);
    await click(page, '/go/inbox');
    await expectAt(page, '/projects/list(inbox:boards/1)', 'Projects');
    expect(await frame.evaluate((element) => element.isConnected)).toBe(true);
  });
});

// Nothing in these depends on where the address keeps the URL.
describe.each(firstOf(MODES))('under any history, here %s', (mode) => {
  const { open, expectAt } = useExample(mode);

  test('a feature loads when it is first opened', async () => {
    const page = await open('/');
    await expectAt(page, '/projects/list', 'Projects');
    const isLoaded = () => page.evaluate(() => Boolean(customElements.get('activity-feed')));
    expect(await isLoaded()).toBe(false);
    await click(page, 'Activity');
    await expectAt(page, '/activity', 'Activity');
    expect(await isLoaded()).toBe(true);
  });

  test('projects filter by matrix param and by query, beside an open panel', async () => {
    const page = await open('/projects/list(inbox:boards)');
    await expectActive(page, 'Status', ['All']);
    await click(page, 'In review');
    await expectAt(page, '/projects/list;status=review(inbox:boards)', 'Projects');
    await expectActive(page, 'Status', ['In review']);
    await expectCount(page.locator('project-list li'), 6);

    await page.getByRole('searchbox').pressSequentially('board');
    await click(page, 'Updates');
    await page.getByRole('link', { name: 'Close Updates' }).waitFor();
    await page.goBack();
    await expectAt(page, '/projects/list;status=review(inbox:boards)?q=board', 'Projects');
    await expectCount(page.locator('project-list li'), 1);
    await page.goBack();
    await expectAt(page, '/projects/list(inbox:boards)', 'Projects');
    await expect.poll(() => page.getByRole('searchbox').inputValue()).toBe('');
  });

  test('a missing thread is answered inside its panel', async () => {
    const page = await open('/people(inbox:boards/1/threads/99)');
    await expectCount(page.getByRole('complementary').getByText('No such conversation'), 1);
    await expectAt(page, '/people(inbox:boards/1/threads/99)', 'People');
  });

  test.each([
    ['Escape', (page) => page.keyboard.press('Escape')],
    ['its button', (page) => click(page, 'Close', 'button')],
    ['the backdrop', (page) => page.mouse.click(5, 5)],
  ])('a modal closes by %s, and leaves the URL', async (_, close) => {
    const page = await open('/people(modal:share/checkout)');
    await expectCount(page.locator('dialog:modal'), 1);
    await close(page);
    await expectAt(page, '/people', 'People');
    await expectCount(page.locator('dialog'), 0);
  });

  test('the console takes the whole screen, and keeps its tab from screen to screen', async () => {
    const page = await open('/prototypes/checkout');
    await click(page, 'Inspect');
    await expectAt(page, '/prototypes/checkout/screens/1/inspect', 'Checkout: Welcome');
    await click(page, 'Browse');
    await expectAt(page, '/prototypes/checkout/screens/2/inspect', 'Checkout: Browse');
    await expectActive(page, 'Screens', ['Browse']);
    await expectCount(page.getByRole('navigation', { name: 'Sections' }), 0);
    await click(page, 'Leave the console');
    await expectAt(page, '/projects/checkout/screens', 'Checkout');
  });

  test('Back after signing in skips the sign-in page', async () => {
    const page = await open('/people');
    await click(page, 'Account');
    await expectAt(page, '/sign-in?returnUrl=%2Faccount%2Fprofile', 'Sign in');
    await click(page, 'Continue', 'button');
    await expectAt(page, '/account/profile', 'Account');
    await page.goBack();
    await expectAt(page, '/people', 'People');
  });

  test('a slow resolver shows its pending view in its own outlet', async () => {
    const page = await open('/reports', { hasStoppedClock: true });
    await page.getByRole('link', { name: 'Usage' }).click();
    await tickUntil(page, page.getByText('Counting reviews'));
    await expectAt(page, '/reports', 'Reports');
    await page.clock.runFor(1500);
    await expectAt(page, '/reports/usage', 'Reports');
    await expectCount(page.getByText('Reviews this month'), 1);
    await expectCount(page.getByText('Counting reviews'), 0);
  });

  test('a failed resolver shows why, and a retry mends it', async () => {
    const page = await open('/reports/exports');
    await expectCount(page.getByRole('alert').getByText('The export service did not answer.'), 1);
    await expectAt(page, '/reports/exports', 'Reports');
    await click(page, 'Try again', 'button');
    await expectCount(page.getByText('reviews.csv'), 1);
    await expectCount(page.getByRole('alert'), 0);
  });

  test('the list of people comes back with its filter and its scroll position', async () => {
    const page = await open('/people');
    const list = page.locator('#people-scroller');
    await page.getByRole('searchbox').fill('er');
    await expectCount(list.locator('li'), 24);
    await list.evaluate((element) => (element.scrollTop = 300));
    await list.locator('a').nth(10).click();
    await expectAt(page, '/@brand-partner', '@brand-partner');
    await page.goBack();
    await expectAt(page, '/people', 'People');
    expect(await page.getByRole('searchbox').inputValue()).toBe('er');
    expect(await list.evaluate((element) => element.scrollTop)).toBe(300);
  });

  test('a list kept in another language is dropped', async () => {
    const page = await open('/people');
    await click(page, 'Files');
    await expectAt(page, '/browse', 'Files');
    await expectCount(page.locator('people-list'), 1);
    await click(page, 'FR');
    await expectCount(page.locator('people-list'), 0);
  });

  test.each([
    ['/people/web-lead', '/@web-lead', '@web-lead'],
    ['/go/me', '/sign-in?returnUrl=%2Faccount%2Fprofile', 'Sign in'],
    ['/projects/nope', '/projects/nope', 'No such project'],
    ['/prototypes/checkout/screens/99', '/prototypes/checkout/screens/99', 'Page not found'],
    ['/projects/list?q=a&q=b', '/projects/list?q=a&q=b', 'Projects'],
  ])('%s ends at %s', async (from, to, heading) => {
    await expectAt(await open(from), to, heading);
  });
});
