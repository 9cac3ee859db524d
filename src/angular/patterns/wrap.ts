import type { Route, Routes, UrlMatcher } from '@angular/router';
import { warnIfMisleading } from '../../match/misleading.js';
import { validateInDevelopment } from '../../match/validate.js';
import { routerError } from '../../support/errors.js';
import { sameItems } from '../../support/records.js';
import { inPlaceOf, originalOf, withoutHelpers } from '../originals.js';
import { causesNeedlessVisits, EmptyPath, isNeedlessVisit } from './empty.js';
import { wrapLoader } from './lazy.js';
import type { PatternMatcher } from './matcher.js';
import { wrapRedirect } from './redirect.js';
import { WrapContext } from './wrap-context.js';

/**
 * Makes Espalier's path patterns work on Angular's router, also in lazy children and in redirects. The table is not
 * changed, and is itself the result if it has nothing to wrap. The result keeps the table's type, for typed links.
 */
export function withPatterns<const Table extends Routes>(routes: Table): Table {
  return wrapTable(routes, undefined) as Table;
}

function wrapTable(routes: Routes, parent: WrapContext | undefined): Routes {
  if (!Array.isArray(routes)) {
    const problem = 'its routes are not an array. If they are imported, check for an import cycle.';
    throw routerError('invalid-route', parent?.fullPath ?? '/', problem);
  }
  const needlesslyVisited = new Set<string | undefined>();
  const wrapped = withoutHelpers(routes).flatMap((route) => {
    // Angular has its own error for an entry that is no route.
    if (!route || Array.isArray(route)) return [route];
    const context = new WrapContext(originalOf(route), parent, needlesslyVisited.has(route.outlet));
    if (causesNeedlessVisits(context)) needlesslyVisited.add(route.outlet);
    return wrapRoute(context);
  });
  return sameItems(wrapped, routes) ? routes : wrapped;
}

/** The route, and the helpers that must stand around it. */
function wrapRoute(context: WrapContext): Route[] {
  checkRoute(context);
  const { route } = context;
  const changes: Route = {};
  const redirectTo = wrapRedirect(context);
  if (redirectTo) changes.redirectTo = redirectTo;
  const children = route.children && wrapTable(route.children, context);
  if (children && children !== route.children) changes.children = children;
  if (route.loadChildren) changes.loadChildren = wrapLoader(route.loadChildren, (routes) => wrapTable(routes, context));
  if (context.isWatched) changes.canMatch = [...(route.canMatch ?? []), context.watcher()];

  if (context.matcher) return withMatcher({ ...route, ...changes }, context, context.matcher);
  return [Object.keys(changes).length ? { ...route, ...changes } : route];
}

function withMatcher({ path, ...route }: Route, context: WrapContext, matcher: PatternMatcher): Route[] {
  const { canBeEmpty, isFixed, hasWildcard } = context.pattern!;
  const empty = canBeEmpty ? new EmptyPath(context) : undefined;
  route.matcher = inPlaceOf<UrlMatcher>({ path: path! }, (segments, group, copy) => {
    empty?.noteCopy(segments, copy);
    return isNeedlessVisit(segments) ? null : matcher.match(segments, group, copy);
  });
  const leadsOn = (route.children ?? route.loadChildren ?? route.redirectTo) !== undefined;
  const hasChoice = leadsOn && !isFixed && !hasWildcard && route.pathMatch !== 'full';
  return [...(empty?.helpers() ?? []), route, ...(hasChoice ? [matcher.retryRoute(route)] : [])];
}

const CORE_ONLY = {
  parseParams: 'Constrain the path, as in :id(\\d+), and give the input a transform.',
  parseQuery: 'Give the input a transform.',
  pendingComponent: 'Show it while router.currentNavigation() is set.',
};

function checkRoute(context: WrapContext): void {
  const { route, fullPath } = context;
  if (context.matcher) checkPatternRoute(context);
  else if (context.pattern) warnIfMisleading(route.path!);
  for (const [key, remedy] of Object.entries(CORE_ONLY)) {
    if (key in route) throw routerError('invalid-route', fullPath, `Angular's router has no ${key}. ${remedy}`);
  }
}

/** Angular checks most of this too, but its errors could not name the route once a matcher replaces the path. */
function checkPatternRoute({ route, parent, fullPath, pattern }: WrapContext): void {
  const { component, loadComponent, redirectTo, children, loadChildren } = route;
  const content = { component, loadComponent, redirectTo, children: children && [], loadChildren };
  validateInDevelopment([{ path: pattern!.path, ...(content as object) }], parent?.fullPath);
  if (Object.values(content).every((value) => value === undefined)) {
    const problem = `Angular's router needs one of ${Object.keys(content).join(', ')}. If it is imported, check for an import cycle.`;
    throw routerError('invalid-route', fullPath, problem);
  }
}
