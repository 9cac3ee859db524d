import { describe, expect, test } from 'vitest';
import { analyze, ANGULAR, FULL, noted, page, parent, redirect, unknown, UNKNOWN_SEGMENT } from './support.js';

const side = { outlet: 'side' };
const guarded = { canMatch: [unknown('isAdmin')] };

const winnersOf = ({ winners }) => winners.map(({ outlet, route, params }) => [outlet, route.path, params]);
const linesOf = (choices) =>
  choices.flatMap(({ tried }) =>
    tried.flatMap(({ route, reason, choices: below }) => [
      `${route.ownPath}: ${reason}`,
      ...linesOf(below).map((line) => `  ${line}`),
    ]),
  );

describe('listing', () => {
  test('gives each route with its full path, its code and its place', () => {
    const inbox = [noted({ path: ':id', loadComponent: unknown('Thread') }, { file: 'inbox.ts', line: 2 })];
    const { routes } = analyze([
      {
        path: 'inbox',
        outlet: 'side',
        loadChildren: inbox,
        canActivate: [function signedIn() {}],
        resolve: { a() {} },
      },
      noted(redirect('old', '/new'), { conditional: true }),
      { path: unknown('paths.shop'), loadChildren: unknown("import('shop')") },
      unknown('...extra', { file: 'app.ts', line: 9 }),
    ]);
    expect(JSON.parse(JSON.stringify(routes))).toMatchObject([
      { path: '/inbox', outlet: 'side', lazyChildren: true, guards: { canActivate: ['signedIn'] }, resolve: ['a'] },
      { path: '/inbox/:id', parent: 0, depth: 1, component: 'Thread', lazyComponent: true, file: 'inbox.ts', line: 2 },
      { path: '/old', redirectTo: '/new', component: null, conditional: true },
      { path: '/<unknown>', unknown: { path: 'paths.shop', children: "import('shop')" } },
      { unknown: { routes: '...extra' }, file: 'app.ts', line: 9 },
    ]);
  });

  test('lists a recursive table once, and matches it to any depth', () => {
    const folder = [page('', FULL)];
    folder.push({ path: ':name', loadChildren: folder }, parent('', folder));
    const analysis = analyze([parent('files', folder)]);
    expect(analysis.routes.map(({ recursive }) => recursive)).toEqual([false, false, true, true]);
    expect(analysis.explain('/files/a/b/c').winners.map(({ params }) => params.name ?? '')).toEqual(['', ...'abc', '']);
    expect(analysis.explain('/files/(side:x)').outcome).toBe('no-match');
  });

  test('ends on tables that double at every level', () => {
    let table = [page('x')];
    for (let level = 0; level < 40; level++) table = [parent('a', table), parent('b', table)];
    expect(analyze(table).routes.length).toBeLessThan(51_000);
  });
});

