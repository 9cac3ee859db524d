import { existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { folderOf, json, run } from '../cli/support.js';
import { routerAt } from '../support/router.js';
import { inFolder, labelsOf, views } from './support.js';

function appOf(files) {
  const root = folderOf({
    'src/main.ts': `import { createRouter } from 'espalier'; import { pages } from './pages.gen.js';
      createRouter({ routes: [{ path: 'by-hand/x/y', component: 'x' }, ...pages] });`,
    ...inFolder('src/pages', files),
  });
  const [folder, table] = [join(root, 'src/pages'), join(root, 'src/pages.gen.ts')];
  return { root, folder, table, write: (...args) => run(['pages', folder, ...args]) };
}

/** Writes the table, has `check` read it, and gives what a router shows for each URL. */
async function expectPages(files, expected) {
  const { root, table, write } = appOf(files);
  expect(await write()).toMatchObject({ status: 0, stdout: expect.stringMatching(/^Wrote/) });
  expect(await json('check', root)).toEqual([]);
  expect((await json('routes', root)).filter(({ unknown }) => Object.keys(unknown).length && !unknown.matcher)).toEqual(
    [],
  );

  const warn = vi.spyOn(console, 'warn');
  onTestFinished(() => warn.mockRestore());
  const { pages } = await import(table);
  const shown = {};
  for (const url of Object.keys(expected)) {
    shown[url] = await routerAt(url, pages).then(
      (router) => [labelsOf(router), ...Object.entries(router.state.params).map((pair) => pair.join('='))].join(' '),
      (error) => error.code ?? error.message,
    );
  }
  expect(shown).toEqual(expected);
  expect(warn).not.toHaveBeenCalled();
  return readFileSync(table, 'utf8');
}

describe('names', () => {
  test('index, params and rest params, from the most exact to the least', () =>
    expectPages(
      views(
        'index.ts',
        '[...].ts',
        'u/index.tsx',
        'u/[id].jsx',
        'u/new.js',
        'u/[...rest].mts',
        'u/[id]/edit.mjs',
        'list/[[page]].ts',
        'docs/[[...path]].ts',
        'docs/[...path]/edit.ts',
        '@[handle].ts',
        '[slug].ts',
        'f/[name].gz.ts',
        'f/[name].tar.gz.ts',
        'f/[from]-[to].ts',
      ),
      {
        '/': 'index',
        '/u': 'u/index',
        '/u/new': 'u/new',
        '/u/7': 'u/[id] id=7',
        '/u/new/edit': 'u/[id]/edit id=new',
        '/u/7/8': 'u/[...rest] rest=7/8',
        '/list': 'list/[[page]]',
        '/list/2': 'list/[[page]] page=2',
        '/docs': 'docs/[[...path]]',
        '/docs/a/b': 'docs/[[...path]] path=a/b',
        '/docs/a/b/edit': 'docs/[...path]/edit path=a/b',
        '/@ann': '@[handle] handle=ann',
        '/ann': '[slug] slug=ann',
        '/f/a.tar.gz': 'f/[name].tar.gz name=a',
        '/f/1-2': 'f/[from]-[to] from=1 to=2',
        '/no/such': '[...]',
      },
    ));

  test('any other character is text', () => {
    const names = ['c++', 'a(b)', '{x}', ':id', '$id', '*', '**', "it's", 'say "hi"', 'a b', '100%', 'über', '日本語'];
    const more = ['sitemap.xml', '`${x}`', '404', 'class', 'test', 'route', 'layout', 'tests/stories', 'a-b', 'a_b'];
    const all = [...names, ...more];
    return expectPages(
      {
        ...views(
          ...all.map((name) => `${name}.ts`),
          'cafe\u0301.ts',
          '[.]well-known/[_]a.ts',
          '[@]me.ts',
          '[[]a[]].ts',
        ),
        ...Object.fromEntries(all.map((name) => [`${name}.route.ts`, `export const title = 'A';`])),
        ...views('p/[prénom].ts'),
      },
      {
        ...Object.fromEntries(all.map((name) => [`/${encodeURI(name).replace('(', '%28').replace(')', '%29')}`, name])),
        '/caf%C3%A9': 'cafe\u0301',
        '/.well-known/_a': '[.]well-known/[_]a',
        '/@me': '[@]me',
        '/%5Ba%5D': '[[]a[]]',
        '/p/zoe': 'p/[prénom] prénom=zoe',
        '/other': 'no-match',
      },
    );
  });

  test('tests, types, private files and other kinds of file are no pages', async () => {
    const others = [
      'a.test.tsx',
      'a.spec.ts',
      'a.stories.tsx',
      'a.d.ts',
      'a.route.test.ts',
      '_layout.test.tsx',
      '_b.ts',
    ];
    const more = ['.c.ts', '_parts/d.tsx', '__tests__/e.ts', 'node_modules/f.js', 'g.css', 'README.md', 'a.ts~'];
    const { root, folder, write } = appOf({ ...views('a.ts', ...others, ...more), 'util.ts': 'export const x = 1;' });
    symlinkSync(folder, join(folder, 'loop'));
    expect((await write()).stdout).toMatch(/^warning: \S*util.ts has no default export.*\nWrote .*\n$/);
    expect((await json('routes', root)).map(({ path }) => path)).toEqual(['/by-hand/x/y', '/a']);
  });
});

describe('layouts', () => {
  test('wrap their folder, and a group adds nothing to the URL', () =>
    expectPages(
      views(
        '_layout.ts',
        '(app)/_layout.ts',
        '(app)/home.ts',
        '(site)/_layout.ts',
        '(site)/index.ts',
        '(plain)/faq.ts',
        'u.ts',
        'u/_layout.ts',
        'u/[id].ts',
        'shop/_layout.ts',
        'shop/[...].ts',
        'shop/cart.ts',
      ),
      {
        '/': '_layout > (site)/_layout > (site)/index',
        '/home': '_layout > (app)/_layout > (app)/home',
        '/faq': '_layout > (plain)/faq',
        '/u': '_layout > u',
        '/u/7': '_layout > u/_layout > u/[id] id=7',
        '/shop/a/b': '_layout > shop/_layout > shop/[...]',
      },
    ));

  test('stay one route where some order of them is right', async () => {
    const table = await expectPages(
      views('(a)/_layout.ts', '(a)/index.ts', '(a)/[slug].ts', '(b)/_layout.ts', '(b)/home.ts'),
      { '/': '(a)/_layout > (a)/index', '/home': '(b)/_layout > (b)/home', '/x': '(a)/_layout > (a)/[slug] slug=x' },
    );
    expect(table.match(/_layout/g)).toHaveLength(2);
  });

  test('do not keep a static name from coming before a param, or that before a rest param', () =>
    expectPages(views('(a)/_layout.ts', '(a)/about.ts', '(a)/[...rest].ts', '(b)/_layout.ts', '(b)/[[slug]].ts'), {
      '/': '(b)/_layout > (b)/[[slug]]',
      '/about': '(a)/_layout > (a)/about',
      '/x': '(b)/_layout > (b)/[[slug]] slug=x',
      '/x/y': '(a)/_layout > (a)/[...rest] rest=x/y',
    }));

  test('with an optional param do not read a page’s name as that param', () =>
    expectPages(views('[[lang]]/_layout.ts', '[[lang]]/index.ts', '[[lang]]/about.ts'), {
      '/': '[[lang]]/_layout > [[lang]]/index',
      '/about': '[[lang]]/_layout > [[lang]]/about',
      '/fr': '[[lang]]/_layout > [[lang]]/index lang=fr',
      '/fr/about': '[[lang]]/_layout > [[lang]]/about lang=fr',
    }));
});

describe('named outlets', () => {
  test('belong to their folder, and have an order and layouts of their own', () =>
    expectPages(
      views(
        'index.ts',
        'a.ts',
        '[...].ts',
        '@side/_layout.ts',
        '@side/a.ts',
        '@side/[id].ts',
        'mail/index.ts',
        'mail/[box].ts',
        'mail/(x)/@pane/read/[n].ts',
        'b/index.ts',
        'b/@bar.ts',
      ),
      {
        '/a': 'a',
        '/(side:a)': 'index > @side/_layout > @side/a',
        '/a(side:7)': 'a > @side/_layout > @side/[id] id=7',
        '/mail/(in//pane:read/3)': 'mail/[box] > mail/(x)/@pane/read/[n] n=3 box=in',
        '/b': 'b/index > b/@bar',
      },
    ));

  test('open in a layout that is listed twice', () =>
    expectPages(views('(a)/_layout.ts', '(a)/about.ts', '(a)/[...rest].ts', '(a)/@side/n.ts', '[slug].ts'), {
      '/about(side:n)': '(a)/_layout > (a)/about > (a)/@side/n',
      '/x/y(side:n)': '(a)/_layout > (a)/[...rest] > (a)/@side/n rest=x/y',
    }));
});

describe('route files', () => {
  test('give a page, a layout or a redirect any key', () =>
    expectPages(
      {
        ...views(
          '[id].ts',
          '[slug].ts',
          'admin/index.ts',
          'v/n.ts',
          'm/any.ts',
          'note.ts',
          'eager.ts',
          'kids/_layout.ts',
        ),
        ...views('(guest)/index.ts', '(member)/index.ts', 'kids/[...].ts', 'kids/a.ts', 'lazy/own.ts'),
        '[id].route.ts': `export const parseParams = { id: Number }; export type Id = number;
          export { type Route } from 'espalier'; export interface Extra {}`,
        'admin/_layout.route.ts': `export const canActivate = [(_route, _state, { router }) => router.parseUrl('/7')];`,
        'old/[id].route.js': `export const redirectTo = '/:id';`,
        'v/n.route.ts': String.raw`export const path = ':n(\\d+)' as const;`,
        'm/any.route.ts': `export const matcher = (segments) => (segments.length === 2 ? { consumed: segments } : null);`,
        'note.route.ts': `export const outlet = 'side';`,
        'eager.route.ts': `export { default as component } from './eager.js';`,
        '(member)/_layout.route.ts': `export const canMatch = [(_route, _segments, { queryParams }) => 'in' in queryParams];`,
        'kids/_layout.route.ts': `export const children = [{ path: 'b', component: 'b' }];`,
        'lazy.route.ts': `export const loadChildren = async () => [{ path: ':any', component: 'loaded' }];`,
      },
      {
        '/7': '[id] id=7',
        '/x': '[slug] slug=x',
        '/admin': '[id] id=7',
        '/old/8': '[id] id=8',
        '/v/1': 'v/n n=1',
        '/v/a': 'no-match',
        '/m/a/b': 'm/any',
        '/eager(side:note)': 'eager > note',
        '/': '(guest)/index',
        '/?in': '(member)/index',
        '/kids/b': 'kids/_layout > b',
        '/lazy/own': 'lazy/own',
        '/lazy/x': 'loaded any=x',
      },
    ));
});

test.for([
  [views('a.ts', 'a/index.ts'), /a\.ts and .*a\/index\.ts are for the same URL/],
  [views('a.tsx', 'a.vue'), /a\.tsx and .*a\.vue are for the same route/],
  [views('(x)/a.ts', '(y)/_layout.ts', '(y)/a.ts'), /\(x\)\/a\.ts and .*\(y\)\/a\.ts are/],
  [views('[id].ts', '[slug].ts'), /\[id]\.ts and .*\[slug]\.ts are/],
  [views('index.ts', '[[id]].ts'), /index\.ts and .*\[\[id]]\.ts are/],
  [views('@side/a.ts', '(x)/@side/a.ts'), /@side\/a\.ts and .*@side\/a\.ts are/],
  [views('[id.ts'), /\[id\.ts has brackets that make no param/],
  [views('a[...b].ts'), /has brackets that make no param/],
  [views('[id]/[id].ts'), /has the param "id", as a folder above it does/],
  [views('[...]/a.ts'), /nothing can follow a catch-all/],
  [views('c#.ts'), /c#\.ts cannot be imported/],
  [views('why?/a.ts'), /why\? cannot be imported/],
  [{ ...views('a.ts'), 'a.route.ts': 'export const canActivte = [];' }, /"canActivte", which is no key/],
  [{ ...views('a.ts'), 'a.route.ts': 'export default {};' }, /Export each key by its name/],
  [{ ...views('a.ts'), 'a.route.ts': `export * from './_keys.js';` }, /Export each key by its name/],
  [{ ...views('a.ts'), 'a.route.ts': 'export const canActivate = [' }, /has a syntax error/],
  [{ ...views('a.ts'), 'a.route.ts': `export const path = 'a' + b;` }, /works out its path by code/],
  [{ ...views('a.ts'), 'a.route.ts': `export const path = ':a(';` }, /makes no valid route/],
  [{ ...views('a.ts'), 'a.route.ts': `export const redirectTo = '/';` }, /a\.ts would never show/],
  [{ ...views('a/b.ts'), 'a.route.ts': 'export const canActivate = [];' }, /a\.route\.ts has no view/],
  [{ '_layout.route.ts': `export const redirectTo = '/';` }, /which a layout cannot have/],
  [{ 'a.tsx': 'export const canActivate = [];\nexport default 1;' }, /no effect in a view. Move it to .*a\.route\.ts/],
  [{ 'a.vue': '<script>export const resolve = {};</script>' }, /exports resolve, which has no effect in a view/],
])('a mistake is an error that names the file, and nothing is written: %$', async ([files, message]) => {
  const { table, write } = appOf(files);
  expect(await write()).toMatchObject({ status: 1, stdout: expect.stringMatching(message) });
  expect(existsSync(table)).toBe(false);
});

describe('the command', () => {
  test('--check fails for a missing or old table, and passes one that was only formatted', async () => {
    const { folder, table, write } = appOf(views('a.ts'));
    expect([(await write('--check')).status, existsSync(table)]).toEqual([1, false]);
    await write();
    const formatted = readFileSync(table, 'utf8').replaceAll("'", '"').replaceAll('\n', '\r\n').replaceAll('  ', '\t');
    writeFileSync(table, formatted);
    expect(await write('--check')).toMatchObject({ status: 0, stdout: expect.stringContaining('is up to date') });

    writeFileSync(join(folder, 'b.ts'), 'export default 1;');
    expect(await json('pages', folder, '--check')).toMatchObject({ outcome: 'outdated', problems: [] });
    expect(readFileSync(table, 'utf8')).toBe(formatted);
  });

  test.for(['export const mine = 1;', ''])('never writes over a file that it did not write: %j', async (text) => {
    const { table, write } = appOf(views('a.ts'));
    writeFileSync(table, text);
    expect(await write()).toMatchObject({ status: 1, stdout: expect.stringContaining('was not written by Espalier') });
    expect(readFileSync(table, 'utf8')).toBe(text);
  });

  test('--out takes a JavaScript file, also among the pages', async () => {
    const { folder, write } = appOf(views('a.tsx'));
    const out = join(folder, 'table.js');
    await write('--out', out);
    expect(readFileSync(out, 'utf8')).toContain(`{ path: 'a', loadComponent: () => import('./a.tsx') }`);
    expect((await write('--out', out)).stdout).toMatch(/^\S+ is up to date/);
  });

  test.for([
    [['pages', 'no/such'], 'is no folder'],
    [['pages', 'a', 'b'], 'too many'],
    [['check', '--check'], 'Only pages'],
  ])('%j is bad usage', async ([args, message]) => {
    expect(await run(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });
});
