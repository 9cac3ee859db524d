import type { HrefTarget } from '../api/target.js';
import { routerError } from '../support/errors.js';
import { readAddress } from '../support/address.js';

/** An object with other keys beside `href` is none, and is refused like any target with an unknown key. */
export function isHrefTarget(target: unknown): target is HrefTarget {
  return typeof (target as Partial<HrefTarget> | undefined)?.href === 'string' && Object.keys(target!).length < 2;
}

/** The browser's own parser reads the scheme, so no case, space or control character can disguise it. */
export function safeHref({ href }: HrefTarget): string {
  const url = readAddress(href, 'https://base.invalid');
  if (!url || /^(?:javascript|vbscript|data):/.test(url.protocol)) throw routerError('unsafe-href', href);
  return href;
}
