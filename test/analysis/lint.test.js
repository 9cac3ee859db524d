import { describe, expect, test } from 'vitest';
import { analyze, ANGULAR, findingsOf, FULL, noted, page, parent, redirect, unknown } from './support.js';

const side = { outlet: 'side' };
const guarded = { canMatch: [unknown('isAdmin')] };

describe.each([
  ['espalier', {}],
  ['angular', ANGULAR],
])('on %s', (_, options) => {
  test.each([
    ['a path declared twice', [page('a'), page('a')], ['shadowed /a']],
    ['text after a param', [page('u/:id'), page('u/new')], ['shadowed /u/new']],
    ['a path that an earlier child takes', [parent('u', [page(':id')]), page('u/new')], ['shadowed /u/new']],
    [
      'only the child that is taken',
      [parent('a', [page('x')]), parent('a', [page('x'), page('y')])],
      ['shadowed /a/x'],
    ],
    ['a parent with nothing left', [parent('a', [page('x')]), parent('a', [page('x')])], ['shadowed /a']],
    ['a module mounted twice', [0, 1].map(() => parent('a', [redirect('', 'x', FULL), page('x')])), ['shadowed /a']],
    ['a twin under a guarded parent', [parent('a', [page('x'), page('x')], guarded)], ['shadowed /a/x']],
    ['a guarded route after an open one', [page('a'), page('a', guarded)], ['shadowed /a']],
    ['twins in a named outlet', [page('a', side), page('a'), page('a', side)], ['shadowed /a']],
    ['a route under a prefix redirect', [redirect('a', '/b'), page('a/x'), page('b')], ['shadowed /a/x']],
    ['routes after **', [page('**'), page('a'), parent('b', [page('c')])], ['after-wildcard /a', 'after-wildcard /b']],
    ['a matcher after **', [page('**'), { matcher: unknown(), component: 'A' }], ['after-wildcard /<matcher>']],
    ['a lazy table after **', [page('**'), { path: 'a', loadChildren: unknown() }], ['after-wildcard /a']],
    ['a route after a nested **', [parent('', [page('**')]), page('a')], ['after-wildcard /a']],
    [
      'redirects after a ** that redirects',
      [
        parent('', [page('home'), { path: 'shop', loadChildren: unknown() }]),
        redirect('**', 'home', FULL),
        redirect('old', 'home', FULL),
        redirect('**', 'home'),
      ],
      ['after-wildcard /old', 'after-wildcard /**'],
    ],
    [
      'a page after a ** that redirects to the root',
      [redirect('', 'home', FULL), page('home'), redirect('**', '/'), page('about')],
      ['after-wildcard /about'],
    ],
    ['a child of a full parent', [parent('a', [page(''), page('x')], FULL)], ['under-full-parent /a/x']],
    ['a grandchild of one', [parent('', [parent('', [page('x')])], FULL)], ['under-full-parent /x']],
    ['an absolute loop', [redirect('in', '/a'), redirect('a', '/b'), redirect('b', '/a')], ['redirect-loop /a']],
    ['a relative loop', [redirect('a', 'b'), redirect('b', 'a')], ['redirect-loop /a']],
    ['a relative loop before **', [redirect('a', 'b'), redirect('b', 'a'), page('**')], ['redirect-loop /a']],
    ['a redirect to itself', [redirect('a', 'a')], ['redirect-loop /a']],
    ['a ** that catches its destination', [page('a'), redirect('**', '/missing')], ['redirect-loop /**']],
    [
      'a redirect to nothing',
      [redirect('a', '/nope'), redirect('b', 'nope')],
      ['dead-redirect /a', 'dead-redirect /b'],
    ],
    ['only the last step of a dead chain', [redirect('a', '/b'), redirect('b', '/nope')], ['dead-redirect /b']],
    ['a redirect to a catch-all', [redirect('', 'hom', FULL), page('home'), page('**')], ['dead-redirect /']],
    ['a missing leading slash', [page('top'), parent('a', [redirect('x', 'top')])], ['dead-redirect /a/x']],
    ['a dead redirect with params', [redirect('u/:id', '/usr/:id'), page('user/:id')], ['dead-redirect /u/:id']],
    ['a dead redirect in an outlet', [redirect('a', 'b', side), page('b')], ['dead-redirect /a']],
    ['a param that the path lacks', [redirect('u/:id', '/v/:name'), page('v/:id')], ['invalid-route /u/:id']],
    [
      'a chain that ** cuts off',
      [redirect('a', 'b'), redirect('b', 'c'), page('c'), page('**')],
      ['redirect-chain /a'],
    ],
    ['a hidden param', [parent('a/:id', [parent('b', [page(':id')])])], ['hidden-param /a/:id/b/:id']],
    ['an empty redirect with no pathMatch', [redirect('', 'a'), page('a')], ['invalid-route /']],
    ['a hole', [page('a'), undefined], ['invalid-route /<unknown>']],
    ['a slash on a child', [parent('a', [page('/b')])], ['invalid-route /a/b']],
    [
      'twin routes',
      [page('u', { component: unknown('User') }), page('u/:id', { component: unknown('User') })],
      ['twin-routes /u/:id'],
    ],
  ])('finds %s', (_name, table, expected) => {
    expect(findingsOf(table, options)).toEqual(expected);
  });

  const shared = [page('x')];
  const folders = [page('')];
  folders.push({ path: ':name', loadChildren: folders });

  test.each([
    ['canMatch', [page('a', guarded), page('a'), page('**', guarded), page('b')]],
    ['canMatch on a parent', [parent('', [page('**')], guarded), page('a')]],
    ['parseParams', [page(':id', { parseParams: unknown() }), page('new')]],
    ['a condition', [noted(page('a'), { conditional: true }), noted(page('a'), { conditional: true })]],
    ['an incomplete route', [noted({ path: '**' }, { incomplete: true }), page('a')]],
    ['unknown routes', [unknown(), page(unknown()), { matcher: unknown(), component: 'A' }, page('a')]],
    ['unknown children', [parent('a', unknown()), page('a/b'), { path: '', loadChildren: unknown() }, page('c')]],
    [
      'an unknown outlet or pathMatch',
      [page('a', { outlet: unknown() }), page('a', { pathMatch: unknown() }), page('a')],
    ],
    ['parents with one path', [parent('a', [page('x')]), parent('a', [page('y')]), page('a/z')]],
    ['empty parents', [parent('', [page('x')]), parent('', [page('y')]), page('z')]],
    ['a leaf before a parent', [page('a'), parent('a', [page('x')])]],
    ['an outlet after **', [page('**'), page('a', side), parent('', [page('b', side)])]],
    ['a child reached beside an outlet', [parent('a', [page('x')]), parent('a', [page('x'), page('y', side)])]],
    ['a page reached by a redirect', [redirect('**', 'home'), page('home')]],
    ['a redirect into itself', [redirect('a', 'a/b'), page('a/b')]],
    ['a default child of a full parent', [parent('a', [redirect('', 'x', FULL), page('x')], FULL)]],
    ['a table that is alive in one place', [page('a/x'), parent('a', shared), parent('b', shared)]],
    ['a recursive table', [parent('files', folders)]],
    ['a redirect that hands on segments', [redirect('old', 'new'), page('new/:id')]],
    ['a redirect whose param picks the page', [redirect('go/:page', '/p/:page'), page('p/one')]],
    ['a redirect to a guarded page', [redirect('a', '/b'), page('b', guarded), page('**')]],
    ['a redirect into the unknown', [redirect('a', '/b/c'), { path: 'b', loadChildren: unknown() }]],
    ['a redirect that a matcher may take', [redirect('a', '/b'), { matcher: unknown(), component: 'A' }]],
    ['a redirect function', [redirect('a', unknown()), page('a/b')]],
    ['a deliberate 404', [redirect('gone', '/404'), page('**')]],
    ['a loop that guards break', [page('a', guarded), page('b', guarded), redirect('a', '/b'), redirect('b', '/a')]],
    ['an absolute chain', [redirect('a', '/b'), redirect('b', 'c'), page('c'), page('**')]],
    ['one param name in two branches', [page('a/:id'), parent('b/:id', [page(':tab')])]],
  ])('has no complaint about %s', (_name, table) => {
    expect(findingsOf(table, options)).toEqual([]);
  });
});

