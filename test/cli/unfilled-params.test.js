import { expect, test } from 'vitest';
import { angularApp, espalierApp, findingsOf, folderOf, json, NG } from './support.js';

const ROUTES = `export const routes = [
  { path: 'items', component: List }, { path: 'items/:id', component: C }, { path: 'items/:id/edit', component: C },
  { path: 'chat/:room', outlet: 'side', component: C },
];`;
const react = (code) =>
  espalierApp(ROUTES, {
    'src/app.ts': `import './view';`,
    'src/view.tsx': `import { Link } from 'espalier/react'; import { router } from './main';\n${code}`,
  });
const angular = (template) =>
  angularApp(ROUTES, { 'src/app.ts': `${NG} @Component({ template: \`${template}\` }) export class App {}` });

async function expectAdvice(files, spelling) {
  expect(await json('check', folderOf(files))).toMatchObject([
    { rule: 'unfilled-param', severity: 'warning', message: expect.stringContaining(spelling) },
  ]);
}

test.for([
  ['<Link to="/items/:id" />', `{ to: '/items/:id', params: { id: … } }`],
  ['<Link to="/items/:id?" />', `{ to: '/items/:id?', params: { id: … } }`],
  [`<Link to={['/items', ':id', 'edit']} />`, `{ to: '/items/:id/edit', params: { id: … } }`],
  [`router.navigate(on ? '/items' : '/items/:id?tab=1')`, `{ to: '/items/:id', params: { id: … } }`],
  [`router.navigate({ outlets: { side: 'chat/:room' } })`, `{ to: 'chat/:room', params: { room: … } }`],
])('%s is reported with its spelling', ([code, spelling]) => expectAdvice(react(code), spelling));

test.for([
  ['<a routerLink="/items/:id/edit"></a>', `['/items', id, 'edit']`],
  [`<a [routerLink]="['/items', ':id']"></a>`, `['/items', id]`],
  [`<a [routerLink]="[{ outlets: { side: ['chat', ':room'] } }]"></a>`, `['chat', room]`],
])('%s is reported with commands', ([template, spelling]) => expectAdvice(angular(template), spelling));

test.for([
  `<Link to={{ to: '/items/:id', params: { id } }} />`,
  `<Link to={{ from: '/items/:id', params: { id } }} />`,
  `router.navigate({ from: '/items/:id', queryParams: { page: 2 }, outlets: { side: { to: 'chat/:room', params } } })`,
  `router.navigate('/items/:id'.replace(':id', id))`,
  `router.navigate('/items/:id'.replace(':id', '7'))`,
  '<Link to="/items?next=/items/:id" />',
  '<Link to="/items/%3Aid" />',
  '// espalier-ignore unfilled-param\n<Link to="/items/:id" />',
])('%s is not reported', async (code) => {
  expect(await findingsOf(react(code))).toEqual([]);
});

test('the outlets of a target with `from` are checked', async () => {
  expect(await findingsOf(react(`router.navigate({ from: '/items', outlets: { side: 'chit' } })`))).toEqual([
    'error dead-link src/view.tsx:2',
  ]);
});
