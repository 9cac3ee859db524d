import { describe, expect, test } from 'vitest';
import { angularToJavaScript } from '../../src/cli/source/angular-syntax.js';
import { angularApp, espalierApp, folderOf, json, NG, run } from './support.js';

const ROUTES = `export const routes = [
  { path: '', pathMatch: 'full', component: C }, { path: 'users', component: C }, { path: 'users/:id/edit', component: C },
  { path: 'shop/cart', component: C }, { path: 'shop/orders/open', component: C }];`;
const IMPORTS = `${NG} import { computed, Directive, Injectable, Input, input, Pipe, signal } from '@angular/core';`;

/** Each dead link, as "error /url" or "warning /url". With `hasPlaces`, also where it stands. */
async function deadLinksOf(files, hasPlaces = false) {
  const findings = await json('check', folderOf(files));
  return findings
    .filter(({ rule }) => rule === 'dead-link')
    .map(({ severity, message, file, line }) => {
      const found = `${severity} ${/"(.*?)"/.exec(message)[1]}`;
      return hasPlaces ? `${found} ${file}:${line}` : found;
    });
}

/** An app with one component. `around` is code for the top of its file. */
const appWith = (template, body = '', around = '', files = {}) =>
  angularApp(ROUTES, {
    'src/app.ts': `${IMPORTS} ${around} @Component({ template: \`${template}\` }) export class App { ${body} }`,
    ...files,
  });
const check = (...parts) => deadLinksOf(appWith(...parts));
const link = (expression) => `<a [routerLink]="${expression}"></a>`;

