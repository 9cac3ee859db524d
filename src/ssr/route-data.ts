// What a server sends of one route's data.

import type { Data } from '../api/route.js';
import type { DataCache } from '../data/cache.js';
import { deferredPromises } from '../data/deferral.js';
import { fullPathOf } from '../match/placed-route.js';
import type { Snapshot } from '../match/snapshot.js';
import type { Core } from '../navigation/index.js';
import { routerError } from '../support/errors.js';
import { deferralOf, type SentRoute } from './payload.js';
import { encode, type Json } from './values.js';

export function dataToSend(core: Core, route: Snapshot): Omit<SentRoute, 'id'> {
  if (!route.resolved) return { data: {} };
  const { data, title } = route.resolved;
  const later = Object.keys(data).filter((key) => deferredPromises.has(data[key] as Promise<unknown>));
  return {
    data: encodeData(route, Object.fromEntries(Object.entries(data).filter(([key]) => !later.includes(key)))),
    title,
    deferred: later.length ? Object.fromEntries(later.map((key) => [key, deferralOf(route, key)])) : undefined,
    reads: readsOf(core, route),
  };
}

export function encodeData(route: Snapshot, data: Data): Json {
  return encode(data, (place, kind) => {
    throw routerError('unsendable-data', place, fullPathOf(route), kind);
  });
}

/** What each cached resolver of the route has read so far. */
export function readsOf(core: Core, route: Snapshot): SentRoute['reads'] {
  const slots = [...((core.dataCache as DataCache | undefined)?.page.slotsOf(route) ?? [])];
  return slots.length ? Object.fromEntries(slots.map(([key, slot]) => [key, slot.reads?.dependencies])) : undefined;
}
