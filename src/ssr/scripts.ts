import { fullPathOf } from '../match/placed-route.js';
import type { Snapshot } from '../match/snapshot.js';
import type { Core } from '../navigation/index.js';
import { routerError, safely } from '../support/errors.js';
import type { DeferredWork } from './deferred-work.js';
import { scriptFor } from './inbox.js';
import type { SentOutcome } from './payload.js';
import { publicPartOf } from './public-error.js';
import { encodeData, readsOf } from './route-data.js';
import { startTimer } from './timer.js';

export interface StreamSettings {
  readonly nonce: string | undefined;
  readonly timeout: number;
  readonly onError: (error: unknown) => void;
}

/** A deferred value of the page. `name` is what the client asks for. */
export interface DeferredValue {
  readonly name: string;
  readonly route: Snapshot;
  readonly key: string;
}

/** Gives the script of one value when it has settled, or nothing if the router is disposed first. It never rejects. */
export async function scriptOf(
  core: Core,
  work: DeferredWork,
  { name, route, key }: DeferredValue,
  { nonce, timeout, onError }: StreamSettings,
): Promise<string | undefined> {
  const promise = work.promiseFor(route.resolved!.data[key]);
  const giveUp = (): void => work.giveUp(promise, routerError('deferred-timeout', key, fullPathOf(route), timeout));
  const cancelTimer = startTimer(giveUp, timeout);
  let outcome: SentOutcome;
  try {
    outcome = { data: encodeData(route, { [key]: await promise }), reads: readsOf(core, route)?.[key] };
  } catch (error) {
    if (work.isRouterDisposed) return undefined;
    safely(onError, work.originalOf(error));
    outcome = { error: publicPartOf(error) };
  } finally {
    cancelTimer();
  }
  return scriptFor(name, JSON.stringify(outcome), nonce);
}

/** The scripts of a page, in the order in which they are ready. */
export class Scripts implements AsyncIterable<string> {
  readonly #inOrder: readonly Promise<string | undefined>[];

  constructor(scripts: readonly Promise<string | undefined>[]) {
    const places: ((script: string | undefined) => void)[] = [];
    this.#inOrder = scripts.map(() => new Promise((resolve) => places.push(resolve)));
    for (const script of scripts) void script.then((text) => places.shift()!(text));
  }

  async *[Symbol.asyncIterator](): AsyncIterator<string> {
    for await (const script of this.#inOrder) if (script) yield script;
  }
}