describe('a menu in a loop', () => {
  const MENU = `[{ title: 'Heading' }, { link: '/users' }, { link: '/usres' }]`;
  const ITEM = link('item.link');

  test.for([
    [`@for (item of menu; track item) { ${ITEM} }`, `menu = ${MENU};`],
    [`<p *ngFor="let item of menu; let i = index; trackBy: key">${ITEM}</p>`, `readonly menu = ${MENU};`],
    [`<a *ngFor="let item of menu | slice: 1" routerLink="{{ item.link }}"></a>`, `menu = ${MENU};`],
    [`<ng-template ngFor let-item [ngForOf]="menu">${ITEM}</ng-template>`, `menu = ${MENU};`],
    [`@for (each of menu(); track each) { <p>@let item = each;</p> ${ITEM} }`, `menu = signal(${MENU});`],
    [`@if (menu(); as all) { @for (item of all; track item) { ${ITEM} } }`, `menu = computed(() => ${MENU});`],
    [`@for (item of menu; track item) { ${ITEM} }`, `get menu() { return ${MENU}.filter((each) => this.can(each)); }`],
    [`@for (item of menu; track item) { ${ITEM} }`, `menu; ngOnInit() { this.menu = ${MENU}; }`],
    [
      `@for (a of menu; track a) { @for (item of a.items; track item) { ${ITEM} } }`,
      `menu = [{ items: ${MENU} }, {}];`,
    ],
    [`@for (item of menu | keyvalue; track item) { ${link('item.value')} }`, `menu = { a: '/users', b: '/usres' };`],
    [`@for (name of ['users', 'usres']; track name) { ${link(`['/', name]`)} }`, ''],
    [
      `@for (item of menu; track item) { <b (click)="router.navigate([item.link])"></b> }`,
      `router = inject(Router); menu = ${MENU};`,
    ],
    ['', `menu = ${MENU}; go() { for (const { link } of this.menu) this.router.navigateByUrl(link); }`],
    [
      `<ng-template #list let-items>@for (item of items; track item) { ${ITEM}
        <ng-container *ngTemplateOutlet="list; context: { $implicit: item.children }" /> }</ng-template>
      <ng-container [ngTemplateOutlet]="list" [ngTemplateOutletContext]="{ $implicit: menu }" />`,
      `menu = [{ link: '/', children: [{ children: ${MENU} }] }];`,
    ],
  ])('%s with %s', async ([template, body]) => {
    expect(await check(template, body)).toEqual(['error /usres']);
  });

  test('has each finding at its literal, in whichever file', async () => {
    const files = {
      'src/menu.ts': `${IMPORTS} import { of } from 'rxjs'; const ITEMS = [
        { link: '/users' },
        { title: 'Cart',
          link: ['/shop', 'crat'] },
        { link: '/usres' }];
        @Injectable() export class Menu { items$ = of(ITEMS); }`,
    };
    const template = `@for (item of menu.items$ | async; track item) { ${ITEM} ${ITEM} }`;
    const app = appWith(template, 'constructor(public menu: Menu) {}', `import { Menu } from './menu';`, files);
    expect(await deadLinksOf(app, true)).toEqual(['error /shop/crat src/menu.ts:4', 'error /usres src/menu.ts:5']);
  });

  test('has one finding for a typo in the template', async () => {
    const template = `@for (id of ids; track id) { ${link(`['/usres', id, 'edit']`)} }`;
    expect(await deadLinksOf(appWith(template, `\nids = [1, 2, 3];`), true)).toEqual([
      'error /usres/…/edit src/app.ts:1',
    ]);
  });

  test('may be longer than the options of one value', async () => {
    const menu = JSON.stringify([...Array.from({ length: 300 }, (_, id) => `/users/${id}/edit`), '/usres']);
    expect(await check(`@for (url of menu; track url) { ${link('url')} }`, `menu = ${menu};`)).toEqual([
      'error /usres',
    ]);
  });

  test.for([
    `@if (item.isFile) { <a [href]="item.link"></a> } @else { ${ITEM} }`,
    `<a *ngIf="!item.isFile" [routerLink]="item.link"></a>`,
    `<b *ngIf="item.isFile; else page"></b><ng-template #page>${ITEM}</ng-template>`,
    `@switch (item.kind) { @case ('file') {} @default { ${ITEM} } }`,
    `<p [ngSwitch]="item.kind"><a *ngSwitchCase="'page'" [routerLink]="item.link"></a></p>`,
    link('item.isFile ? null : item.link'),
  ])('leaves out the items that a condition rules out: %s', async (content) => {
    const body = `menu = [{ link: '/terms.pdf', isFile: true, kind: 'file' }, { link: '/usres', kind: 'page' }];`;
    expect(await check(`@for (item of menu; track item) { ${content} }`, body)).toEqual(['error /usres']);
  });

  test.for([
    [`@if (!isFile(item.link)) { ${ITEM} }`, ''],
    [ITEM, `ngOnInit() { this.menu.forEach((each) => (each.link = this.base + each.link)); }`],
    [ITEM, `hide() { this.menu = this.menu.filter(isShown); }`],
  ])('gives a warning if the item may not be what it seems: %s %s', async ([content, body]) => {
    const template = `@for (item of menu; track item) { ${content} }`;
    expect(await check(template, `menu = [{ link: '/usres' }]; ${body}`)).toEqual(['warning /usres']);
  });

  test('makes no URL of a missing part, and no error of an address that a test may have left out', async () => {
    const body = `menu = [{ name: 'cart' }, { url: 'https://example.test' }].filter((each) => /^[a-z]+$/.test(each.url));`;
    const template = `@for (item of menu; track item) { ${link(`'/shop/' + item.name`)} ${link('item.url')} }`;
    expect(await check(template, body)).toEqual([expect.stringMatching(/^warning https:/)]);
  });

  test('has the items that are pushed onto it', async () => {
    const body = `menu = []; add() { this.menu.push({ link: '/usres' }); }`;
    expect(await check(`@for (item of menu; track item) { ${ITEM} }`, body)).toEqual(['warning /usres']);
  });

  test("has variables that hide the component's members only within it", async () => {
    const template = `@for (url of urls; track url) { ${link('url')} }\n${link('url')}
      <p *cell="let url">${link('url')}</p><ng-template let-url>${link('url')}</ng-template>`;
    expect(await deadLinksOf(appWith(template, `url = '/usres';`), true)).toEqual(['error /usres src/app.ts:2']);
  });
});

