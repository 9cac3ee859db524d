// Runs the plug-ins that change URLs, in one order however the app lists them.

import type { RouterPlugin } from '../api/plugin.js';
import type { LooseTarget, ObjectTarget, TargetOptions } from '../api/target.js';
import { State } from '../match/router-state.js';
import { after, type MaybePromise } from '../support/async.js';
import { routerError } from '../support/errors.js';
import { EMPTY, own } from '../support/records.js';
import type { TargetContext } from '../target/resolve.js';
import type { ActiveRoute } from '../target/scope.js';
import { sameQuery, type IsActiveOptions } from '../url/contains.js';
import { UrlTree, type QueryParams } from '../url/tree.js';
import { coreOf } from './core.js';
import type { Engine } from './engine.js';
import type { Job } from './job.js';
import { recognize } from './recognize.js';
import type { UrlHooks } from './url-hooks.js';

export type Recognize = (url: UrlTree) => MaybePromise<State | undefined>;

/** What a target says beyond its tree, where a null leaves no trace. */
export interface Mentions {
  readonly queryKeys: readonly string[];
  readonly outletNames: readonly string[];
}

export interface UrlRule {
  /** Says what the tree of a target means. `present` is the query that it builds on. */
  completeTree?(tree: UrlTree, mentions: Mentions, present: QueryParams): UrlTree;
  /**
   * Gives the tree as it will be once matched, as far as a sketch can tell. It calls `onUnsure` if the answer waits for a
   * lazy table. A sketch can be wrong, so matching starts from the tree as it was before.
   */
  foreseeTree?(tree: UrlTree, onUnsure: () => void): UrlTree;
  recognizeTree(url: UrlTree, next: Recognize): MaybePromise<State | undefined>;
  /** `shown` tells which of the routes that guards choose between to count on. */
  spellTree?(tree: UrlTree, shown: ActiveRoute, next: (tree: UrlTree) => string): string;
  /** The keys of `present` that `completeTree` reads. */
  readonly carriedKeys?: readonly string[];
}

/** A carried key may have its default value, and the routes that an outlet opens have defaults too. */
const ORDER = ['carry', 'outlets', 'defaults'] as const;
type Stage = (typeof ORDER)[number];

/** How a finished tree came about. */
interface Making {
  readonly given: UrlTree;
  readonly mentions: Mentions;
  readonly completed: UrlTree;
}

const NO_MENTIONS: Mentions = { queryKeys: [], outletNames: [] };

export function urlPlugin(stage: Stage, createRule: (engine: Engine) => UrlRule): RouterPlugin {
  return (router) => {
    const engine = coreOf(router) as Engine;
    const rules = engine.urlHooks instanceof UrlRules ? engine.urlHooks : new UrlRules(engine);
    rules.addRule(stage, createRule(engine));
    engine.attachUrlHooks(rules);
    return { onTask: ({ kind }) => (kind === 'redirectTo' ? rules.noteRedirect() : undefined) };
  };
}

export function checkKeys(keys: readonly string[], option: string): void {
  if (!Array.isArray(keys) || !keys.every((key) => key && typeof key === 'string'))
    throw routerError('invalid-option', option, 'an array of names');
}

class UrlRules implements UrlHooks {
  readonly #engine: Engine;
  readonly #stages = ORDER.map((): UrlRule[] => []);
  readonly #makings = new WeakMap<UrlTree, Making>();
  #rules: readonly UrlRule[] = [];
  #runningRedirects = 0;

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  addRule(stage: Stage, rule: UrlRule): void {
    this.#stages[ORDER.indexOf(stage)]!.push(rule);
    this.#rules = this.#stages.flat();
  }

  /** A redirect function has begun. Returns a function to call when it has ended. */
  noteRedirect(): () => void {
    this.#runningRedirects++;
    return () => void this.#runningRedirects--;
  }

