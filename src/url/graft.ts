import { routerError } from '../support/errors.js';
import { branchAt, branchOf, branchOfRoute, toRoot, type Branch, type RouteNode } from './branch.js';
import type { Edit, Move } from './commands.js';
import { sameSegment, UrlSegment, type UrlSegmentGroup } from './tree.js';

/** The path that `move` leads to from the route `from`. */
export function applyMove<Route extends RouteNode<Route>>(from: Route, { absolute, up, edit }: Move): UrlSegmentGroup {
  let top = from;
  while (top.parent) top = top.parent;
  const root = branchOfRoute(top);
  if (absolute && edit.matrix) throw routerError('invalid-commands', 'matrix');
  if (absolute || from === top) return toRoot(graft(root, 0, edit));

  // Leading matrix params go on the segment before the place where a path would start.
  let kept = from.url.length - up - (edit.matrix ? 1 : 0);
  while (kept < 0) {
    if (!from.parent) throw routerError('invalid-commands', up ? 'above' : 'matrix');
    from = from.parent;
    kept += from.url.length;
  }
  const start = branchAt(root, from)!;
  Object.assign(start, graft(start, kept, edit));
  return toRoot(root);
}

/**
 * Writes `edit` over `branch`, after its first `kept` segments. As long as the edit repeats the existing segments, the
 * outlets along them stay open. From the point where the edit differs or ends, the old path is dropped.
 */
export function graft(branch: Branch, kept: number, edit: Edit): Branch {
  const { segments: old } = branch;
  if (edit.matrix && old[kept]) {
    const changed = new UrlSegment(old[kept].path, edit.matrix);
    return editOutlets([...old.slice(0, kept), changed, ...edit.segments], new Map(), edit.outlets);
  }
  if (edit.matrix && !branch.children.size) throw routerError('invalid-commands', 'matrix');

  let end = kept;
  for (const segment of edit.segments) {
    if (end === old.length || !sameSegment(old[end]!, segment)) break;
    end++;
  }
  const shared = old.slice(0, end);
  const unwritten = edit.segments.slice(end - kept);

  if (unwritten.length || edit.matrix) {
    return end < old.length || !branch.children.size
      ? editOutlets([...shared, ...unwritten], new Map(), edit.outlets)
      : editOutlets(shared, branch.children, new Map([['primary', { ...edit, segments: unwritten }]]));
  }
  if (!edit.outlets) return branchOf(shared);
  const open = end < old.length ? new Map([['primary', branchOf(old.slice(end), branch.children)]]) : branch.children;
  return editOutlets(shared, open, edit.outlets);
}

function editOutlets(segments: readonly UrlSegment[], open: Branch['children'], edits: Edit['outlets']): Branch {
  if (!edits) return branchOf(segments, open);

  // An only child with an empty path is not seen in the URL, so named outlets are looked for inside it.
  const onlyChild = open.size === 1 ? open.get('primary') : undefined;
  if (onlyChild?.segments.length === 0 && [...edits.keys()].some((name) => name !== 'primary')) {
    return editOutlets(segments, onlyChild.children, edits);
  }

  const children: Branch['children'] = new Map();
  for (const [name, edit] of edits) {
    if (edit) children.set(name, graft(open.get(name) ?? branchOf([]), 0, edit));
  }
  for (const [name, child] of open) {
    if (!edits.has(name)) children.set(name, child);
  }
  return branchOf(segments, children);
}