describe('a menu in an Espalier app', () => {
  const checkView = (name, code) =>
    deadLinksOf(espalierApp(ROUTES, { 'src/app.ts': `import './${name}';`, [`src/${name}`]: code }), true);
  const MENU = `[{ url: '/terms.pdf', isFile: true },\n{ url: '/usres' }]`;

  test('in JSX', async () => {
    const code = `import { Link } from 'espalier/react'; const MENU = ${MENU};
      export const View = () => MENU.map(({ url, isFile }) => { if (isFile) return <a href={url} />; return <Link to={url} />; });
      export const Docs = () => <Link to="/api" target="_blank" />;`;
    expect(await checkView('view.tsx', code)).toEqual(['error /usres src/view.tsx:2', 'warning /api src/view.tsx:4']);
  });

  test.for([
    [MENU, 'error'],
    [`computed(() => ${MENU})`, 'error'],
    [`ref(${MENU})`, 'warning'],
  ])('in Vue, as %s', async ([menu, severity]) => {
    const code = `<script setup>import { computed, ref } from 'vue'; import { Link } from 'espalier/vue'; const menu = ${menu};</script>
      <template><p v-for="(item, index) in menu"><a v-if="item.isFile" /><Link v-else :to="item.url" /></p></template>`;
    expect(await checkView('View.vue', code)).toEqual([`${severity} /usres src/View.vue:2`]);
  });
});

describe('a declared type', () => {
  const TYPES = {
    'src/types/index.ts': `export * from './user';`,
    'src/types/user.ts': `interface Entity<Key> { key: Key } export interface User extends Entity<number> { name?: string; friends: User[] }
      export enum Tab { Cart = 'cart', Old = 'basket' }`,
  };
  const checkTyped = (template, body) => check(template, body, `import type { User, Tab } from './types';`, TYPES);

  test.for([
    [link(`['/users', n]`), '@Input() n: number;'],
    [link(`['/users', name()]`), 'name = input.required<string>();'],
    [link(`['/users', user?.name]`), 'user: User | null = null;'],
    [link(`'/users/' + user().key`), 'user = input<Readonly<User>>();'],
    [
      `@for (friend of (user$ | async).friends; track friend) { ${link(`['/users', friend.key]`)} }`,
      'user$: Observable<User>;',
    ],
    ['', 'go(n: number) { this.router.navigateByUrl(`/users/${n}`); }'],
    ['', `go({ name }: User) { this.router.navigate(['/users', name]); }`],
    ['', `go(text) { this.router.navigateByUrl('/users/' + encodeURIComponent(text)); }`],
  ])('makes one segment of %s %s', async ([template, body]) => {
    expect(await checkTyped(template, body)).toEqual(['error /users/…']);
  });

  test.for([
    'go(rest: string) { this.router.navigateByUrl(`/users/${rest}`); }',
    'go(rest: string) { this.router.navigate([`/users/${rest}`]); }',
    `go(filter: string | User) { this.router.navigate(['/users', filter]); }`,
    `go(tab: Tab) { if (tab === 'basket') return; this.router.navigate(['/shop', tab]); }`,
  ])('leaves %s alive', async (body) => {
    expect(await checkTyped('', body)).toEqual([]);
  });

  test.for([
    [`go(tab: Tab) { this.router.navigate(['/shop', tab]); }`, 'warning /shop/basket'],
    [`go(to: '/users' | '/usres') { this.router.navigateByUrl(to); }`, 'warning /usres'],
    [`go(tab: Tab) { this.router.navigate(['/shpo', tab]); }`, 'error /shpo/…'],
    ['go(userId) { this.router.navigateByUrl(`/users/${userId}`); }', 'warning /users/…'],
    [`paths = { a: '/users', b: '/usres' }; go(key) { this.router.navigateByUrl(this.paths[key]); }`, 'warning /usres'],
  ])('%s gives %s', async ([body, finding]) => {
    expect(await checkTyped('', body)).toEqual([finding]);
  });
});