  finishTarget(tree: UrlTree, target: LooseTarget, options: TargetOptions, { readOrigin }: TargetContext): UrlTree {
    const { given, mentions } = this.#makings.get(tree) ?? { given: tree, mentions: mentionsOf(target, options) };
    // What a redirect function builds goes to the matcher as it is, and not through `finishRequest`.
    const upcoming = this.#runningRedirects ? this.#upcomingQuery() : undefined;
    const origin = readOrigin(upcoming ? 'all' : 'outlets');
    const present = upcoming ?? (this.#engine.hasNavigated ? origin.tree.queryParams : this.#shownQuery());
    return this.#finish(given, mentions, present, () => readOrigin('all'));
  }

  /** A tree may have been made long ago, or by a guard, so it is finished anew from what is about to show. */
  finishRequest(tree: UrlTree, isEntry?: boolean): UrlTree {
    const { given, mentions } = this.#makings.get(tree) ?? { given: tree, mentions: NO_MENTIONS };
    return this.#finish(given, mentions, isEntry ? EMPTY : (this.#upcomingQuery() ?? this.#shownQuery()), () => {});
  }

  serializeTree(tree: UrlTree, shown: ActiveRoute = this.#engine.state.root): string {
    const spell = this.#rules.reduce(
      (next, rule) => (each: UrlTree) => rule.spellTree?.(each, shown, next) ?? next(each),
      (each: UrlTree) => this.#engine.writeUrl(each),
    );
    return spell(tree);
  }

  recognizeTree(job: Job, url: UrlTree): MaybePromise<State | undefined> {
    const match = this.#rules.reduce<Recognize>(
      (next, rule) => (each) => rule.recognizeTree(each, next),
      // Only the last state is kept, so the others need no address of their own.
      (each) => recognize(job, each, '/'),
    );
    return after(
      match(this.#makings.get(url)?.completed ?? url),
      (state) => state && new State(this.serializeTree(state.tree, state.root), state.tree, state.root),
    );
  }

  /** A key that was left out of the link still counts against a URL that has another value for it. */
  rulesOut(shown: UrlTree, link: UrlTree, { queryParams }: IsActiveOptions): boolean {
    const meant = this.#makings.get(link)?.completed.queryParams ?? EMPTY;
    const differs = ([key, value]: [string, QueryParams[string]]): boolean =>
      !sameQuery({ value }, { value: own(shown.queryParams, key) ?? value });
    return queryParams !== 'ignored' && Object.entries(meant).some(differs);
  }

  linkBasis(): string {
    const query = this.#shownQuery();
    const carried = this.#rules.map(({ carriedKeys }) => carriedKeys?.map((key) => own(query, key)));
    return JSON.stringify([this.#engine.table.version, carried]);
  }

  #finish(given: UrlTree, mentions: Mentions, present: QueryParams, onUnsure: () => void): UrlTree {
    const completed = this.#rules.reduce((tree, rule) => rule.completeTree?.(tree, mentions, present) ?? tree, given);
    const foreseen = this.#rules.reduce((tree, rule) => rule.foreseeTree?.(tree, onUnsure) ?? tree, completed);
    // The given tree may be the app's, and be finished again in another way.
    const finished = new UrlTree(foreseen.root, foreseen.queryParams, foreseen.fragment);
    this.#makings.set(finished, { given, mentions, completed });
    return finished;
  }

  #upcomingQuery(): QueryParams | undefined {
    const { navigation } = this.#engine;
    return navigation && !navigation.isOver ? (navigation.next ?? navigation.request).tree?.queryParams : undefined;
  }

  /** Until a page shows, there is only the history's URL to build on. */
  #shownQuery(): QueryParams {
    const engine = this.#engine;
    if (engine.hasNavigated) return engine.state.tree.queryParams;
    const { url, routerUrl = url } = engine.options.history.entry;
    try {
      return engine.parseUrl(routerUrl).queryParams;
    } catch {
      // The first navigation fails for the same reason, and reports it.
      return EMPTY;
    }
  }
}

function mentionsOf(target: LooseTarget, options: TargetOptions): Mentions {
  if (target instanceof UrlTree) return NO_MENTIONS;
  const { queryParams, outlets = EMPTY } = target as ObjectTarget;
  return {
    queryKeys: Object.keys({ ...queryParams, ...options.queryParams }),
    outletNames: Object.keys(outlets ?? EMPTY).filter((name) => outlets[name] !== undefined),
  };
}
