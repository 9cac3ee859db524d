// A page's `path` is the router's URL for it, with no base and no query. Its address is what a browser shows.

import { pathBelow, prefixOfBase } from '../../history/base.js';
import { decode } from '../../url/encoding.js';
import type { Settings } from './options.js';

/** Stands in for a site whose origin is not given. No link can be meant for it. */
const UNKNOWN_ORIGIN = 'http://site.invalid';

export class Addresses {
  /** The base, with no slash at its end. */
  readonly prefix: string;
  readonly #origin: string;

  constructor({ origin = UNKNOWN_ORIGIN, base }: Settings, viteBase: string) {
    this.#origin = origin;
    this.prefix = prefixOfBase(new URL(base ?? viteBase, origin).pathname);
  }

  of(path: string): string {
    return this.#origin + this.prefix + path;
  }

  /** Nothing if the address is on another site or outside the base. */
  pathAt(address: URL): string | undefined {
    const isSameSite = `${address.protocol}//${address.host}` === this.#origin;
    return (isSameSite && pathBelow(this.prefix, address.pathname)) || undefined;
  }
}

export function withoutQuery(url: string): string {
  return url.replace(/[?#].*/s, '');
}

/** `(side:notes)` in the router's own spelling, in which parentheses that are text are escaped. */
export function hasNamedOutlet(path: string): boolean {
  return path.includes('(');
}

export function isExcluded(path: string, exclude: Settings['exclude']): boolean {
  return exclude.some((rule) =>
    typeof rule === 'string'
      ? pathBelow(rule.replace(/\/$/, ''), path.replace(/[;(].*/s, '')) !== null
      : decode(path).search(rule) >= 0,
  );
}