test.each([
  [
    [page('u/:id?'), page('u'), page('u/7')],
    ['shadowed /u', 'shadowed /u/7'],
  ],
  [[page('u'), page('u/:id'), page('u/:id?')], ['shadowed /u/:id?']],
  [[page('u/:id'), page('u/:id?')], []],
  [
    [page(':id(\\d+)'), page('7'), page('new'), page(':n(\\d+)'), page(':any')],
    ['shadowed /7', 'shadowed /:n(\\d+)'],
  ],
  [[page(':id([^x]+)'), page(':name')], []],
  [
    [page('@{:a}'), page('@{:b}'), page('@me'), page('{:c}.pdf')],
    ['shadowed /@{:b}', 'shadowed /@me'],
  ],
  [[page('f/:path*'), page('f/a/:b+')], ['shadowed /f/a/:b+']],
  [[page('f'), page('f/:a'), page('f/:a/:b'), page('f/:path*')], []],
  [[page('u/:id(')], ['invalid-route /u/:id(']],
])('understands patterns: %j', (table, expected) => {
  expect(findingsOf(table)).toEqual(expected);
});

test('follows caseSensitive', () => {
  expect(findingsOf([page('a'), page('A')])).toEqual([]);
  expect(findingsOf([page('a'), page('A')], { caseSensitive: false })).toEqual(['shadowed /A']);
});

