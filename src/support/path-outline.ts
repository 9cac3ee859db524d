/** A route's path in segments. Each constraint is cut out, and "()" marks its place. */
export interface PathOutline {
  readonly segments: string[];
  readonly constraints: string[];
}

/** As in URLPattern, an escaped slash still ends a segment. A backslash with nothing after it is text. */
const SEGMENT = /(?:\\[^/]|[^\\/]|\\$)+/g;

/**
 * A constraint may hold slashes, brackets and braces of its own, so it is set aside before the path is split. Gives
 * nothing if one is never closed.
 */
export function outlineOfPath(path: string): PathOutline | undefined {
  const constraints: string[] = [];
  let outline = '';
  let constraint = '';
  let depth = 0;
  for (const [token] of path.matchAll(/\\.|\[(?:\\.|[^\]\\])*\]|./gs)) {
    if (token === '(') depth++;
    if (!depth) outline += token;
    else constraint += token;
    if (token === ')' && depth && --depth === 0) {
      constraints.push(constraint.slice(1, -1));
      constraint = '';
      outline += '()';
    }
  }
  return depth ? undefined : { segments: outline.match(SEGMENT) ?? [], constraints };
}
