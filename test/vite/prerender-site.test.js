// What is written for a table. These call the prerenderer without Vite, which prerender.test.js adds.

import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createRouter, notFound } from 'espalier';
import { deferred } from 'espalier/data';
import { describe, expect, test } from 'vitest';
import { Addresses } from '../../src/vite/prerender/addresses.ts';
import { openApp } from '../../src/vite/prerender/app.ts';
import { fileFor } from '../../src/vite/prerender/file-names.ts';
import { settingsOf } from '../../src/vite/prerender/options.ts';
import { Output } from '../../src/vite/prerender/output.ts';
import { writeSite } from '../../src/vite/prerender/site.ts';
import { sitemapFiles } from '../../src/vite/prerender/sitemap.ts';
import { Template } from '../../src/vite/prerender/template.ts';
import { filesIn, INDEX_HTML, makeFolder } from './prerender-app.js';

const component = 'view';
const page = (path, rest) => ({ path, component, ...rest });
const home = page('', { pathMatch: 'full' });
const anyPath = page(':path+');
const linksTo = (...hrefs) => hrefs.map((href) => `<a href="${href}">link</a>`).join('');
const onHome = (markup) => (router) => (router.url === '/' ? markup : '');
const fail = (message, status) => () => Promise.reject(Object.assign(new Error(message), { status }));

async function write(entry, options = {}, root = makeFolder({ 'dist/index.html': INDEX_HTML })) {
  const folder = join(root, 'dist');
  const settings = settingsOf({ entry: 'server.js', ...options });
  const addresses = new Addresses(settings, '/');
  const warnings = [];
  await writeSite({
    app: await openApp(entry, { prefix: addresses.prefix, timeout: settings.timeout }),
    settings,
    addresses,
    template: new Template(INDEX_HTML, settings.container),
    output: new Output(folder, ''),
    warn: (message) => warnings.push(message),
  });
  const files = filesIn(folder);
  const pages = files.filter((file) => /(^|\/)index\.html$/.test(file)).map((file) => `/${file.slice(0, -11)}`);
  return { files, pages: pages.sort(), warnings, read: (file) => readFileSync(join(folder, file), 'utf8') };
}

describe('which pages', () => {
  test('static routes, also lazy ones and without their optional params', async () => {
    const folders = [page('all'), { path: 'in', loadChildren: () => folders }];
    const routes = [
      home,
      { path: 'group', children: [page('a'), page(':id')] },
      { path: 'lazy', loadChildren: async () => ({ default: [page(''), page('c\\+\\+')] }) },
      page('list/:page?'),
      { path: 'folders', children: folders },
      page('notes', { outlet: 'side' }),
      { path: 'users/:id', loadChildren: fail('Not needed') },
      { matcher: () => null, component },
      page('**'),
    ];
    const { pages, warnings } = await write({ routes });
    expect(pages).toEqual(['/', '/folders/all', '/folders/in/all', '/group/a', '/lazy', '/lazy/c++', '/list']);
    expect(warnings).toEqual([]);
  });

  test('given params and URLs', async () => {
    const { files } = await write({
      routes: [page('p/:id'), page('f/:path+'), page('old.html')],
      params: { '/p/:id': async () => [{ id: 1 }, { id: 'café 100%' }], '/f/:path+': [{ path: ['a', 'b'] }] },
      urls: () => ['/p/two/', '/p/1'],
    });
    expect(files.map((file) => file.replace('/index.html', ''))).toEqual([
      '404.html',
      'f/a/b',
      'index.html',
      'old.html',
      'p/1',
      'p/café 100%',
      'p/two',
    ]);
  });

  test('links to the site below its base, and no others', async () => {
    const markup =
      linksTo('/shop/a?x=1#y', '/shop/a/', 'b', 'https://example.com/shop/c', '/shop/d&amp;e', '/shop/it&#x27;s') +
      linksTo(
        '/other',
        '/shopping',
        '//else.example/shop/x',
        'mailto:a@b',
        'http://[',
        '/shop/../up',
        '/shop/report.pdf',
      ) +
      `<A title="a > b" HREF=/shop/f><area href='/shop/g'><a data-href="/shop/no"><a download href="/shop/no">` +
      `<a rel="noopener external" href="/shop/no"><!-- <a href="/shop/no"> --><script>'<a href="/shop/no">'</script>`;
    const root = makeFolder({ 'dist/index.html': INDEX_HTML, 'dist/report.pdf': 'PDF' });
    const options = { base: '/shop/', origin: 'https://example.com' };
    const { pages, warnings } = await write({ routes: [home, anyPath], render: onHome(markup) }, options, root);
    expect(pages).toEqual(['/', '/a', '/b', '/c', '/d&e', '/f', '/g', "/it's"]);
    expect(warnings).toEqual([]);
  });

  test('exclude leaves pages and lazy tables alone, and maxDepth 0 follows no link', async () => {
    const routes = [
      home,
      { path: 'admin', loadChildren: fail('Only for browsers') },
      page('administer'),
      page('blog', { children: [page('one')] }),
      page('p/:id'),
    ];
    const entry = { routes, render: onHome(linksTo('/admin/users', '/p/1')) };
    const exclude = ['/admin', /^\/blog$/g];
    expect((await write(entry, { exclude })).pages).toEqual(['/', '/administer', '/blog/one', '/p/1']);
    expect((await write(entry, { exclude, maxDepth: 0 })).pages).toEqual(['/', '/administer', '/blog/one']);
  });

  test('a broken link and a refused route are left out with a warning', async () => {
    const routes = [home, page('private', { canActivate: [() => false] }), page('**')];
    const { pages, warnings } = await write({ routes, render: onHome(linksTo('/typo')) });
    expect(pages).toEqual(['/']);
    expect(warnings).toEqual([
      expect.stringContaining('Left out /private: Its status is 403.'),
      'Left out /typo (linked from /): Its status is 404.',
    ]);
  });
});