describe('a field', () => {
  const FIELD = `url = '/usres';`;

  test.for([
    [FIELD, ''],
    [`url: string; constructor() { this.url = '/usres'; }`, ''],
    [`url = inject(Paths).users;`, `@Injectable() class Paths { users = '/usres'; }`],
    [`get url() { return this.to('usres'); } to(name) { return '/' + name; }`, ''],
  ])('that nothing else writes is certain: %s', async ([body, around]) => {
    expect(await check(link('url'), body, around)).toEqual(['error /usres']);
  });

  test.for([
    ['', `@Input() ${FIELD}`],
    ['<input [(ngModel)]="url">', FIELD],
    [`<b (click)="url = next"></b>`, FIELD],
    ['', `${FIELD} load(next) { this.url = next; }`],
    ['', `${FIELD} load(options) { Object.assign(this, options); }`],
    ['', FIELD, `import { App } from './app'; export const open = (app: App) => (app.url = '/users');`],
    ['', FIELD, `export const open = (ref) => (ref.componentInstance.url = '/users');`],
    [
      '',
      FIELD,
      `import { App } from './app'; class Middle extends App {} class Last extends Middle { url = '/users'; }`,
    ],
  ])('that may be written is only likely: %s %s %s', async ([markup, body, other = '']) => {
    const found = await check(markup + link('url'), body, `import './other';`, { 'src/other.ts': other });
    expect(found).toEqual(['warning /usres']);
  });

  test.for([
    `url = '/use'; ngOnInit() { this.url += 'rs'; }`,
    `url = ['/shop']; ngOnInit() { this.url.push('cart'); }`,
    `@Input() url = '#';`,
    `${FIELD} load(next) { ({ url: this.url } = next); }`,
  ])('that is not complete yet is not judged: %s', async (body) => {
    expect(await check(link('url'), body)).toEqual([]);
  });

  test('of a base class, and a service that a provider replaces', async () => {
    const around = `@Injectable() class Paths { cart = '/crat'; } const providers = [{ provide: Paths, useClass: Other }];
      class Base { url = '/usres'; paths = inject(Paths); }`;
    const app = `${IMPORTS} ${around} @Component({ template: \`${link('url')}\n${link('paths.cart')}\` }) export class App extends Base {}`;
    expect(await deadLinksOf(angularApp(ROUTES, { 'src/app.ts': app }))).toEqual(['error /usres', 'warning /crat']);
  });
});

describe('a pipe', () => {
  const PREFIX = `@Pipe({ name: 'under' }) class Under { transform(path, section = 'shop') { return '/' + section + path; } }`;

  test.for([
    [`['/crat' | under]`, ['error /shop/crat']],
    [`['/cart' | under]`, []],
    [`('/7' | under: 'users') + '/edt'`, ['error /users/7/edt']],
    [`'/Usres' | lowercase`, ['error /usres']],
    [`on ? '/users' : '/cart' | under`, []],
    [`'/usres' | fromPackage`, []],
  ])('%s', async ([expression, found]) => {
    expect(await check(link(expression), '', PREFIX)).toEqual(found);
  });

  test.for([
    [`a | b: c ? 1 : 2 : 3 | d`, '$pipes.d.transform($pipes.b.transform(a ,c ? 1 : 2,3))'],
    [`{ k: a | b, l: 'x|y' || $any(z) }`, `{ k:$pipes.b.transform( a ), l: 'x|y' || (z) }`],
    ['a(); b();', 'a(), b()'],
  ])('%s is rewritten', ([angular, javaScript]) => {
    expect(angularToJavaScript(angular)).toBe(javaScript);
  });
});

describe('branches', () => {
  const go = (code) => check('', `go(isOpen, kind) { const back = load() || '/'; ${code} }`);

  test.for([
    `const add = (url) => { if (url.includes('?')) return url + '&a'; return url + '?a'; }; this.router.navigateByUrl(add(back));`,
    `const mark = back.indexOf('?') < 0 ? '?' : '&'; this.router.navigateByUrl(back + mark + 'a');`,
    `this.router.navigate([isOpen ? '/shop/orders' : '/shop', !isOpen ? 'cart' : 'open']);`,
    `const path = () => { let p = '/users'; if (isOpen) p = '/shop'; if (isOpen) p += '/cart'; return p; }; this.router.navigate([path()]);`,
    `const page = isOpen ? '/users' : 'none'; if (page !== 'none') this.router.navigate([page]);`,
    `this.router.navigate([kind === 'a' ? '/shop' : '/users', kind === 'b' ? {} : kind === 'a' ? 'cart' : {}]);`,
  ])('do not mix: %s', async (code) => {
    expect(await go(code)).toEqual([]);
  });

  test.for([
    [`this.router.navigate(['/shop', isOpen ? 'cart' : 'crat']);`, 'error /shop/crat'],
    [
      `this.router.navigateByUrl((isOpen ? '/shop' : '') + (kind ? '/cart' : '/orders/open'));`,
      'warning /cart',
      'warning /orders/open',
    ],
    [`let url; if (isOpen) url = '/users'; else url = '/usres'; this.router.navigateByUrl(url);`, 'warning /usres'],
  ])('are each judged: %s', async ([code, ...found]) => {
    expect(await go(code)).toEqual(found);
  });

  test('that multiply without end are cut short', async () => {
    const steps = Array.from({ length: 30 }, (_, n) => `if (flags.f${n}) url += '&${n}';`).join(' ');
    const body = `urlOf(flags) { let url = '/users?'; ${steps} return url; }`;
    expect(await check(link('router.parseUrl(urlOf(flags))'), `router = inject(Router); ${body}`)).toEqual([]);
  });
});

