import { afterEach, expect, test, vi } from 'vitest';
import { page, routerAt } from '../support/router.js';

const start = () => routerAt('/a', [page('a', 'A'), page('**', 'Rest')]);

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

test.for([
  'https://example.test/a?b=%E9#c',
  '//example.test',
  'mailto:help@example.test',
  'tel:+15550100',
  'my-app://open',
  '/a',
  'javascript.html',
  '?to=javascript:x',
])('the href %j stays as written, is never active and has nothing to preload', async (href) => {
  const router = await start();
  expect([router.href({ href }), router.isActive({ href }), await router.preload({ href })]).toEqual([
    href,
    false,
    undefined,
  ]);
});

test.for([
  'javascript:x()',
  'JaVaScRiPt:x()',
  '  javascript:x()',
  '\0\x1fjavascript:x()',
  'java\nscr\tipt\r:x()',
  'javascript://example.test/%0Ax()',
  'vbscript:x',
  'DATA:text/html,x',
  'http://[',
])('the href %j is refused', async (href) => {
  const router = await start();
  vi.stubGlobal('location', { assign: vi.fn() });
  expect(() => router.href({ href })).toThrow('unsafe-href');
  await expect(router.navigate({ href })).rejects.toThrow('unsafe-href');
  expect(location.assign).not.toHaveBeenCalled();
});

test.for([{ href: undefined }, { href: ['javascript:x()'] }, { href: '/a', to: '/a' }, { href: '/a', fragment: 'x' }])(
  '%j is no target',
  async (target) => {
    const router = await start();
    expect(() => router.href(target)).toThrow('invalid-target');
  },
);

test('navigate hands an href to the browser', async () => {
  const router = await start();
  vi.stubGlobal('location', { href: 'https://app.test/a', assign: vi.fn(), replace: vi.fn() });
  expect(await router.navigate({ href: 'https://example.test/1' })).toBe(false);
  await router.navigate(new URL('https://example.test/2'), { replaceUrl: true });
  expect([location.assign.mock.calls, location.replace.mock.calls, router.url]).toEqual([
    [['https://example.test/1']],
    [['https://example.test/2']],
    '/a',
  ]);
});

test('an href has no tree, and a server cannot follow it', async () => {
  const router = await start();
  expect(() => router.createUrlTree({ href: 'https://example.test' })).toThrow(/invalid-target.*no UrlTree/);
  await expect(router.navigate({ href: 'https://example.test' })).rejects.toThrow(/invalid-target.*on a server/);
});

test('a string with a scheme stays in the app, and warns once', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const router = await start();
  for (const target of ['/a:b', './a:b', '?q=a:b', 'a/b:c']) router.href(target);
  expect(warn).not.toHaveBeenCalled();
  await router.navigate('mailto:help@example.test');
  expect([router.url, router.href('mailto:help@example.test')]).toEqual(Array(2).fill('/mailto:help@example.test'));
  expect(warn.mock.calls).toEqual([['%s', expect.stringMatching(/scheme-in-target.*\{ href/)]]);
});
