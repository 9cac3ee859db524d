import type { Failure } from '../match/route-match.js';
import type { MaybePromise } from '../support/async.js';
import type { Dependency } from './reads.js';

/** What a resolver has given on a server and, if it is cached there, what it has read. */
export interface SentResult {
  readonly value: unknown;
  readonly reads?: readonly Dependency[] | undefined;
}

/** Stands in a server's data for a cached result that is sent after the page, until the cache has taken it over. */
export class Streamed {
  /** Nothing if the document ends without it. It never rejects. */
  readonly outcome: MaybePromise<SentResult | Failure | undefined>;

  constructor(outcome: Streamed['outcome']) {
    this.outcome = outcome;
  }
}
