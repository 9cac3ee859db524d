import type { LooseTarget, ObjectTarget, OutletTargets, TargetOptions } from '../api/target.js';
import { primaryChain } from '../match/walk.js';
import { routerError } from '../support/errors.js';
import { EMPTY } from '../support/records.js';
import { warnInDevelopment } from '../support/warnings.js';
import { branchOfGroup, branchOfRoute, toRoot, type Branch } from '../url/branch.js';
import { readCommands, type Command, type Edit, type Move } from '../url/commands.js';
import { applyMove } from '../url/graft.js';
import { checkPath } from '../url/limits.js';
import { hasNamedOutlets, plainRoot, UrlTree, type UrlSegmentGroup } from '../url/tree.js';
import { combineQuery, type QueryInput, type QueryParamsHandling } from '../url/values.js';
import { fillPattern } from './fill.js';
import { carryOutlets, guessOutlets, placeOutlets } from './outlets.js';
import { changeParams } from './params.js';
import type { ActiveRoute, Origin, OriginPart, TargetScope } from './scope.js';

export interface TargetContext {
  readonly scope: TargetScope;
  /** The only way to the origin. A link notes what is read, and keeps its href until that changes. */
  readonly readOrigin: (part: OriginPart) => Origin;
  readonly relativeTo?: ActiveRoute | undefined;
  readonly defaultQueryParamsHandling?: QueryParamsHandling | undefined;
  /** Takes the outlets that a lazy table or a redirect hides. Without it, their place is guessed. */
  readonly onUnplaced?: (outlets: OutletTargets) => void;
  /** Leave out the open outlets that a target with `to` would keep. */
  readonly dropsOpenOutlets?: boolean;
}

const OBJECT_KEYS = ['to', 'from', 'params', 'queryParams', 'fragment', 'outlets'];

export function resolveTarget(target: LooseTarget, options: TargetOptions, context: TargetContext): UrlTree {
  warnInDevelopment('unfilled-param', target);
  const tree = treeOf(target, options, context);
  checkPath(tree.root);
  return tree;
}

