// What the server tells the client about its page.

import { wrappings } from '../data/definition.js';
import type { Dependency } from '../data/reads.js';
import type { Snapshot } from '../match/snapshot.js';
import type { Core } from '../navigation/index.js';
import { RouterError, type RouterErrorCode } from '../support/errors.js';
import type { Json } from './values.js';

export const VERSION = 1;

export interface Payload<Data = Json> {
  readonly version: number;
  /** The URL that the views show, or on a failed first load the one asked for. */
  readonly url: string;
  /** Why there is no page. */
  readonly error?: SentError;
  /** How many milliseconds the server gives deferred values. Null, which JSON makes of Infinity, is no limit. */
  readonly timeout?: number | null | undefined;
  /** The ids of the routes that have made way for a `**` after `notFound()`. */
  readonly missing?: readonly string[] | undefined;
  /** Every route that is shown, parents first. */
  readonly routes: readonly SentRoute<Data>[];
}

export interface SentRoute<Data = Json> {
  readonly id: string;
  readonly data: Data;
  readonly title?: string | undefined;
  readonly error?: SentError;
  /** The keys whose values follow in scripts. `data` lacks them, so a client that cannot read this runs the resolvers. */
  readonly deferred?: Readonly<Record<string, Deferral>> | undefined;
  /** What each cached resolver has read, by its key. */
  readonly reads?: Readonly<Record<string, readonly Dependency[] | undefined>> | undefined;
}

/** Whether the resolver in the table is the deferred one, or the app's own function that calls one. */
type Deferral = 'direct' | 'called';

export function deferralOf({ routeConfig }: Snapshot, key: string): Deferral {
  return wrappings.get(routeConfig!.resolve![key]!)?.defer ? 'direct' : 'called';
}

/** What a script says of a deferred value. `data` holds it under its key. */
export type SentOutcome =
  { readonly data: Json; readonly reads: readonly Dependency[] | undefined } | { readonly error: SentError };

/** As much of an error as a visitor may see. */
export interface SentError {
  readonly status: number;
  readonly message: string;
  readonly code?: RouterErrorCode;
}

export function reviveError({ status, message, code }: SentError): Error {
  return Object.assign(code ? new RouterError(code, '') : new Error(), { message, status });
}

/** Names a route by its place in the table, as `canMatch` may choose between two with one path. */
export function idOf(core: Core, { parent, routeConfig }: Snapshot): string {
  if (!parent) return '';
  const index = core.table.childrenOf(parent.routeConfig)?.indexOf(routeConfig!);
  return `${idOf(core, parent)}/${index}:${routeConfig!.path ?? ''}`;
}