test.for([
  ['<a routerLink="/api" target="_blank"></a>', '', 'warning'],
  ['<a routerLink="/api" [target]="where"></a>', '', 'warning'],
  ['<a routerLink="/api" target="_self"></a>', '', 'error'],
  ['', `open() { window.open(this.router.serializeUrl(this.router.createUrlTree(['/api']))); }`, 'warning'],
])('a link that the browser may load itself: %s%s', async ([template, body, severity]) => {
  expect(await check(template, body)).toEqual([`${severity} /api`]);
});

describe('other forms of link', () => {
  const PACKAGES = `import { Location } from '@angular/common'; import { NavController } from '@ionic/angular';
    import { createUrlTreeFromSnapshot, RedirectCommand } from '@angular/router';`;

  test.for([
    ['', `place = inject(Location); go() { this.place.go('/usres'); history.go('/other'); }`, 'warning'],
    ['', `constructor(private nav: NavController) {} go() { this.nav.navigateRoot('/usres'); }`, 'error'],
    ['<ion-back-button defaultHref="/usres"></ion-back-button>', '', 'error'],
    [
      '',
      `guard = () => { const tree = inject(Router).parseUrl('/usres'); return new RedirectCommand(tree); };`,
      'error',
    ],
    ['', `guard() { let tree; if (isOut) tree = this.router.parseUrl('/usres'); return tree; }`, 'error'],
    ['', `guard = (route) => createUrlTreeFromSnapshot(route, ['/usres']);`, 'error'],
    [`<b (click)="close(); router.navigate(['/usres']);"></b>`, 'router = inject(Router);', 'error'],
  ])('%s%s', async ([template, body, severity]) => {
    expect(await check(template, body, PACKAGES)).toEqual([`${severity} /usres`]);
  });

  test('a tree is one link, where it is made', async () => {
    const body = `go() { const tree = this.router.createUrlTree(['/users']); this.router.navigateByUrl(tree); }`;
    const { stdout } = await run(['check', folderOf(appWith('', body))]);
    expect(stdout).toContain('and 1 link.');
  });

  test('a host binding', async () => {
    const around = `@Directive({ host: { '(click)': 'router.navigate(["/usres"])' } }) class Away { router = inject(Router); }`;
    expect(await check('', '', around)).toEqual(['error /usres']);
  });

  test.for([
    [
      '',
      `import { NbMenuItem } from '@nebular/theme'; const menu: NbMenuItem[] = [{ title: 'A', link: '/usres' }];`,
      1,
    ],
    [
      '<p-menubar [model]="menu" />',
      `import { Menubar } from 'primeng/menubar'; const menu = [{ label: 'A', items: [{ label: 'B', routerLink: ['/usres'] }] }];`,
      1,
    ],
    ['', `const articles = [{ title: 'A', link: '/usres' }];`, 0],
  ])("a library's menu: %s %s", async ([template, around, count]) => {
    expect(await check(template, '', around)).toEqual(Array(count).fill('warning /usres'));
  });
});

test.for([
  [link('a'), 'get a() { return this.b; } get b() { return this.a; }', ''],
  [link(`['/users', a.b]`), 'a: A;', 'type A = B | A; interface B extends B {}'],
  [link('a.b.a.b.url'), 'a = inject(A);', '@Injectable() class A extends A { b = inject(App); }'],
  [link(`['/users' | ]`) + link('a ? (b | c'), '', ''],
  [`<ng-template #t let-a>${link('a')}<b *ngTemplateOutlet="t; context: { $implicit: a }"></b></ng-template>`, '', ''],
  [`<p *ngFor="let of">${link('a')}</p> @for (of; track) { ${link('a')} } @else { ${link('a')} } @case {}`, '', ''],
])('code that is broken or goes in circles hides no other link: %s', async ([template, body, around]) => {
  expect(await check(`${template}<a routerLink="/usres"></a>`, body, around)).toEqual(['error /usres']);
});
