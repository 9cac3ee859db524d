import { parseUrl, UrlSegment, UrlSegmentGroup, UrlTree } from 'espalier';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { awkwardText, check } from '../support/properties.js';
import { page, redirect, routerAt } from '../support/router.js';

const text = fc.oneof(awkwardText({ maxLength: 4 }), fc.string({ unit: 'binary', maxLength: 3 }));
const word = text.filter(Boolean);
const recordOf = (key, value, maxLength) => fc.array(fc.tuple(key, value), { maxLength }).map(Object.fromEntries);
const segment = fc.tuple(word, recordOf(text, text, 2)).map(([path, matrix]) => new UrlSegment(path, matrix));
const outletName = word.filter((name) => name !== 'primary');

function group(depth) {
  const segments = fc.array(segment, { minLength: 1, maxLength: 2 });
  const children = depth ? fc.oneof(fc.constant({}), outlets(depth - 1)) : fc.constant({});
  return fc.tuple(segments, children).map((parts) => new UrlSegmentGroup(...parts));
}

/** A group has children only where a named outlet branches off. */
function outlets(depth) {
  const named = fc.array(fc.tuple(outletName, group(depth)), { minLength: 1, maxLength: 2 });
  return fc
    .tuple(fc.option(group(depth)), named)
    .map(([primary, entries]) => Object.fromEntries(primary ? [['primary', primary], ...entries] : entries));
}

const tree = fc
  .tuple(
    fc.oneof(outlets(2), fc.record({ primary: group(2) }, { noNullPrototype: true })),
    recordOf(text, fc.oneof(text, fc.array(text, { minLength: 2, maxLength: 3 })), 3),
    fc.option(text),
  )
  .map(([children, query, fragment]) => new UrlTree(new UrlSegmentGroup([], children), query, fragment));

const anyString = fc.oneof(awkwardText({ maxLength: 30, size: 'max' }), fc.string({ unit: 'binary' }));

test('parse after serialize is the identity', () => {
  check(
    fc.property(tree, (original) => {
      expect(parseUrl(String(original))).toEqual(original);
    }),
    2000,
  );
});

test('any string is read, and what was read is stable', () => {
  check(
    fc.property(anyString, (url) => {
      const read = parseUrl(url);
      expect(parseUrl(String(read))).toEqual(read);
    }),
    20_000,
  );
});

test('no word of a path is dropped', () => {
  const grammar = fc.array(fc.constantFrom('/', '//', '(', ')', '/(', '(N:', '//N:', '(side:W', 'W', 'W'), {
    maxLength: 16,
    size: 'max',
  });
  check(
    fc.property(grammar, (pieces) => {
      const url = pieces.map((piece, index) => piece.replace('W', `w${index}_`).replace('N', `n${index}`)).join('');
      const words = (source) => (source.match(/w\d+_(?!n\d|:)/g) ?? []).sort();
      expect(words(String(parseUrl(url)))).toEqual(expect.arrayContaining(words(url)));
    }),
    10_000,
  );
});

test('no value leads off the site, and the address means what the views show', async () => {
  // Many of the values look like another site's address, which gets a warning.
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const router = await routerAt('/home', [
    redirect('to/:rest*', '/:rest'),
    redirect('back', ({ queryParams }) => queryParams.returnUrl),
    page('**', 'Any'),
  ]);
  const lead = fc.constantFrom('', '/', '//', '/\\', '\\\\', '/\t/', ' //', 'javascript:', 'https://', '/.//', '/(');
  const value = fc.tuple(lead, awkwardText(), fc.constantFrom('', 'evil.test')).map((parts) => parts.join(''));
  let navigations = 0;

  function expectOnSite(href) {
    const address = new URL(href, 'https://app.test/');
    expect(address.origin).toBe('https://app.test');
    if (href.isWellFormed()) expect(parseUrl(address.href.slice(address.origin.length))).toEqual(parseUrl(href));
  }

  await check(
    fc.asyncProperty(value, async (untrusted) => {
      const attempts = [
        () => router.navigateByUrl(untrusted),
        () => router.navigate(untrusted),
        () => router.navigate(['/', '', untrusted]),
        () => router.navigate({ to: '/:rest*', params: { rest: untrusted } }),
        () => router.navigate({ to: '/to/:rest*', params: { rest: untrusted } }),
        () => router.navigate(['/back'], { queryParams: { returnUrl: untrusted } }),
        () => router.navigateByUrl('/x', { browserUrl: untrusted }),
      ];
      for (const attempt of attempts) {
        await attempt().then(
          () => navigations++,
          (error) => expect(error.name).toBe('RouterError'),
        );
        expectOnSite(router.url);
        expectOnSite(router.history.entry.url);
      }
    }),
    1500,
  );
  expect(navigations).toBeGreaterThan(7000);
});
