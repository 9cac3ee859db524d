// What the code that hot/ adds to an app's modules calls. An owner is a module that calls `createRouter`.

import type { Router, RouterOptions } from '../../api/router.js';
import { channel } from './channel.js';
import { showFailure, type Notice } from './overlay.js';
import { coreOf, hasOwnTable, swapTable } from './swap.js';
import { isSameView, refreshComponents } from './views.js';

export { noteFamilies, noteOrigin } from './views.js';

type Options = Partial<RouterOptions>;

interface Owner {
  /** Its `import.meta.url`, which is another for each version that runs. */
  readonly url: string;
  /** The variables that its tables share with the rest of it. */
  readonly shared: () => object;
  hasFinished: boolean;
}

interface Made {
  readonly router: WeakRef<Router>;
  readonly id: string;
  /** Which call of `createRouter` in the owner. */
  readonly call: number;
  readonly url: string;
}

/** The server sends this before each update. */
export interface ServerState {
  /** The ids of all owners. */
  readonly owners: readonly string[];
  /** The owner whose tables have been edited. */
  readonly edited?: string | undefined;
  /** Where the saved file has a syntax error. Vite does not parse plain JavaScript, and Chromium's error has no place. */
  readonly fault?: Notice['loc'];
  readonly hasOverlay: boolean;
}

const owners = new Map<string, Owner>();
const made = new Set<Made>();
const elementModules = new Set<string>();
const due = new Set<string>();
const failed = new Set<string>();
let server: ServerState = { owners: [], hasOverlay: true };
let hasRedefinedElements = false;
let queue = Promise.resolve();
let lastTime = 0;

export function begin(id: string, url: string, shared: () => object): void {
  owners.set(id, { url, shared, hasFinished: false });
}

export function finish(id: string): void {
  owners.get(id)!.hasFinished = true;
}

export function sharedBy(id: string): object {
  return owners.get(id)!.shared();
}

/** Wraps each call of `createRouter`. If the owner has run again, as under Fast Refresh, the router replaces the old. */
export function adopt(id: string, call: number, url: string, router: Router): Router {
  for (const other of made) {
    const isReplaced = other.id === id && other.call === call && other.url !== url;
    if (isReplaced) other.router.deref()?.dispose();
    if (isReplaced || !other.router.deref()) made.delete(other);
  }
  made.add({ router: new WeakRef(router), id, call, url });
  return router;
}

/** Called by each module that defines custom elements. */
export function noteElements(id: string): void {
  hasRedefinedElements ||= elementModules.has(id);
  elementModules.add(id);
}

/** Reads the owner's tables again and applies them. Calls that overlap take turns. */
export function update(id: string): void {
  failed.delete(id);
  if (due.has(id)) return;
  due.add(id);
  queue = queue.then(async () => {
    due.delete(id);
    try {
      await apply(id);
    } catch (error) {
      failed.add(id);
      report(error);
    }
  });
}

async function apply(id: string): Promise<void> {
  const owner = owners.get(id);
  if (!owner?.hasFinished) return reload('the app had not started');
  showFailure(undefined);
  const url = new URL(owner.url);
  url.search = `t=${(lastTime = Math.max(lastTime + 1, Date.now()))}&espalier-tables`;
  const { default: calls } = (await import(/* @vite-ignore */ url.href)) as { default: readonly Options[] };

  for (const each of made) {
    const router = each.id === id && each.router.deref();
    if (!router) continue;
    const { routes, ...others } = calls[each.call]!;
    if (hasOwnTable(router)) return reload('the app has called resetConfig');
    const changed = changedOption(router, others);
    if (changed) return reload(`the router's option "${changed}" is another`);
    const show = await swapTable(router, routes!);
    if (hasRedefinedElements) return reload(REDEFINED);
    // The next edit must not wait for a resolver that never ends, as it may be the one that mends it.
    show().catch(report);
  }
  refreshComponents();
}

const REDEFINED = 'a custom element cannot be defined twice';

function changedOption(router: Router, options: Options): string | undefined {
  const given: Record<string, unknown> = { ...coreOf(router).options };
  return Object.entries(options).find(([key, value]) => !isSameView(given[key], value))?.[0];
}

function reload(reason: string): void {
  console.info(`[espalier] Reloading the page: ${reason}.`);
  location.reload();
}

function report(error: unknown): void {
  if (
    hasRedefinedElements ||
    (error instanceof DOMException && /CustomElementRegistry|custom element|already been defined/i.test(error.message))
  )
    return reload(REDEFINED);
  console.error(error);
  const { message, stack = '' } = error instanceof Error ? error : { message: String(error) };
  const loc = error instanceof SyntaxError ? server.fault : undefined;
  if (server.hasOverlay) showFailure({ plugin: 'espalier', message, stack, ...(loc && { loc }) });
}

channel.on('espalier:update', (state: ServerState) => {
  server = state;
  if (state.edited) update(state.edited);
});

// The edit that mends a table may be one that a framework takes, and that never reaches the owner.
channel.on('vite:afterUpdate', ({ updates }) => updates.length && failed.forEach(update));

// Vite drops an update for a module that has never run, as when the table threw on the first load.
channel.on('vite:beforeUpdate', ({ updates }) => {
  if (updates.some(({ path }) => server.owners.includes(path) && !owners.has(path))) reload('the app had not started');
});
