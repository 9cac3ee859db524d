import { encodeFragment, encodeQuery, encodeSegment } from './encoding.js';
import type { Outlets, QueryParams, UrlSegment, UrlSegmentGroup, UrlTree } from './tree.js';

/** The result starts with exactly one slash, whatever the tree holds, so it can never lead off the site. */
export function serializeUrl({ root, queryParams, fragment }: UrlTree): string {
  const hash = fragment === null ? '' : `#${encodeFragment(fragment)}`;
  return serializePath(root.children) + serializeQuery(queryParams) + hash;
}

export function serializeSegment({ path, parameters }: UrlSegment): string {
  let text = encodeSegment(path);
  for (const key in parameters) text += `;${encodeSegment(key)}=${encodeSegment(parameters[key]!)}`;
  return text;
}

function serializePath(outlets: Outlets): string {
  const { primary } = outlets;
  const path = primary ? serializeGroup(primary) : '';
  const named = serializeNamed(outlets);
  if (named) return `${path || '/'}(${named})`;
  // An empty segment is written only here, at the very end, where its slash cannot change the meaning.
  return !path || (primary!.segments.at(-1)?.path === '' && !primary!.hasChildren()) ? `${path}/` : path;
}

/** Each piece comes with the slash before it. */
function serializeGroup({ segments, children }: UrlSegmentGroup): string {
  let text = '';
  for (const segment of segments) {
    if (segment.path) text += `/${serializeSegment(segment)}`;
  }
  const primary = children.primary ? serializeGroup(children.primary) : '';
  const named = serializeNamed(children);
  if (!named) return text + primary;
  // In parentheses, a colon in the first segment would end an outlet's name.
  const unnamed = primary.slice(1).replace(/^[^/;]+/, escapeColons);
  return `${text}/(${unnamed && `${unnamed}//`}${named})`;
}

function serializeNamed(outlets: Outlets): string {
  let text = '';
  for (const name in outlets) {
    if (name === 'primary') continue;
    const content = serializeGroup(outlets[name]!).replace(/^\/(?!\()/, '');
    if (content) text += `${text && '//'}${escapeColons(encodeSegment(name))}:${content}`;
  }
  return text;
}

function escapeColons(text: string): string {
  return text.replaceAll(':', '%3A');
}

function serializeQuery(queryParams: QueryParams): string {
  let text = '';
  for (const key in queryParams) {
    const values = queryParams[key]!;
    for (const value of typeof values === 'string' ? [values] : values) {
      text += `${text ? '&' : '?'}${encodeQuery(key)}=${encodeQuery(value)}`;
    }
  }
  return text;
}
