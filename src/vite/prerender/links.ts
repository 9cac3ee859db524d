import { readAddress } from '../../support/address.js';
import type { Tag } from './html.js';

/** Where the links of the page at `address` lead, but for those that ask the router to stay out. */
export function linksIn(tags: readonly Tag[], address: string): URL[] {
  const declared = tags.find(({ name, attributes }) => name === 'base' && attributes.has('href'));
  const base = readAddress(declared?.attributes.get('href') ?? '', address)?.href ?? address;
  return tags.flatMap(({ name, attributes }) => {
    const href = attributes.get('href');
    if ((name !== 'a' && name !== 'area') || href === undefined) return [];
    if (attributes.has('download') || /\bexternal\b/i.test(attributes.get('rel') ?? '')) return [];
    return readAddress(href, base) ?? [];
  });
}
