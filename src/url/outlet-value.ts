// The content of an outlet as the value of a query key: `inbox=board/7;view=cards`.

import { branchOfGroup, toRoot, type Branch } from './branch.js';
import { decode } from './encoding.js';
import { checkPath } from './limits.js';
import { parseOutlets } from './parse-path.js';
import { UrlTree, type UrlSegmentGroup } from './tree.js';

/** The escapes that keep a character from being read as grammar: % ( ) / : ; = */
const NEEDED_ESCAPE = /(%(?:2[589F]|3[ABD]))/;

/** Reads the value as a path, so "?" and "#" are text. Nothing for one that is empty, or that no URL can hold. */
export function readOutletValue(value: string): Branch<never> | undefined {
  try {
    const root = toRoot(parseOutlets(value));
    return checkPath(root) ? branchOfGroup(root) : undefined;
  } catch {
    return undefined;
  }
}

/** The query escapes the value once more, so it keeps only the escapes without which it would read back otherwise. */
export function writeOutletValue(content: Branch): string {
  const path = pathOf(toRoot(content));
  const plain = decode(path);
  const read = plain === path ? content : readOutletValue(plain);
  if (read && pathOf(toRoot(read)) === path) return plain;
  return path
    .split(NEEDED_ESCAPE)
    .map((piece, index) => (index % 2 ? piece : decode(piece)))
    .join('');
}

function pathOf(root: UrlSegmentGroup): string {
  return String(new UrlTree(root)).slice(1);
}

/** Takes the needless escapes of "/", ";" and "=" out of the values of these keys. */
export function unescapeValues(url: string, keys: readonly string[]): string {
  return url.replace(/\?[^#]*|#.*/gs, (part) =>
    part.startsWith('#')
      ? part
      : part.replace(/([?&])([^=&]*)=([^&]*)/g, (pair, mark: string, key: string, value: string) =>
          keys.includes(decode(key)) ? `${mark}${key}=${value.replace(/%(?:2F|3[BD])/gi, decode)}` : pair,
        ),
  );
}