describe('what they hold', () => {
  test('the title, the head, the markup and the data, whatever their characters', async () => {
    const routes = [page('', { title: '</title>$&', resolve: { text: () => "</script>$'" } })];
    const { read } = await write({
      routerFor: (history) => createRouter({ routes, history, formatTitle: (title) => `${title}!` }),
      render: () => ({ markup: '<p>$`</p>', head: '<meta name="a">' }),
    });
    const html = read('index.html');
    expect(html).toContain('<title>&#60;/title&#62;$&#38;!</title>');
    expect(html).toContain('<meta name="a"></head>');
    expect(html).toContain('<div id="app"><p>$`</p></div><script type="module"');
    expect(JSON.parse(/"route-data">(.*?)<\/script>/.exec(html)[1]).routes[0].data).toEqual({ text: "</script>$'" });
  });

  test('a template needs no head or body, but an element for the markup', () => {
    const parts = { title: 'T', head: '<meta>', markup: 'M', data: '{}' };
    expect(new Template('<svg><title>Logo</title></svg><main id=root></main>').fill(parts)).toBe(
      '<title>T</title><meta><svg><title>Logo</title></svg><main id=root>M</main><script type="application/json" id="route-data">{}</script>',
    );
    expect(new Template('<title>A</title>').fill({ title: 'B', head: '<title>C</title>' })).toBe('<title>C</title>');
    expect(() => new Template('<p></p>').fill(parts)).toThrow('Add <div id="app"></div>');
  });

  test('redirects, also one that only adds a query, the 404 page and the sitemap', async () => {
    const withPage = (route, _, { router }) => 'page' in route.queryParams || router.parseUrl('/list?page=1');
    const routes = [
      { path: 'old', redirectTo: '/p/a&b?x=1&y=2' },
      page('list', { canActivate: [withPage] }),
      page('p/:id'),
      page('hidden'),
      page('**', { title: 'Missing' }),
    ];
    const render = ({ url }) => ({
      markup: url,
      head: url === '/hidden' ? '<meta name="robots" content="noindex">' : '',
    });
    const { read } = await write({ routes, render }, { base: '/shop', origin: 'https://example.com/' });

    expect(read('old/index.html')).toContain('content="0;url=/shop/p/a&#38;b?x=1&#38;y=2"></noscript>');
    expect(read('list/index.html')).toContain('<div id="app">/list?page=1</div>');
    expect(read('404.html')).toMatch(/<title>Missing<.*"app">\/404</s);
    expect(read('404.html')).not.toContain('route-data');
    expect(read('sitemap.xml').match(/(?<=<loc>)[^<]*/g)).toEqual([
      'https://example.com/shop/list',
      'https://example.com/shop/p/a&#38;b',
    ]);
  });

  test.for([
    ['a param takes /404', [page(':slug', { resolve: { post: fail('No such file') } }), page('**')], 'Rendered'],
    ['no route shows one', [home], 'Loading'],
    ['every URL redirects', [home, { path: '**', redirectTo: '' }], 'Loading'],
  ])('there is a 404 page where %s', async ([, routes, text]) => {
    expect((await write({ routes, render: () => 'Rendered' })).read('404.html')).toContain(text);
  });

  test('a large sitemap is split', () => {
    const paths = Array.from({ length: 50_001 }, (_, index) => `/${index}`);
    const files = sitemapFiles(paths, (path) => `https://example.com${path}`);
    expect([...files].map(([name, text]) => [name, text.split('<loc>').length - 1])).toEqual([
      ['sitemap-1.xml', 50_000],
      ['sitemap-2.xml', 1],
      ['sitemap.xml', 2],
    ]);
  });
});

