import { expect, test } from 'vitest';
import { addressOf } from '../support/browser.js';
import { go, useEmptyApp } from './support.js';

const open = useEmptyApp();

function withLinks(links) {
  const routes = [
    { path: 'users/:id?', component: view('users', links) },
    { path: 'chat', outlet: 'side', component: view('chat') },
  ];
  return boot(routes);
}

/** Clicks the page's link, and says whether the router took the click. The browser is kept from acting on it. */
function isTaken(page, init = {}) {
  return page.evaluate((options) => {
    let taken;
    addEventListener('click', (event) => ((taken = event.defaultPrevented), event.preventDefault()), { once: true });
    const anchor = document.querySelector('a');
    const click = new MouseEvent('click', { bubbles: true, cancelable: true, ...options });
    (anchor.firstElementChild ?? anchor).dispatchEvent(click);
    return taken;
  }, init);
}

test.for([
  '<a href="/users/2"><b>in a child</b></a>',
  '<a href="2" target="_self">relative</a>',
  '<svg><a href="/users/2"><text>in SVG</text></a></svg>',
  '<espalier-link to="../2"><a>link</a></espalier-link>',
])('%s navigates', async (link) => {
  const page = await open('/users/1', withLinks, link);
  expect(await isTaken(page)).toBe(true);
  expect([await addressOf(page), await page.evaluate('built')]).toEqual(['/users/2', ['users']]);
});

test.for([
  '<a href="/users/2" target="_blank">tab</a>',
  '<base target="_blank"><a href="/users/2">tab by default</a>',
  '<a href="/users/2" download>download</a>',
  '<a href="/users/2" rel="noopener external">another app</a>',
  '<a href="https://example.invalid/users/2">another origin</a>',
  '<a href="mailto:a@example.invalid">mail</a>',
  '<a href="http://[">no URL</a>',
  '<a href="#part">in this page</a>',
  '<espalier-link to="/users/2"><a target="_blank">tab</a></espalier-link>',
])('%s is left to the browser', async (link) => {
  const page = await open('/users/1', withLinks, link);
  expect([await isTaken(page), await addressOf(page)]).toEqual([false, '/users/1']);
});

test('modified clicks, and those that the app has prevented, do not navigate', async () => {
  const page = await open('/users/1', withLinks, '<a href="/users/2">link</a>');
  for (const init of [{ ctrlKey: true }, { metaKey: true }, { shiftKey: true }, { altKey: true }, { button: 1 }]) {
    expect(await isTaken(page, init)).toBe(false);
  }
  await page.$eval('a', (anchor) => (anchor.onclick = (event) => event.preventDefault()));
  await page.click('a');
  expect(await addressOf(page)).toBe('/users/1');
});

test('a link inside a shadow root navigates, and goes to the browser if no route matches it', async () => {
  const page = await open('/users/1', withLinks, '<div id="host"></div>');
  await page.$eval('#host', (host) => {
    host.attachShadow({ mode: 'open' }).innerHTML = '<a href="/nowhere">dead</a> <a href="/users/2">alive</a>';
  });
  await page.getByText('alive').click();
  expect(await page.evaluate('[router.url, built]')).toEqual(['/users/2', ['users']]);
  const loading = page.waitForRequest((request) => request.isNavigationRequest());
  await page.getByText('dead').click();
  expect(new URL((await loading).url()).pathname).toBe('/nowhere');
});

test('links get an active class and aria-current, by subset or exactly', async () => {
  const links = `
    <espalier-link to="/users"><a>subset</a></espalier-link>
    <espalier-link to="/users" exact><a>exact</a></espalier-link>
    <espalier-link active-class="on bold"><a class="own" href="/users/1">own href</a></espalier-link>`;
  const page = await open('/users/1', withLinks, links);
  const states = () => page.$$eval('a', (anchors) => anchors.map((a) => `${a.className}|${a.ariaCurrent}`));
  expect(await states()).toEqual(['active|page', '|null', 'own on bold|page']);
  await go(page, '/users');
  expect(await states()).toEqual(['active|page', 'active|page', 'own|null']);
});

test('a link takes any target and options, and its href follows the URL', async () => {
  const page = await open('/users/1', withLinks, '<espalier-link><a>link</a></espalier-link>');
  const hrefFor = (target) =>
    page.$eval('espalier-link', (link, to) => ((link.to = to), link.firstChild.getAttribute('href')), target);
  expect(await hrefFor(['..', 3])).toBe('/users/3');
  expect(await hrefFor({ to: '/users/:id?', params: { id: '<b>' } })).toBe('/users/%3Cb%3E');
  expect(await hrefFor({ to: '/users/:id' })).toBeNull();
  expect(await hrefFor({ outlets: { side: 'chat' } })).toBe('/users/1(side:chat)');
  await go(page, '/users/2?q=1');
  expect(await page.getAttribute('a', 'href')).toBe('/users/2(side:chat)?q=1');

  await page.$eval('espalier-link', (link) => (link.options = { replaceUrl: true, state: { from: 'link' } }));
  const entries = await page.evaluate('history.length');
  await page.click('a');
  expect(await page.evaluate('[router.url, history.length, history.state.from]')).toEqual([
    '/users/2(side:chat)?q=1',
    entries,
    'link',
  ]);
});

test('a link notices an anchor that is swapped or given another href', async () => {
  const page = await open('/users/1', withLinks, '<espalier-link></espalier-link>');
  await page.$eval('espalier-link', (link) => (link.innerHTML = '<a href="/users/1">link</a>'));
  expect(await page.getAttribute('a', 'class')).toBe('active');
  await page.$eval('a', (anchor) => anchor.setAttribute('href', '/users/2'));
  expect(await page.getAttribute('a', 'aria-current')).toBeNull();
});
