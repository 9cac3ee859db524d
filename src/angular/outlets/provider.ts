import {
  DestroyRef,
  inject,
  Injector,
  makeEnvironmentProviders,
  provideEnvironmentInitializer,
  type EnvironmentProviders,
} from '@angular/core';
import * as ng from '@angular/router';
import { extendTrail } from '../../match/redirect.js';
import { logError } from '../../support/errors.js';
import { EMPTY } from '../../support/records.js';
import { checkOutletNames } from '../../target/query-outlets.js';
import { pickKeys } from '../../url/query.js';
import { combineQuery } from '../../url/values.js';
import { shownRoute } from '../origin.js';
import { EXTENDED_SERIALIZER } from '../serializer.js';
import { fromAngularTree, toAngularTree } from '../trees.js';
import { OutletsSerializer, queryOutletsFor } from './serializer.js';

/**
 * Spells these outlets as keys of the query: `/app/list?inbox=board/7` in place of `/app/(list//inbox:board/7)`. URLs are
 * read as with `provideForgivingUrls`.
 */
export function provideOutletsInQuery(names: readonly string[]): EnvironmentProviders {
  checkOutletNames(names);
  function createSerializer(): ng.UrlSerializer {
    const injector = inject(Injector);
    return new OutletsSerializer(names, () => injector.get(ng.Router));
  }
  return makeEnvironmentProviders([
    { provide: EXTENDED_SERIALIZER, useFactory: createSerializer },
    { provide: ng.UrlSerializer, useExisting: EXTENDED_SERIALIZER },
    provideEnvironmentInitializer(() => openOnceMatched(names)),
  ]);
}

/**
 * A serializer cannot wait for a lazy table or follow a redirect, and Angular lets nothing change a URL that it has
 * matched. So a navigation whose keys turn out to have a place gives way to another, before any guard has run.
 */
function openOnceMatched(names: readonly string[]): void {
  const router = inject(ng.Router);
  const isEager = inject(ng.ROUTER_CONFIGURATION, { optional: true })?.urlUpdateStrategy === 'eager';
  const trails = new WeakMap<ng.UrlTree, readonly string[]>();

  const subscription = router.events.subscribe((event) => {
    const navigation = event instanceof ng.RoutesRecognized && router.getCurrentNavigation();
    if (!navigation || navigation.id !== event.id || !navigation.finalUrl) return;
    const { initialUrl, finalUrl, extras } = navigation;
    // An absolute redirect has dropped the query.
    const waiting = pickKeys(initialUrl.queryParams, (key) => names.includes(key));
    if (!names.some((name) => Object.hasOwn(waiting, name) || Object.hasOwn(finalUrl.queryParams, name))) return;

    const found = { root: shownRoute(router, event.state.root, null), tree: fromAngularTree(finalUrl) };
    const outlets = queryOutletsFor(router, names);
    const opened = outlets.openOn(found, combineQuery(EMPTY, waiting, 'replace'));
    if (!opened) return;
    const url = toAngularTree(outlets.lift(opened).tree);
    trails.set(url, extendTrail(trails.get(initialUrl) ?? [], String(opened)));
    // With 'eager' the first navigation has already added the entry.
    router.navigateByUrl(url, isEager ? { ...extras, replaceUrl: true } : extras).catch(logError);
  });
  inject(DestroyRef).onDestroy(() => subscription.unsubscribe());
}
