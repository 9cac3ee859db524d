import { describe, expect, test } from 'vitest';
import { angularApp, espalierApp, findingsOf, folderOf, json, NG } from './support.js';

const TABLE = `{ path: 'users', component: C }, { path: 'users/:id/edit', component: C }, { path: 'chat', outlet: 'side', component: C }`;
const ROUTES = `export const routes = [${TABLE}, { path: '**', component: NotFound }];`;
const component = (template, body = '', name = 'App') =>
  `${NG} @Component({ selector: 'x-${name}', template: \`${template}\` }) export class ${name} { ${body} }`;
const dead = (file, line = 1) => [`error dead-link src/${file}:${line}`];

describe('in a template', () => {
  const check = (template, body) => findingsOf(angularApp(ROUTES, { 'src/app.ts': component(template, body) }));

  test.for([
    '<a routerLink="/user"></a>',
    '<a routerLink="user"></a>',
    `<a [routerLink]="'/user'"></a>`,
    `<a [routerLink]="['/users', id, 'edt']"></a>`,
    '<a routerLink="/user/{{ id }}"></a>',
    `<a [routerLink]="on ? '/users' : '/user'"></a>`,
    '<a routerLink="/users?page=2"></a>',
    `<a [routerLink]="['/', 'users/7/edit']"></a>`,
    `<a [routerLink]="[{ outlets: { side: ['chit'] } }]"></a>`,
    '@if (a<b) { @for (x of xs; track x) { <x-y routerLink="/user" /> } }',
    'me@example.org } <a routerLink="/user"></a>',
    '<a [routerLink]="home"></a>',
    '<a [routerLink]="later"></a>',
  ])('%s is dead', async (template) => {
    expect(await check(template, `readonly home = '/hom'; later = '/later';`)).toEqual(dead('app.ts'));
  });

  test.for([
    '<a routerLink="/users/"></a>',
    `<a [routerLink]="['/users', id, 'edit']"></a>`,
    `<a [routerLink]="['/users', { page: 2 }]"></a>`,
    `<a [routerLink]="['/users', filters]"></a>`,
    `<a [routerLink]="['/', section]"></a>`,
    `<a [routerLink]="'/users/' + rest"></a>`,
    `<a [routerLink]="'/user' | localize"></a>`,
    `<a [routerLink]="['/users', { outlets: { side: 'chat', other: null } }]"></a>`,
    '<a [routerLink]="[]"></a><a [routerLink]="null"></a><a routerLink="users"></a><a routerLink></a>',
    '<a routerLink="/404"></a><a routerLink="/not-found"></a>',
    '<!-- <a routerLink="/user"></a> --><code>routerLink="/user"</code>',
    '<a routerLink="/${base}/edit"></a>',
    '<a *ngFor="let home of homes" [routerLink]="home"></a>',
    '<pre ngNonBindable><a routerLink="/user"></a></pre>',
  ])('%s is not', async (template) => {
    expect(await check(template, `readonly home = '/hom';`)).toEqual([]);
  });

  test.for([`'<a [routerLink]="[\\'/user\\']">' + '</a>'`, 'SHARED'])('%s is a template too', async (template) => {
    const app = `${NG} const SHARED = '<a routerLink="/user"></a>'; @Component({ template: ${template} }) export class App {}`;
    expect(await findingsOf(angularApp(ROUTES, { 'src/app.ts': app }))).toEqual(dead('app.ts'));
  });

  test('an external one has its own lines', async () => {
    const files = {
      'src/app.ts': `${NG} @Component({ templateUrl: './app.html' }) export class App {}`,
      'src/app.html': '\ufeff<p>😀</p>\r\n<a\r\n routerLink="/user"></a>',
    };
    expect(await findingsOf(angularApp(ROUTES, files))).toEqual(dead('app.html', 3));
  });
});

