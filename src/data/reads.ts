// Finds out what a resolver depends on, by handing it a route that notes what is read from it.

import type { Data, ResolveFn, ResolveTools, Route } from '../api/route.js';
import type { RouterState } from '../api/snapshot.js';
import type { Snapshot } from '../match/snapshot.js';
import { handled } from '../support/async.js';
import { own } from '../support/records.js';
import { Emitter } from '../support/store.js';
import { paramMapOf, type QueryParams } from '../url/tree.js';
import { isEqual, isPlainData } from './share.js';

/** What a resolver is run for. */
export interface ResolverInput {
  readonly route: Snapshot;
  readonly state: RouterState;
}

/** One route of a table can show twice at a URL: in two outlets, or at two depths. This tells them apart. */
export function placeOf(route: Snapshot): string {
  return route.pathFromRoot.map(({ outlet }) => outlet).join('/');
}

/** In a preload, this stands in the data for the result of a resolver that is not run. */
export const NOT_RUN: unique symbol = Symbol();

const SOURCES = {
  params: ({ route }) => route.params,
  paramMap: ({ route }) => route.rawParams,
  query: ({ route }) => route.query,
  queryParams: ({ route }) => route.queryParams,
  /** Without the route's own results, which a route that stays already has. */
  data: ({ route }) => route.staticAndInheritedData,
  parentData: ({ route }) => route.parent!.data,
  fragment: ({ route }) => ({ fragment: route.fragment }),
  /** For whatever cannot be followed key by key. */
  all: ({ route, state }) => [
    state.url,
    placeOf(route),
    route.routeConfig,
    ...route.parent!.pathFromRoot.flatMap(({ data }) => Object.values(data)),
  ],
} satisfies Record<string, (input: ResolverInput) => object>;

export type ReadSource = keyof typeof SOURCES;

/** A key of a source, or with no key the whole source. */
export type Dependency = readonly [source: ReadSource, key?: string];

export function isDependency(value: unknown): value is Dependency {
  return Array.isArray(value) && Object.hasOwn(SOURCES, value[0] as string);
}

/** What one run of a resolver has read, with the values that it found. */
export class Reads {
  /** Fires when something more has been read. */
  readonly changes = new Emitter();
  readonly #found = new Map<string, readonly [Dependency, value: unknown]>();
  readonly #url: string;
  readonly #place: string;
  readonly #route: Route | null;

  constructor({ route, state }: ResolverInput) {
    this.#url = state.url;
    this.#place = placeOf(route);
    this.#route = route.routeConfig;
  }

  get dependencies(): Dependency[] {
    return [...this.#found.values()].map(([dependency]) => dependency);
  }

  get includeData(): boolean {
    return this.dependencies.some(([source]) => isOfData(source));
  }

  #isForSameUrl({ route, state }: ResolverInput): boolean {
    return state.url === this.#url && route.routeConfig === this.#route && placeOf(route) === this.#place;
  }

  /** Whether the resolver would read the same values from `input`. */
  match(input: ResolverInput): boolean {
    // A parser may give a new instance of a class each time. Values that come from the same URL count as equal.
    const isSameUrl = this.#isForSameUrl(input);
    return [...this.#found.values()].every(
      ([dependency, value]) =>
        (isSameUrl && !isOfData(dependency[0])) || isEqual(value, valueIn(sourceOf(input, dependency[0]), dependency)),
    );
  }

  /** Like `match`, for a run that has not ended. If it has read nothing yet, it matches only its own URL. */
  mayMatch(input: ResolverInput): boolean {
    return this.match(input) && (this.#found.size > 0 || this.#isForSameUrl(input));
  }

  note(input: ResolverInput, dependency: Dependency, values = sourceOf(input, dependency[0])): void {
    const value = valueIn(values, dependency);
    const id = dependency.join(' ');
    if (!this.#found.has(id)) this.#found.set(id, [dependency, value]);
    this.changes.emit();
    // This ends a preload that needs the result of a plain resolver, before it sends a request with a wrong value.
    if ([value].flat().includes(NOT_RUN)) throw new Error(id);
  }

  /** The arguments for the resolver. What it reads from them is noted, at any time. */
  watch(input: ResolverInput, tools: ResolveTools): Parameters<ResolveFn> {
    const recordOf = (source: ReadSource): Data => {
      const values = sourceOf(input, source);
      return spyOn(values, (key) => this.note(input, key === undefined ? [source] : [source, key], values));
    };
    const noteAll = (): void => this.note(input, ['all']);

    const onParentFailure = (error: unknown): never => {
      // This matches no other input, so a navigation that has joined the run does not fail with another's parent.
      this.#found.set('', [['parentData'], NOT_RUN]);
      throw error;
    };

    const watched: Record<string, () => unknown> = {
      params: () => recordOf('params'),
      query: () => recordOf('query'),
      queryParams: () => recordOf('queryParams'),
      data: () => recordOf('data'),
      paramMap: () => paramMapOf(recordOf('paramMap') as QueryParams),
      queryParamMap: () => paramMapOf(recordOf('queryParams') as QueryParams),
      fragment: () => recordOf('fragment').fragment,
    };
    const route = new Proxy(input.route, {
      get: (target, key: keyof Snapshot) => (own(watched, key) ?? (() => (noteAll(), target[key])))(),
    });
    const parentData = (): Promise<Data> =>
      handled(tools.parentData().then(() => recordOf('parentData'), onParentFailure));
    return [route, spyOn(input.state, noteAll), { ...tools, parentData }];
  }
}

function isOfData(source: ReadSource): boolean {
  return source === 'data' || source === 'parentData' || source === 'all';
}

function sourceOf(input: ResolverInput, source: ReadSource): Data {
  return SOURCES[source](input) as Data;
}

function valueIn(values: Data, [, key]: Dependency): unknown {
  return key === undefined ? values : own(values, key);
}

/** Tells `onRead` of each key that is read or asked for, and gives it no key when the keys are listed. */
function spyOn<T extends object>(object: T, onRead: (key?: string) => void): T {
  const noteKey = (key: string | symbol): void => void (typeof key === 'string' && onRead(key));
  return new Proxy(object, {
    get: (target, key) => (noteKey(key), Reflect.get(target, key)),
    has: (target, key) => (noteKey(key), Reflect.has(target, key)),
    getOwnPropertyDescriptor: (target, key) => (noteKey(key), Reflect.getOwnPropertyDescriptor(target, key)),
    ownKeys: (target) => (onRead(), Reflect.ownKeys(target)),
  });
}

/** A result may hold the very `query` or `params` that the resolver was given. Listing their keys counts as reading all. */
export function readThrough(result: unknown, depth = 3): void {
  if (depth && isPlainData(result)) for (const part of Object.values(result)) readThrough(part, depth - 1);
}
