import '@angular/compiler';
import { DefaultUrlSerializer } from '@angular/router';
import { provideForgivingUrls } from 'espalier/angular';
import { expect, test } from 'vitest';
import { randomOf } from '../angular-parity/harness/random.js';
import { pathOf, randomTail } from '../angular-parity/harness/random-url.js';
import { randomTable, randomWalk } from './random-table.js';
import { component, startApp } from './support.js';

const start = (url) =>
  startApp(
    [
      { path: 'wiki', pathMatch: 'full', redirectTo: 'wiki/' },
      { path: 'wiki/:title', component: component('Article') },
      { path: 'chat', outlet: 'side', component: component('Chat') },
    ],
    { url, providers: [provideForgivingUrls()] },
  );

test.for([
  ['/wiki/Mercury_(planet)', 'Mercury_(planet)', '/wiki/Mercury_%28planet%29'],
  ['/wiki/100%', '100%', '/wiki/100%25'],
  ['/wiki/a/', 'a', '/wiki/a'],
  ['/wiki//b?x=1&x=2#f', 'b', '/wiki/b?x=1&x=2#f'],
  ['/wiki/a_(b)(side:chat)', 'a_(b)', '/wiki/a_%28b%29(side:chat)'],
  ['/wiki', '', '/wiki/'],
])('%s loses nothing, from the address bar or from code', async ([url, title, written]) => {
  const [opened, navigated] = [await start(url), await start('/wiki/start')];
  await navigated.go(url);
  for (const app of [opened, navigated]) expect([app.views().Article, app.router.url]).toEqual([{ title }, written]);
});

test('a URL that Angular wrote is read as Angular reads it', async () => {
  const { router } = await start('/wiki/a');
  const stock = new DefaultUrlSerializer();
  for (let seed = 1; seed <= 500; seed++) {
    const random = randomOf(seed);
    const url = stock.serialize(stock.parse(pathOf(randomWalk(random, randomTable(random))) + randomTail(random)));
    expect(router.serializeUrl(router.parseUrl(url))).toBe(url);
  }
});