describe('in code', () => {
  const check = (body, routes = ROUTES) =>
    findingsOf(angularApp(routes, { 'src/app.ts': `${NG} const P = { users: 'user' }; export class App { ${body} }` }));

  test.for([
    `constructor(private nav: Router) {} go() { this.nav.navigate(['/user']); }`,
    `#r = inject(Router); go() { this.#r.navigateByUrl('user?a=1'); }`,
    `go(id) { const path = '/' + P.users; this.router.navigate([path, id], { queryParams }); }`,
    `guard = () => inject(Router).createUrlTree(['user']);`,
    `guard = () => inject(Router).parseUrl('/user');`,
    `go(nav = inject(Router)) { nav.navigate(['/user']); }`,
    `go() { this.injector.get(Router).navigate(['/user']); }`,
    'go(id) { this.router?.navigateByUrl(`/user/${id}`); }',
  ])('%s is dead', async (body) => {
    expect(await check(body)).toEqual(dead('app.ts'));
  });

  test.for([
    `go() { this.router.navigateByUrl('/users?a=1#b'); /* this.router.navigate(['/user']) */ }`,
    `constructor(private router: Wizard) {} go() { this.router.navigate(['/user']); calendar.navigate('/next'); }`,
    `go() { this.router.navigate(['edit'], { relativeTo: this.route }); }`,
    `go(extras) { this.router.navigate(['edit'], extras); }`,
    `go(id) { const link = ['/users', id]; link.push('x'); let url = '/use'; url += 'rs'; this.router.navigate(link); this.router.navigateByUrl(url); }`,
    `go(P) { this.router.navigate([P.users]); }`,
    'go(query) { this.router.navigateByUrl(`/users${query}`); }',
  ])('%s is not', async (body) => {
    expect(await check(body)).toEqual([]);
  });

  test.for([
    `{ matcher, component: C }`,
    `...fromPackage`,
    `{ path: 'a', loadChildren: () => import('shop') }`,
    `{ path: 'a', children: [{ path: '**', component: Browser }] }`,
    `...(x ? [{ path: 'a/b', component: C }] : [])`,
  ])('a link that %s could match is not dead', async (route) => {
    expect(await check(`go() { this.router.navigate(['/a/b']); }`, `export const routes = [${route}];`)).toEqual([]);
  });

  test('tests and stories are left out, and a file that nothing imports gives a warning', async () => {
    const code = `router.navigate(['/user']);`;
    const files = { 'src/a.spec.ts': code, 'src/a.stories.ts': code, 'src/testing/a.ts': code, 'src/stray.ts': code };
    expect(await findingsOf(angularApp(ROUTES, files))).toEqual(['warning dead-link src/stray.ts:1']);
  });
});

describe('a relative link', () => {
  const routes = `import { Page } from './page'; export const routes = [${TABLE}, { path: 'users/:id', component: Page }];`;
  const check = (page, files) => findingsOf(angularApp(routes, { 'src/page.ts': page, ...files }));

  test('starts from the route that shows its component', async () => {
    const template = `<a routerLink="edit"></a><a routerLink=".."></a><a routerLink="./"></a>\n<a routerLink="../edit/x"></a>`;
    const body = `route = inject(ActivatedRoute);\ngo() { this.router.navigate(['edt'], { relativeTo: this.route }); }`;
    expect(await check(component(template, body, 'Page'))).toEqual([...dead('page.ts', 2), ...dead('page.ts', 3)]);
  });

  test('is not judged if the component is used elsewhere too', async () => {
    const page = component('<a routerLink="edt"></a>', '', 'Page');
    expect(await check(page, { 'src/app.ts': component('<x-Page />') })).toEqual([]);
  });
});

describe('in an Espalier app', () => {
  const routes = `export const routes = [{ path: 'users/:id(\\\\d+)?', component: C }, { path: 'chat', outlet: 'side', component: C }];`;
  const check = (name, code) =>
    findingsOf(espalierApp(routes, { 'src/app.ts': `import './${name}';`, [`src/${name}`]: code }));

  test('JSX', async () => {
    const code = `import { Link as A, useRouter } from 'espalier/react';
      export const View = ({ id }) => <><A to="/users/7" /><A to={{ to: '/users/:id(\\\\d+)?', params: { id } }} /><Other to="/x" /><A to="../x" />
      <A to="/users/ann" />
      <A to={{ to: '/user/:id' }} />
      <b onClick={() => useRouter().navigate({ outlets: { side: 'chit' } })} /></>;`;
    expect(await check('view.tsx', code)).toEqual([3, 4, 5].flatMap((line) => dead('view.tsx', line)));
  });

  test('Vue', async () => {
    const code = `<template><Link to="/users" /><!-- <Link to="/x" /> -->
      <Link :to="{ to: home }" /></template>
      <script setup lang="ts">import { Link, useRouter } from 'espalier/vue'; const home = '/hom'; const r = useRouter();
      const go = () => r.navigate('/x');</script>`;
    expect(await check('View.vue', code)).toEqual([2, 4].flatMap((line) => dead('View.vue', line)));
  });

  test('<Redirect>', async () => {
    const code = `import { Redirect } from 'espalier/react';
      export const View = () => <><Redirect to="/users" />
      <Redirect to="/x" /></>;`;
    expect(await check('view.tsx', code)).toEqual(dead('view.tsx', 3));
  });

  test('<espalier-link>', async () => {
    const code = 'html`<espalier-link to="/users/${id}"></espalier-link>\n<espalier-link to="/x"></espalier-link>`';
    expect(await check('view.ts', code)).toEqual(dead('view.ts', 2));
  });
});

