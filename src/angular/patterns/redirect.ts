// Angular fills `:name` in a redirect with exactly one segment. A redirect that needs more than that is replaced by a
// function, in which the core works out the destination.

import { inject } from '@angular/core';
import * as ng from '@angular/router';
import { extendTrail, resolveRedirect } from '../../match/redirect.js';
import { RouteMatch } from '../../match/route-match.js';
import { routerError } from '../../support/errors.js';
import { checkPath } from '../../url/limits.js';
import { plainRoot, UrlSegment, UrlTree } from '../../url/tree.js';
import { inPlaceOf } from '../originals.js';
import { fromAngularTree, toAngularTree } from '../trees.js';
import { mapResult } from './async.js';
import type { WrapContext } from './wrap-context.js';

type RedirectSnapshot = Parameters<ng.RedirectFunction>[0];

const PARAM = /(?:^|[/({=:]):([^/?#&;*+(){}]+)/g;
const NEW_SPELLING = /[{\\]:|(?:^|\/):[^/?#]+(?:[*+]|\?(?=[/?#]|$))/;

/** The function to use in place of the route's `redirectTo`. Undefined if Angular can handle the redirect itself. */
export function wrapRedirect(context: WrapContext): ng.RedirectFunction | undefined {
  const { redirectTo, queryParamsHandling, preserveFragment } = context.route;
  if (redirectTo === undefined) return undefined;
  const template = typeof redirectTo === 'string' ? redirectTo : undefined;
  const owners = [...(template ?? '').matchAll(PARAM)].flatMap(([, name]) => context.ownerOf(name!) ?? []);
  const setsQueryOrFragment = queryParamsHandling !== undefined || preserveFragment !== undefined;
  const usesPatterns = [context, ...owners].some((each) => each.matcher) || NEW_SPELLING.test(template ?? '');
  if (!usesPatterns && !setsQueryOrFragment) return undefined;

  if (template === undefined) context.parent?.watchLineage();
  else checkKeepsQuery(context, template);
  for (const owner of owners) if (owner !== context) owner.isWatched = true;
  return inPlaceOf<ng.RedirectFunction>({ redirectTo }, (snapshot) => {
    const router = inject(ng.Router);
    const destination = typeof redirectTo === 'string' ? redirectTo : redirectTo(snapshot);
    return mapResult(destination, (result) => fill(context, result, snapshot, router));
  });
}

function checkKeepsQuery({ route, fullPath }: WrapContext, destination: string): void {
  const { queryParamsHandling = 'preserve', preserveFragment = true } = route;
  if (destination.startsWith('/') || (queryParamsHandling === 'preserve' && preserveFragment)) return;
  throw routerError(
    'invalid-route',
    fullPath,
    `on Angular's router a relative redirect cannot change the query or the fragment. Start redirectTo with "/".`,
  );
}

function fill(
  context: WrapContext,
  destination: string | ng.UrlTree,
  snapshot: RedirectSnapshot,
  router: ng.Router,
): string | ng.UrlTree {
  if (typeof destination === 'string') checkKeepsQuery(context, destination);
  // Angular's own params are the fallback for ancestors that have no watcher, such as those with a custom matcher.
  const top = new RouteMatch(null, null, [], [0]);
  top.posParams = Object.fromEntries(
    Object.entries(snapshot.params).map(([name, text]) => [name, new UrlSegment(text)]),
  );

  const { isLocal, tree } = resolveRedirect(
    context.matchOf(context.takenFrom(snapshot.url), router, top),
    destination instanceof ng.UrlTree ? fromAngularTree(destination) : destination,
    new UrlTree(plainRoot([]), snapshot.queryParams, snapshot.fragment),
  );
  checkPath(tree.root);
  const filled = toAngularTree(tree);
  if (!isLocal) {
    countRedirect(router, String(tree));
    return filled;
  }
  const segments = filled.root.children['primary']?.segments ?? [];
  return context.matcher ? context.matcher.templateFor(snapshot.url, segments) : segments.join('/');
}

const trails = /* @__PURE__ */ new WeakMap<ng.Router, { readonly id: number | undefined; readonly urls: string[] }>();

/** Throws on a redirect loop. Angular 20 detects loops only among string redirects, and ours are functions. */
function countRedirect(router: ng.Router, url: string): void {
  const id = router.getCurrentNavigation()?.id;
  const last = trails.get(router);
  trails.set(router, { id, urls: extendTrail(last && last.id === id ? last.urls : [], url) });
}