/** Whether the target changes the URL that is there, and does not say a path of its own. */
export function isAmendment(target: LooseTarget): boolean {
  if (typeof target === 'string') return /^(?:[?#]|$)/.test(target);
  if (Array.isArray(target)) return !target.length;
  return !(target instanceof UrlTree) && (target as ObjectTarget | undefined)?.to === undefined;
}

function treeOf(target: LooseTarget, options: TargetOptions, context: TargetContext): UrlTree {
  if (target instanceof UrlTree) return target;
  if (typeof target === 'string') return treeOfText(target, options, context);
  if (Array.isArray(target)) return complete(pathOfCommands(target, context), undefined, undefined, options, context);
  if (typeof target !== 'object' || !target) {
    throw routerError(
      'invalid-target',
      target === null || target === undefined ? String(target) : `a ${typeof target}`,
    );
  }

  const object = target as ObjectTarget;
  for (const key in object) {
    if (!OBJECT_KEYS.includes(key)) throw routerError('invalid-target', `an object with the key \`${key}\``);
  }
  const { to, queryParams, fragment } = object;
  if (to !== undefined) return complete(pathOfPage(to, object, context), queryParams, fragment, options, context);
  const keeping: TargetOptions = {
    ...options,
    queryParamsHandling: options.queryParamsHandling ?? 'merge',
    preserveFragment: options.preserveFragment ?? (fragment === undefined && options.fragment === undefined),
  };
  return complete(amendedPath(object, context), queryParams, fragment, keeping, context);
}

/** Adds the query and fragment: the target's own, those in `options`, and those of the present URL if asked. */
function complete(
  root: UrlSegmentGroup,
  ownQuery: QueryInput | undefined,
  ownFragment: string | null | undefined,
  options: TargetOptions,
  { readOrigin, defaultQueryParamsHandling }: TargetContext,
): UrlTree {
  const query =
    ownQuery && options.queryParams ? { ...ownQuery, ...options.queryParams } : (ownQuery ?? options.queryParams);
  const fragment = options.preserveFragment
    ? readOrigin('all').tree.fragment
    : (options.fragment ?? ownFragment ?? null);
  const handling = options.queryParamsHandling ?? defaultQueryParamsHandling;
  const present = handling === 'merge' || handling === 'preserve' ? readOrigin('all').tree.queryParams : EMPTY;
  return new UrlTree(root, combineQuery(present, query, handling), fragment === null ? null : String(fragment));
}

function treeOfText(text: string, options: TargetOptions, context: TargetContext): UrlTree {
  const { scope, readOrigin } = context;
  warnInDevelopment('scheme-in-target', text);
  const dots = /^(?:\.\.?(?:\/+|(?=[?#]|$)))*/.exec(text)![0];
  const { root, queryParams, fragment } = scope.parseUrl(text.startsWith('/') ? text : `/${text.slice(dots.length)}`);
  const ownQuery = queryParams === EMPTY ? undefined : queryParams;
  if (text.startsWith('/')) return complete(root, ownQuery, fragment, options, context);
  if (isAmendment(text)) {
    const { tree } = readOrigin('all');
    return complete(tree.root, text.startsWith('?') ? ownQuery : tree.queryParams, fragment, options, context);
  }

  const onlyPath = Object.keys(root.children).join() === 'primary' && root.children.primary;
  const move = { absolute: false, up: dots.split('..').length - 1, edit: editOf(onlyPath || root) };
  return complete(pathAfter(move, context, dots !== ''), ownQuery, fragment, options, context);
}

function editOf(group: UrlSegmentGroup): Edit {
  if (!group.hasChildren()) return { segments: group.segments };
  const outlets = new Map(Object.entries(group.children).map(([name, child]) => [name, editOf(child)]));
  return { segments: group.segments, outlets };
}

function pathOfCommands(commands: readonly Command[], context: TargetContext): UrlSegmentGroup {
  return commands.length ? pathAfter(readCommands(commands), context) : context.readOrigin('all').tree.root;
}

/** With no route to be relative to, a move starts from the root, or from the page's own route if `isFromPage`. */
function pathAfter(move: Move, { readOrigin, relativeTo }: TargetContext, isFromPage = false): UrlSegmentGroup {
  const keepsOldSegments = move.edit.outlets || move.edit.matrix;
  const { root } = readOrigin(keepsOldSegments ? 'all' : move.absolute ? 'outlets' : relativeTo ? 'lineage' : 'all');
  return applyMove(relativeTo ?? (isFromPage ? primaryChain(root).at(-1)! : root), move);
}

function pathOfPage(to: string, { params = EMPTY, outlets }: ObjectTarget, context: TargetContext): UrlSegmentGroup {
  const { scope } = context;
  // Where an outlet goes depends on the lazy tables that have loaded by now.
  const origin = context.readOrigin(outlets ? 'all' : 'outlets');
  if (typeof to !== 'string') throw routerError('invalid-target', 'an object whose `to` is not a string');
  const path = plainRoot(fillPattern(scope.patternOf(to), params));
  const carries = !context.dropsOpenOutlets && hasNamedOutlets(origin.tree.root);
  if (!carries && !outlets) return path;

  const sketched = scope.sketch(new UrlTree(path));
  const root: Branch<ActiveRoute> = sketched ? branchOfRoute(sketched) : branchOfGroup(path);
  if (carries) carryOutlets(branchOfRoute(origin.root), root);
  return applyOutletTargets(root, outlets, context);
}

function amendedPath({ params, outlets }: ObjectTarget, context: TargetContext): UrlSegmentGroup {
  const origin = context.readOrigin('all');
  if (!params && !outlets) return origin.tree.root;
  const root = branchOfRoute(origin.root);
  if (params) changeParams(root, params, context.scope, context.relativeTo);
  return applyOutletTargets(root, outlets, context);
}

function applyOutletTargets(
  root: Branch<ActiveRoute>,
  outlets: OutletTargets | undefined,
  { scope, onUnplaced }: TargetContext,
): UrlSegmentGroup {
  const unplaced = outlets && placeOutlets(root, outlets, scope);
  if (unplaced && onUnplaced) onUnplaced(unplaced);
  else if (unplaced) guessOutlets(root, unplaced, scope);
  return toRoot(root);
}