describe('failures name the URL', () => {
  const missing = () => Promise.reject(notFound());
  test.for([
    ['a resolver', { resolve: { a: fail('Down') } }, 'Down'],
    ['a rate limit', { resolve: { a: fail('Slow down', 429) } }, 'Slow down'],
    ['a guard', { canActivate: [fail('Down')] }, 'Down'],
    ['a deferred value', { resolve: { a: deferred(fail('Late')) } }, 'Late'],
    ['lazy code', { component: undefined, loadComponent: fail('Gone') }, 'Gone'],
    ['data that cannot be sent', { resolve: { a: () => () => {} } }, 'function'],
  ])('%s', async ([, route, reason]) => {
    await expect(write({ routes: [home, page('p/:id', route)], render: onHome(linksTo('/p/1')) })).rejects.toThrow(
      new RegExp(`^Could not prerender /p/1 \\(linked from /\\): .*${reason}`),
    );
  });

  test.for([
    [{ routes: [page('a')], render: fail('Bad view') }, '/a: Bad view'],
    [{ routes: [page('a')], render: () => null }, '/a: "render" must give a string'],
    [{ routes: [page('a')], render: () => '<!--$!-->' }, '/a: React left a fallback'],
    [{ routes: [page('**')], render: fail('Bad view') }, 'the 404 page: Bad view'],
    [{ routes: [page(':id', { resolve: { missing } })], urls: ['/a'] }, '/a: Its status is 404'],
    [{ routes: [{ path: 'a', loadChildren: fail('Gone') }] }, 'the routes below /a: Gone'],
    [{ routes: [], params: { '/:id': [{}] } }, 'the params of /:id'],
    [{ routes: [], urls: '/a' }, 'must be an array'],
    [{ routes: [], urls: ['/a?b'] }, '"/a?b" is not a path'],
    [{}, 'must export "routes"'],
  ])('%#: %1', async ([entry, message]) => {
    await expect(write(entry)).rejects.toThrow(message);
  });

  test('a page that never comes', async () => {
    const routes = [page('a', { resolve: { a: deferred(() => new Promise(() => {})) } })];
    await expect(write({ routes }, { timeout: 1 })).rejects.toThrow('/a: It took more than 1 ms');
  });

  test('links without end', async () => {
    const routes = [page('day/:n')];
    const next = (count) => (router) =>
      linksTo(...Array.from({ length: count }, (_, index) => Number(router.url.slice(5)) * count + index + 1));
    await expect(write({ routes, urls: ['/day/0'], render: next(1) }, { maxDepth: 9 })).rejects.toThrow(
      'after 9 links in a row: /day/0 → /day/1 → /day/2 → … → /day/9 → /day/10.',
    );
    await expect(write({ routes, urls: ['/day/0'], render: next(3) }, { maxLinkedPages: 20 })).rejects.toThrow(
      'raise prerender.maxLinkedPages',
    );
    await expect(write({ routes: [home, anyPath], render: () => linksTo(`${'deeper'.repeat(9)}/x`) })).rejects.toThrow(
      'Does a relative link make it grow',
    );
  });

  test('lazy tables without end', async () => {
    const level = () => [{ path: 'a', loadChildren: level }];
    await expect(write({ routes: level() })).rejects.toThrow('nest without end');
  });

  test.for([
    { entry: '' },
    { origin: 'example.com' },
    { origin: 'https://a.example/b' },
    { exclude: '/a' },
    { concurrency: 0 },
  ])('the option %j', (options) => {
    expect(() => settingsOf({ entry: 'a', ...options })).toThrow(`prerender.${Object.keys(options)[0]} must be`);
  });
});