describe('explaining', () => {
  test('says why each earlier route lost', () => {
    const { rounds, doubts } = analyze([
      page('about'),
      page('u/:id/:tab', side),
      page('u/:id(\\d+)/:tab'),
      page('u', FULL),
      page('u/:name'),
      page('u/:name/posts/:post'),
      redirect('u', 'gone'),
      parent('u', [page('me')]),
      parent('u/:name', [page('posts')]),
      page('**'),
    ]).explain('/u/ann/posts');
    expect(doubts).toEqual([]);
    const lines = linesOf(rounds[0].choices);
    expect(lines.filter((line) => !line.startsWith(' '))).toEqual([
      'about: "u" is not "about"',
      'u/:id/:tab: it is in the outlet "side"',
      'u/:id(\\d+)/:tab: "ann" does not fit the constraint of :id',
      `u: it has pathMatch: 'full', and takes only part of "u/ann/posts"`,
      'u/:name: it has no children to take "posts"',
      'u/:name/posts/:post: the URL ends before :post',
      'u: redirects to "gone"',
    ]);
    expect(lines.at(-1)).toBe('  **: takes "gone/ann/posts"');
  });

  test('shows where a branch was backed out of', () => {
    const { rounds } = analyze([parent('a', [page('x')]), parent('a', [page('y')])]).explain('/a/y');
    expect(linesOf(rounds[0].choices)).toEqual([
      'a: none of its children takes "y"',
      '  x: "y" is not "x"',
      'a: takes "a"',
      '  y: takes "y"',
    ]);
  });

  test('follows redirects, and names the winner of each outlet', () => {
    const table = [
      redirect('go/:id', '/old/:id(side:inbox/3)'),
      redirect('old', 'users'),
      page('users/:id'),
      parent('inbox', [page(':thread')], side),
    ];
    const explanation = analyze(table).explain('/go/7');
    expect(explanation.redirects).toMatchObject([
      { from: '/go/7', to: '/old/7(side:inbox/3)', isRelative: false },
      { from: 'old', to: 'users', isRelative: true },
    ]);
    expect(explanation.finalUrl).toBe('/users/7(side:inbox/3)');
    expect(winnersOf(explanation)).toEqual([
      ['primary', '/users/:id', { id: '7' }],
      ['side', '/inbox', {}],
      ['side', '/inbox/:thread', { thread: '3' }],
    ]);
  });

  test('shows a loop once', () => {
    const { outcome, error, redirects } = analyze([redirect('a', '/b'), redirect('b', '/a')]).explain('/a');
    expect([outcome, error.code, redirects.map(({ to }) => to)]).toEqual(['error', 'redirect-loop', ['/b', '/a']]);
  });

  test('says what the answer depends on, and gives the other answer', () => {
    const analysis = analyze([{ matcher: unknown(), component: 'M' }, page('a', guarded), page('a'), unknown()]);
    const { doubts, winners } = analysis.explain('/a');
    expect(doubts.map(({ text }) => text)).toEqual(['its matcher may match first', 'canMatch (isAdmin) may refuse']);
    expect(winners[0].route.id).toBe(1);
    expect(analysis.explain('/a', { refusing: [1] }).winners[0].route.id).toBe(2);
  });

  test('stops at a table or a redirect that is not known', () => {
    const analysis = analyze([{ path: 'a', loadChildren: unknown() }, redirect('b', unknown())]);
    expect(analysis.explain('/a/x')).toMatchObject({ outcome: 'unknown', doubts: [{ kind: 'children' }] });
    expect(analysis.explain('/b')).toMatchObject({ outcome: 'unknown', doubts: [{ kind: 'redirectTo' }] });
  });

  test("calls a running app's matchers and parsers, and none of its guards or loaders", () => {
    const never = () => expect.unreachable();
    const table = [
      { matcher: () => null, component: 'M' },
      page(':id', { parseParams: { id: Number } }),
      { path: 'a', canMatch: [never], loadChildren: never },
    ];
    const live = { childrenOf: () => undefined, componentOf: () => undefined };
    expect(linesOf(analyze(table, { live }).explain('/a').rounds[0].choices)).toEqual([
      '<matcher>: its matcher gives null',
      ':id: parseParams refuses: id is not valid',
      'a: takes "a"',
    ]);
  });

  test.each([
    ['/u', [page('u/:id?')], [['primary', '/u/:id?', {}]], []],
    ['/u/7', [page('u/:id?')], [['primary', '/u/:id?', { id: '7' }]], [['primary', '/u/:id?', { 'id?': '7' }]]],
    ['/u/7;id=9', [page('u/:id')], [['primary', '/u/:id', { id: '7' }]], [['primary', '/u/:id', { id: '9' }]]],
    ['/M_(p)', [page(':a')], [['primary', '/:a', { a: 'M_(p)' }]], [['primary', '/:a', { a: 'M_' }]]],
    ['/a//b', [page('a'), page('a/b')], [['primary', '/a/b', {}]], [['primary', '/a', {}]]],
    ['/5%', [page(''), page(':a')], [['primary', '/:a', { a: '5%' }]], [['primary', '/', {}]]],
    ['/a(side:x)', [page('a'), page('**')], [['primary', '/**', {}]], []],
    ['/a', [redirect('a', 'b'), redirect('b', 'c'), page('c')], [['primary', '/c', {}]], []],
    [
      '/(side:x)',
      [page('', FULL), page('x', side)],
      [
        ['primary', '/', {}],
        ['side', '/x', {}],
      ],
      [['side', '/x', {}]],
    ],
  ])('the dialects differ on %s', (url, table, onEspalier, onAngular) => {
    expect(winnersOf(analyze(table).explain(url))).toEqual(onEspalier);
    expect(winnersOf(analyze(table, ANGULAR).explain(url))).toEqual(onAngular);
  });
});

describe('judging a link', () => {
  const table = [
    redirect('', 'home', FULL),
    page('home'),
    parent('users', [page('me/edit'), page(':id')]),
    parent('admin', [page('a'), page('**')], guarded),
    page('admin/b'),
    { path: 'shop', loadChildren: unknown() },
    { path: 'legacy', canMatch: [unknown('leave')], children: [] },
    page('inbox', side),
  ];

  test.each([
    ['/', 'matches'],
    ['/users/7?tab=a#top', 'matches'],
    ['/home(side:inbox)', 'matches'],
    ['/admin/b', 'matches'],
    ['/shop', 'matches'],
    [`/users/${UNKNOWN_SEGMENT}`, 'matches'],
    ['/shop/cart', 'unknown'],
    ['/legacy/x', 'unknown'],
    [`/users/${UNKNOWN_SEGMENT}/edit`, 'unknown'],
    ['/a/../b', 'unknown'],
    ['/admin/c', 'catch-all'],
    ['/hom', 'nothing'],
    ['/home(side:nope)', 'nothing'],
    [`/users/${UNKNOWN_SEGMENT}/delete`, 'nothing'],
  ])('%s: %s', (url, verdict) => {
    expect(analyze(table).judgeLink(url).verdict).toBe(verdict);
  });

  test('a catch-all that redirects is one too, and a link to an error page is deliberate', () => {
    const { judgeLink } = analyze([page('home'), redirect('**', '/home')]);
    expect(judgeLink('/hom')).toMatchObject({ verdict: 'catch-all', route: { path: '/**' }, isDeliberate: false });
    expect(judgeLink('/404')).toMatchObject({ verdict: 'catch-all', isDeliberate: true });
  });

  test('on Angular a trailing slash matches from the address bar, but not from code', () => {
    const { judgeLink } = analyze([page('a')], ANGULAR);
    expect([judgeLink('/a/').verdict, judgeLink('/a/', { isFromCode: true }).verdict]).toEqual(['matches', 'nothing']);
  });
});

test.for([
  ['/a', [page('a'), page('', { ...side, ...FULL })], ['/a']],
  ['/(side:b)', [page('b', side), page('', FULL), page('**')], ['/b']],
  ['/(side:b)', [page('b', side), page('', FULL), parent('', [page('c')])], ['/', '/b']],
  ['/old', [redirect('old', '/a'), page('a'), page('', side)], ['/a']],
  ['/a/(side:b)', [parent('a', [page('b', side)]), page('', side)], []],
])("outlets that %s does not name are opened as by Angular's router", ([url, table, paths]) => {
  const { winners } = analyze(table, ANGULAR).explain(url);
  expect(winners.map(({ route }) => route.path)).toEqual(paths);
});
