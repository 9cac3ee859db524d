import { expect } from 'vitest';
import { test } from './harness/index.js';

function app({ boot, pages, view, espalier }) {
  const { browserHistory, carryQueryParams, omitQueryDefaults, outletsInQuery } = espalier;
  boot({
    history: browserHistory(),
    routes: [...pages('a', 'b'), { path: 'chat/:room', outlet: 'side', component: view('chat') }],
    plugins: [outletsInQuery(['side']), carryQueryParams(['lang']), omitQueryDefaults({ page: 1 })],
  });
}

test('the address bar has the outlet in its query, through links, a reload and Back', async ({ open }) => {
  const html = '<espalier-link to="/b?page=1&side=chat/é 2"><a id="b">b</a></espalier-link>';
  const page = await open('/a(side:chat/1)?lang=de', app, { html });
  const expectAt = (address, room) =>
    expect
      .poll(() => page.evaluate(() => [location.pathname + location.search, window.router?.state.params.room]))
      .toEqual([address, room]);

  await expectAt('/a?lang=de&side=chat/1', '1');
  const second = '/b?lang=de&side=chat/%C3%A9%202';
  expect(await page.evaluate(() => document.querySelector('#b').getAttribute('href'))).toBe(second);
  await page.click('#b');
  await expectAt(second, 'é 2');
  await page.reload();
  await expectAt(second, 'é 2');
  await page.back();
  await expectAt('/a?lang=de&side=chat/1', '1');
});