describe('the output folder', () => {
  const UNSAFE = ['/..', '/../up', '/a/./b', '/%2e%2E/up', '/..%2Fup', '/..%5Cup', '/a\\b', '/a%00', '/a%0Ab', '/.. '];
  test.for([...UNSAFE, '/\ud800', '/CON', '/a/nul.txt', `/${'é'.repeat(128)}`, '/abcdefg'.repeat(100)])(
    'nothing is written for %j',
    async (url) => {
      const root = makeFolder({ 'dist/index.html': INDEX_HTML });
      await expect(write({ routes: [anyPath], urls: [url] }, {}, root)).rejects.toThrow(
        /^Could not prerender \/.*(path segment|name of a file|longer than)/,
      );
      expect(filesIn(root)).toEqual(['dist/index.html']);
    },
  );

  test('nor for such a param or link', async () => {
    await expect(write({ routes: [page('p/:id')], params: { '/p/:id': [{ id: '../../up' }] } })).rejects.toThrow(
      'holds a slash',
    );
    await expect(write({ routes: [home, anyPath], render: onHome(linksTo('/..%2Fup')) })).rejects.toThrow(
      '/..%2Fup (linked from /)',
    );
  });

  test('a name is decoded once, and Windows refuses more', () => {
    expect(fileFor('/%252e%252e')).toBe('%2e%2e/index.html');
    expect(fileFor('/C:/a(side:b)', 'linux')).toBe('C:/a(side:b)/index.html');
    for (const path of ['/C:', '/a.', '/a%3F']) expect(() => fileFor(path, 'win32')).toThrow('Windows');
  });

  test.for(['a', 'a/index.html'])('a symbolic link at %s is not followed', async (link) => {
    const root = makeFolder({ 'dist/index.html': INDEX_HTML, 'outside/a/index.html': 'Mine' });
    if (link !== 'a') mkdirSync(join(root, 'dist/a'));
    symlinkSync(join(root, 'outside', link), join(root, 'dist', link));
    await expect(write({ routes: [page('a')] }, {}, root)).rejects.toThrow(/\/a: .*symbolic link/);
    expect(readFileSync(join(root, 'outside/a/index.html'), 'utf8')).toBe('Mine');
  });

  test.for([
    [['/app.js'], 'needs the folder app.js'],
    [['/kept'], 'would overwrite kept/index.html'],
    [['/kept/index.html'], 'would overwrite kept/index.html'],
    [['/a', '/a/index.html'], 'is also that of /a'],
    [['/', '/index.html'], 'is also that of /'],
  ])('%j overwrites nothing', async ([urls, message]) => {
    const root = makeFolder({ 'dist/index.html': INDEX_HTML, 'dist/app.js': 'Mine', 'dist/kept/index.html': 'Mine' });
    await expect(write({ routes: [home, anyPath], urls }, {}, root)).rejects.toThrow(message);
    for (const file of ['app.js', 'kept/index.html'])
      expect(readFileSync(join(root, 'dist', file), 'utf8')).toBe('Mine');
  });

  test("an earlier build's pages are replaced, and the app's own 404 page and sitemap are kept", async () => {
    const root = makeFolder({ 'dist/index.html': INDEX_HTML, 'dist/404.html': 'Mine', 'dist/sitemap.xml': 'Mine' });
    const build = (text) => write({ routes: [page('a')], render: () => text }, { origin: 'https://example.com' }, root);
    await build('First');
    writeFileSync(join(root, 'dist/index.html'), INDEX_HTML);
    const { read } = await build('Second');
    expect(read('a/index.html')).toContain('Second');
    expect([read('404.html'), read('sitemap.xml')]).toEqual(['Mine', 'Mine']);
  });
});
