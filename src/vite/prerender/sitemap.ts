import { escapeMarkup, type Tag } from './html.js';

/** The most that the protocol allows in one file. */
const MAX_URLS = 50_000;

export function asksNotToBeIndexed(tags: readonly Tag[]): boolean {
  return tags.some(
    ({ name, attributes }) =>
      name === 'meta' &&
      attributes.get('name')?.toLowerCase() === 'robots' &&
      /\b(?:noindex|none)\b/i.test(attributes.get('content') ?? ''),
  );
}

/** The text of sitemap.xml by its name. For a large site that is an index, and its parts come with it. */
export function sitemapFiles(paths: readonly string[], addressOf: (path: string) => string): Map<string, string> {
  const addresses = paths.toSorted().map(addressOf);
  if (addresses.length <= MAX_URLS) return new Map([['sitemap.xml', list('urlset', 'url', addresses)]]);

  const files = new Map<string, string>();
  for (let start = 0; start < addresses.length; start += MAX_URLS) {
    files.set(`sitemap-${files.size + 1}.xml`, list('urlset', 'url', addresses.slice(start, start + MAX_URLS)));
  }
  const parts = [...files.keys()].map((file) => addressOf(`/${file}`));
  return files.set('sitemap.xml', list('sitemapindex', 'sitemap', parts));
}

function list(outer: string, inner: string, addresses: readonly string[]): string {
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<${outer} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">`,
    ...addresses.map((address) => `  <${inner}><loc>${escapeMarkup(address)}</loc></${inner}>`),
    `</${outer}>`,
  ].join('\n');
}
