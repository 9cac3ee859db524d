import { outletsInQuery } from 'espalier';
import { expect, test } from 'vitest';
import { LiveTable } from '../../src/inspector/live-table.js';
import { coreOf } from '../../src/navigation/index.js';
import { espalierApp, findingsOf, folderOf, json, NG, run } from '../cli/support.js';
import { page, routerAt } from '../support/router.js';

const ROUTES = `const View = {};
  const shell = [
    { path: 'list', component: View },
    { path: 'board/:id', outlet: 'inbox', component: View, children: [{ path: ':text', outlet: 'note', component: View }] },
  ];
  export const routes = [
    { path: '', pathMatch: 'full', redirectTo: '/app/list' },
    { path: 'app', component: View, loadChildren: () => shell },
    { path: 'guarded', component: View, canMatch: [() => signedIn()], children: shell },
    { path: 'about', component: View },
  ];`;
const appWith = (code = '') =>
  espalierApp(ROUTES, {
    'src/main.ts': `import { createRouter, outletsInQuery } from 'espalier'; import { routes } from './routes';
      const router = createRouter({ routes, plugins: [outletsInQuery(['inbox', 'note'])] });\n${code}`,
  });
const namedWinners = ({ winners }) =>
  winners.filter(({ outlet }) => outlet !== 'primary').map(({ outlet, segments }) => `${outlet}:${segments}`);

test.for([
  ['/app/list?inbox=board/7&note=hi', '/app/list?inbox=board/7&note=hi', ['inbox:board/7', 'note:hi'], 0],
  ['/app/(list//inbox:board/7)', '/app/list?inbox=board/7', ['inbox:board/7'], 0],
  ['/?inbox=board/7', '/app/list?inbox=board/7', ['inbox:board/7'], 1],
  ['/about?inbox=board/7', '/about?inbox=board/7', [], 0],
  ['/app/list?inbox=nothing', null, [], 0],
])('explain %s', async ([url, finalUrl, outlets, redirects]) => {
  const explanation = await json('explain', url, folderOf(appWith()));
  expect(explanation).toMatchObject({ url, finalUrl, redirects: { length: redirects } });
  expect(namedWinners(explanation)).toEqual(outlets);
});

test.for(['espalier/angular', 'espalier/angular/outlets'])('explain reads the provider of %s', async (entry) => {
  const folder = folderOf({
    'src/routes.ts': ROUTES,
    'src/main.ts': `${NG} import { provideOutletsInQuery } from '${entry}'; import { routes } from './routes';
      bootstrapApplication(class {}, { providers: [provideRouter(routes), provideOutletsInQuery(['inbox'])] });`,
  });
  const { stdout, stderr } = await run(['explain', '/app/list?inbox=board/7', folder]);
  expect([stdout.split('\n')[0], stderr]).toEqual(['/app/list?inbox=board/7 matches', '']);
  expect(stdout).toContain('Outlet inbox');
});

test('check reports a link only if its outlet is sure to match nothing', async () => {
  const links = [
    "'/app/list?inbox=bord/7'",
    "'/nowhere?inbox=board/7'",
    "'/app/list?inbox=board/7&note=hi'",
    "'/?inbox=board/7'",
    "'/app/list?inbox='",
    "'/about?inbox=anything'",
    "'/guarded/list?inbox=bord/7'",
    '`/app/list?inbox=${location.hash}`',
    '`/app/list?inbox=board/${location.hash}`',
  ];
  const findings = await findingsOf(appWith(links.map((link) => `router.navigate(${link});`).join('\n')));
  expect(findings).toEqual(['error dead-link src/main.ts:3', 'error dead-link src/main.ts:4']);
});

test("the inspector's explanation follows the lazy tables that have loaded", async () => {
  const children = [page('list', 'list'), page('board/:id', 'board', { outlet: 'inbox' })];
  const routes = [page('', 'home'), page('lazy', 'lazy', { loadChildren: async () => children })];
  const router = await routerAt('/', routes, { plugins: [outletsInQuery(['inbox'])] });
  const url = '/lazy/list?inbox=board/7';
  const explain = () => new LiveTable(coreOf(router), () => {}).analysis.explain(router.parseUrl(url));
  expect(explain()).toMatchObject({ outcome: 'unknown', finalUrl: url });
  await router.preload(url);
  expect(explain()).toMatchObject({ outcome: 'match', finalUrl: url });
  expect(namedWinners(explain())).toEqual(['inbox:board/7']);
});
