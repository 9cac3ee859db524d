import { decode } from '../url/encoding.js';

/** What stands before every URL of an app whose base has this path: no file name, and no slash at the end. */
export function prefixOfBase(basePath: string): string {
  return basePath.replace(/\/(?:[^/]*\.html?)?$/, '').replace(/^\/+/, '/');
}

/** The app's part of a path, or null if the path is outside the base. It does not matter which characters are escaped. */
export function pathBelow(prefix: string, path: string, ignoresCase = false): string | null {
  const start = path.split('/', prefix.split('/').length).join('/');
  const meaningOf = (text: string): string => (ignoresCase ? decode(text).toLowerCase() : decode(text));
  return meaningOf(start) === meaningOf(prefix) ? path.slice(start.length) || '/' : null;
}