test('the message says what the link reaches', async () => {
  const [{ message }] = await json(
    'check',
    folderOf(angularApp(ROUTES, { 'src/app.ts': component('<a routerLink="/user"></a>') })),
  );
  expect(message).toBe(
    'The link to "/user" matches only the catch-all "/**" (src/routes.ts:1). Correct it, or add its route.',
  );
});

const findingsIn = (code) => findingsOf(angularApp(ROUTES, { 'src/app.ts': code }));

test.for([
  [`<a [routerLink]="link({ to: 'PATH' })"></a>`, ''],
  [`<a [routerLink]="link('PATH')"></a>`, ''],
  ['', `go = () => this.link('PATH');`],
  ['', `go = () => this.link({ to: 'PATH' });`],
  [`<b (click)="router.navigate(['PATH'])"></b>`, 'router = inject(Router);'],
])('a link through injectLink or an event is judged: %s%s', async ([template, body]) => {
  const code = `import { injectLink } from 'espalier/angular'; ${component(template, `link = injectLink(); ${body}`)}`;
  expect(await findingsIn(code.replace('PATH', '/users'))).toEqual([]);
  expect(await findingsIn(code.replace('PATH', '/nowhere'))).toEqual(dead('app.ts'));
});

test.for([
  [`import { Router as R } from '@angular/router';`, 'R', dead('app.ts')],
  [`import { Router } from 'backbone';`, 'Router', []],
])("a router is known by its type's package: %s", async ([imports, type, findings]) => {
  expect(await findingsIn(`${imports} export const App = (r: ${type}) => r.navigate('/nowhere');`)).toEqual(findings);
});

test.for([
  `import { useRouter } from 'espalier/react'; const { navigate } = useRouter(); navigate('/nowhere');`,
  `document.body.innerHTML = '<espalier-link to="/nowhere"></espalier-link>';`,
])('a dead link is found: %s', async (code) => {
  expect(await findingsOf(espalierApp(ROUTES, { 'src/app.ts': code }))).toEqual(dead('app.ts'));
});

test.for([
  ['BillingModule', '/billing/7', 'warning'],
  ['AuthModule', '/login', 'warning'],
  ['AuthModule', '/billing', 'error'],
  ['UsersModule', '/users/7/nowhere', 'error'],
])("with a package's %s, a dead link to %s is of severity %s", async ([name, url, severity]) => {
  const main = `${NG} import { ${name} } from '@acme/kit'; import { routes } from './routes'; import { App } from './app';
    bootstrapApplication(App, { providers: [provideRouter(routes), importProvidersFrom(${name})] });`;
  const files = { 'src/main.ts': main, 'src/app.ts': component(`<a routerLink="${url}"></a>`) };
  expect(await findingsOf(angularApp(ROUTES, files))).toEqual([`${severity} dead-link src/app.ts:1`]);
});

test.for([
  ['<!--\n  espalier-ignore dead-link\n-->\n<a routerLink="/nowhere"></a>', []],
  ['\n<!-- espalier-ignore dead-link\n  The server has it. -->\n<a routerLink="/nowhere"></a>', []],
  ['<a routerLink="/nowhere" title="// espalier-ignore"></a>', dead('app.ts')],
])('a comment of several lines silences, and a string does not: %j', async ([template, findings]) => {
  expect(await findingsIn(component(template))).toEqual(findings);
});

test('an { href } target is no dead link', async () => {
  const code = `import { useLink, useRouter } from 'espalier/react';
    useLink({ href: '/terms.pdf' });
    useRouter().navigate({ href: 'https://example.test/nowhere' });`;
  expect(await findingsOf(espalierApp(ROUTES, { 'src/app.ts': code }))).toEqual([]);
});
