import type { OutletTarget, OutletTargets } from '../api/target.js';
import { flatten } from '../match/walk.js';
import { routerError } from '../support/errors.js';
import { branchOf, branchOfGroup, toRoot, type Branch } from '../url/branch.js';
import { readEdit } from '../url/commands.js';
import { graft } from '../url/graft.js';
import { fillPattern } from './fill.js';
import type { ActiveRoute, TargetScope } from './scope.js';

type RouteBranch = Branch<ActiveRoute>;

/** Copies the named outlets of `from` into `to`, down the primary outlet for as long as both have the same route. */
export function carryOutlets(from: RouteBranch | undefined, to: RouteBranch | undefined): void {
  if (!from?.route || !to || from.route.routeConfig !== (to.route?.routeConfig ?? null)) return;
  for (const [name, child] of from.children) {
    if (name !== 'primary' && child.route) to.children.set(name, child);
  }
  const next = to.children.get('primary');
  if (next?.route) carryOutlets(from.children.get('primary'), next);
}

/**
 * Opens, changes and closes outlets by name, wherever the routes of `root` declare them. It returns those that it could
 * not find while a part of the table was unknown. `isFinal` says that all of it is known.
 */
export function placeOutlets(
  root: RouteBranch,
  outlets: OutletTargets,
  scope: TargetScope,
  isFinal = false,
): OutletTargets | undefined {
  let unplaced: OutletTargets | undefined;
  for (const [name, target] of Object.entries(outlets)) {
    if (target === undefined) continue;
    const content = target === null ? undefined : contentOf(target, scope);
    const mayLieDeeper = !isFinal && isPartlyKnown(root);
    const host = findHost(root, name, content, scope, mayLieDeeper);
    if (!content) host?.children.delete(name);
    else if (host) host.children.set(name, content);
    else if (mayLieDeeper) unplaced = { ...unplaced, [name]: target };
    else throw routerError('unknown-outlet', name);
  }
  return unplaced;
}

/** A link needs an href before a lazy table is loaded. The top of that table is the likeliest place for an outlet. */
export function guessOutlets(root: RouteBranch, outlets: OutletTargets, scope: TargetScope): void {
  let host = root;
  while (host.children.get('primary')?.route) host = host.children.get('primary')!;
  for (const [name, target] of Object.entries(outlets)) host.children.set(name, contentOf(target!, scope));
}

function contentOf(target: NonNullable<OutletTarget>, scope: TargetScope): RouteBranch {
  if (typeof target === 'string') {
    if (/[?#]/.test(target)) throw routerError('invalid-target', "an outlet's path with a query or a fragment");
    return branchOfGroup(scope.parseUrl(`/${target}`).root);
  }
  if (Array.isArray(target)) {
    const [first, ...rest] = target;
    const commands = typeof first === 'string' ? [...first.split('/').filter(Boolean), ...rest] : target;
    return graft(branchOf([]), 0, readEdit(commands)) as RouteBranch;
  }
  const { to, params = {}, outlets = {} } = target as Exclude<typeof target, readonly unknown[]>;
  if (typeof to !== 'string') throw routerError('invalid-target', 'an outlet without `to`');
  const content = branchOf<ActiveRoute>(fillPattern(scope.patternOf(to), params));
  for (const [name, inner] of Object.entries(outlets)) {
    if (inner) content.children.set(name, contentOf(inner, scope));
  }
  return content;
}

/** The branch and all below it, each before its children. */
export function branchesOf<Route>(branch: Branch<Route>): Branch<Route>[] {
  return [branch, ...[...branch.children.values()].flatMap(branchesOf)];
}

function isPartlyKnown(root: RouteBranch): boolean {
  return !root.route || flatten(root.route).some((route) => route.leftover);
}

/** Where several levels declare the name: one that has a route for the content, then one where it is open, then the deepest. */
export function findHost(
  root: RouteBranch,
  name: string,
  content: Branch | undefined,
  scope: Pick<TargetScope, 'levelOf' | 'childrenOf'>,
  mustFit: boolean,
): RouteBranch | undefined {
  const hosts = branchesOf(root).flatMap((branch) => {
    const routes = branch === root || branch.route ? scope.childrenOf(branch.route?.routeConfig ?? null) : undefined;
    const level = routes && scope.levelOf(routes);
    return level && (name === 'primary' || level.outlets.has(name)) ? [{ branch, level }] : [];
  });
  // Every level has a primary outlet. The one meant is the one that has named outlets beside it.
  if (name === 'primary') return (hosts.find(({ level }) => level.outlets.size > 1) ?? hosts[0])?.branch;

  const segments = (content && toRoot(content).children.primary?.segments) ?? [];
  const fitting = hosts.filter(({ level }) => level.candidates(segments, 0).some((entry) => entry.outlet === name));
  const best = (content && (fitting.length || mustFit) ? fitting : hosts).map(({ branch }) => branch);
  return best.findLast((branch) => isOpen(branch.children.get(name))) ?? best.at(-1);
}

function isOpen(branch: Branch | undefined): boolean {
  return branch !== undefined && toRoot(branch).hasChildren();
}