test.each([
  ['a new pattern', [page('u/:id?'), page('@{:h}')], [], ['unsupported-pattern /u/:id?', 'unsupported-pattern /@{:h}']],
  ['special text', [page('c++')], ['invalid-route /c++'], []],
  ['a top-level slash', [page('/a')], [], ['invalid-route /a']],
  ['a leaf with no component', [{ path: 'a' }], [], ['invalid-route /a']],
  ['canLoad', [page('a', { canLoad: [unknown('G')] })], ['invalid-route /a'], []],
  ['a class as a guard', [page('a', { canActivate: [class {}] })], ['invalid-route /a'], []],
  ['a relative chain', [redirect('a', 'b'), redirect('b', 'c'), page('c')], [], ['redirect-chain /a']],
])('the dialects differ on %s', (_, table, onEspalier, onAngular) => {
  expect(findingsOf(table)).toEqual(onEspalier);
  expect(findingsOf(table, ANGULAR)).toEqual(onAngular);
});

test('a sub-table may go through espalier/angular', () => {
  const wrapped = noted(parent('a', [page(':id?'), page('')]), { dialect: 'espalier' });
  expect(findingsOf([wrapped, page('b/:id?'), page('b')], ANGULAR)).toEqual([
    'shadowed /a',
    'unsupported-pattern /b/:id?',
  ]);
});

test('a finding has its place, and names the other route with its own', () => {
  const at = (route, line) => noted(route, { file: 'app.ts', line });
  expect(analyze([at(page('u/:id'), 3), at(page('u/new'), 4)]).lint()).toMatchObject([
    {
      rule: 'shadowed',
      severity: 'error',
      file: 'app.ts',
      line: 4,
      message: expect.stringContaining('"/u/new" can never match: "/u/:id" (app.ts:3) comes first'),
      related: [{ line: 3 }],
    },
  ]);
});
