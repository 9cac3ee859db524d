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
import type { Place } from './place.js';

type Snapshot = Parameters<ng.RedirectFunction>[0];

const PARAM = /(?<=^|[/({=:]):([^/?#&;*+(){}]+)/g;
const NEW_SPELLING = /\{:|(?:^|\/):[^/?#]+(?:[*+]|\?(?=[/?#]|$))/;

/** The function to use in place of the route's `redirectTo`. Undefined if Angular can handle the redirect itself. */
export function wrapRedirect(place: Place): ng.RedirectFunction | undefined {
  const { redirectTo, queryParamsHandling, preserveFragment } = place.route;
  if (redirectTo === undefined) return undefined;
  const template = typeof redirectTo === 'string' ? redirectTo : undefined;
  const owners = [...(template ?? '').matchAll(PARAM)].flatMap(([, name]) => place.ownerOf(name!) ?? []);
  const setsQueryOrFragment = queryParamsHandling !== undefined || preserveFragment !== undefined;
  const usesPatterns = [place, ...owners].some((each) => each.matcher) || NEW_SPELLING.test(template ?? '');
  if (!usesPatterns && !setsQueryOrFragment) return undefined;

  if (template === undefined) place.parent?.watchLineage();
  else checkKeepsQuery(place, template);
  for (const owner of owners) if (owner !== place) owner.isWatched = true;
  return inPlaceOf<ng.RedirectFunction>({ redirectTo }, (snapshot) => {
    const router = inject(ng.Router);
    const destination = typeof redirectTo === 'string' ? redirectTo : redirectTo(snapshot);
    return mapResult(destination, (result) => fill(place, result, snapshot, router));
  });
}

function checkKeepsQuery({ route, fullPath }: Place, destination: string): void {
  const { queryParamsHandling = 'preserve', preserveFragment = true } = route;
  if (destination.startsWith('/') || (queryParamsHandling === 'preserve' && preserveFragment)) return;
  throw routerError(
    'invalid-route',
    fullPath,
    `on Angular's router a relative redirect cannot change the query or the fragment. Start redirectTo with "/".`,
  );
}

function fill(
  place: Place,
  destination: string | ng.UrlTree,
  snapshot: Snapshot,
  router: ng.Router,
): string | ng.UrlTree {
  if (typeof destination === 'string') checkKeepsQuery(place, destination);
  // Angular's own params are the fallback for ancestors that have no watcher, such as those with a custom matcher.
  const top = new RouteMatch(null, null, [], [0]);
  top.posParams = Object.fromEntries(
    Object.entries(snapshot.params).map(([name, text]) => [name, new UrlSegment(text)]),
  );

  const { isLocal, tree } = resolveRedirect(
    place.matchOf(place.takenFrom(snapshot.url), router, top),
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
  return place.matcher ? place.matcher.templateFor(snapshot.url, segments) : segments.join('/');
}

const trails = /* @__PURE__ */ new WeakMap<ng.Router, { readonly id: number | undefined; readonly urls: string[] }>();

/** Throws on a redirect loop. Angular 20 detects loops only among string redirects, and ours are functions. */
function countRedirect(router: ng.Router, url: string): void {
  const id = router.getCurrentNavigation()?.id;
  const last = trails.get(router);
  trails.set(router, { id, urls: extendTrail(last && last.id === id ? last.urls : [], url) });
}
