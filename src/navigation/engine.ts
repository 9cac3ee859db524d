import type { RouterEvent } from '../api/events.js';
import type { PluginHooks, RouterPlugin } from '../api/plugin.js';
import type { NavigationExtras, Router, RouterOptions } from '../api/router.js';
import type { LooseTarget } from '../api/target.js';
import { cachedPattern } from '../match/pattern-cache.js';
import { RouteMatch, type Failure } from '../match/route-match.js';
import { State } from '../match/router-state.js';
import { snapshotTree, type Resolved, type Snapshot } from '../match/snapshot.js';
import { logRejection, safely } from '../support/errors.js';
import { Emitter } from '../support/store.js';
import type { TargetScope } from '../target/scope.js';
import { sketch } from '../target/sketch.js';
import { checkPath } from '../url/limits.js';
import { parseUrl } from '../url/parse.js';
import { serializeUrl } from '../url/serialize.js';
import { plainRoot, UrlTree } from '../url/tree.js';
import { AddressBar } from './address-bar.js';
import type { Core, DataCacheHooks, DataSource, RouteInstance } from './core.js';
import { InstanceTree } from './instance-tree.js';
import type { NavigationRun } from './navigation-run.js';
import { PendingViews } from './pending.js';
import { RouteTable } from './route-table.js';
import { Scheduler } from './scheduler.js';
import { meaningOf } from './spelling.js';
import type { UrlHooks } from './url-hooks.js';

/** The parts of one router, and the state that its views show. Outside this folder it is known only as a `Core`. */
export class Engine implements Core {
  readonly router: Router;
  readonly options: RouterOptions;
  readonly table: Readonly<RouteTable>;
  readonly scope: TargetScope;
  readonly addressBar: AddressBar;
  readonly instances: InstanceTree;
  readonly scheduler: Scheduler = new Scheduler(this);
  readonly pending: PendingViews = new PendingViews(this);
  readonly events = new Emitter<RouterEvent>();
  readonly viewChanges = new Emitter();

  readonly #plugins: PluginHooks[] = [];
  readonly #dataSources = new Set<DataSource>();
  #dataCache: DataCacheHooks | undefined;
  #urlHooks: UrlHooks | undefined;
  #state: State;
  /** The version of the table that the state was matched against. Undefined before the first page. */
  #shownVersion: number | undefined;
  #startFailure: Failure | undefined;

  constructor(router: Router, options: RouterOptions) {
    this.router = router;
    this.options = options;
    const caseSensitive = options.caseSensitive ?? true;
    const table = (this.table = new RouteTable(options.routes, caseSensitive, this.events));
    this.scope = {
      levelOf: table.levelOf,
      childrenOf: (route) => table.childrenOf(route),
      patternOf: (path) => cachedPattern(path, caseSensitive),
      parseUrl: (url) => this.parseUrl(url),
      sketch: (url) => sketch(url, this.scope, this.#state.root),
    };
    if (!caseSensitive) options.history.ignoreCase?.();
    this.addressBar = new AddressBar(options.history, (url) => meaningOf(this, url));

    const url = new UrlTree(plainRoot([]));
    this.#state = new State('/', url, snapshotTree(new RouteMatch(null, null, [], [0]), null, url, 'always'));
    this.instances = new InstanceTree(this, this.#state.root);
  }

  get root(): RouteInstance {
    return this.instances.root;
  }
  get state(): State {
    return this.#state;
  }
  get plugins(): readonly PluginHooks[] {
    return this.#plugins;
  }
  get dataCache(): DataCacheHooks | undefined {
    return this.#dataCache;
  }
  get urlHooks(): UrlHooks | undefined {
    return this.#urlHooks;
  }
  get hasStarted(): boolean {
    return this.scheduler.hasStarted;
  }
  get hasNavigated(): boolean {
    return this.#shownVersion !== undefined;
  }
  get hasNewTable(): boolean {
    return (this.#shownVersion ?? 0) !== this.table.version;
  }
  get startFailure(): Failure | undefined {
    return this.#startFailure;
  }
  get navigation(): NavigationRun | null {
    return this.scheduler.current;
  }

  addPlugin(plugin: RouterPlugin): void {
    this.#plugins.push(logRejection(plugin(this.router)) ?? {});
  }

  addDataSource(source: DataSource): () => void {
    this.#dataSources.add(source);
    return () => void this.#dataSources.delete(source);
  }

  attachDataCache(cache: DataCacheHooks): void {
    this.#dataCache = cache;
  }

  attachUrlHooks(hooks: UrlHooks): void {
    this.#urlHooks = hooks;
  }

  /** What a data source already has for the route. */
  readyDataFor(route: Snapshot, state: State): Resolved | Failure | undefined {
    let ready: Resolved | Failure | undefined;
    for (const source of this.#dataSources) ready ??= source(route, state);
    return ready;
  }

  /** Makes `next` the state of the router and its instances. It calls no listener: it gives the emitters that are due. */
  show(next: State, tableVersion: number): Emitter[] {
    const due = this.instances.show(next.root);
    this.#state = next;
    this.#shownVersion = tableVersion;
    this.#startFailure = undefined;
    this.pending.clear();
    this.#showTitle();
    return [...due, this.viewChanges];
  }

  showData(state: State): void {
    const due = this.instances.show(state.root, true);
    this.#state = state;
    this.#showTitle();
    for (const changes of [...due, this.viewChanges]) changes.emit();
  }

  navigateFromShown(target: LooseTarget, extras: NavigationExtras): Promise<boolean> {
    return this.scheduler.tryToSchedule(() => this.scheduler.requestForTarget(target, extras, true));
  }

  stopFollowingHistory(): void {
    this.scheduler.stopFollowing();
  }

  failStart(error: unknown): void {
    if (this.navigation) this.navigation.fail(error);
    else this.showStartFailure(error);
  }

  /** A first load that goes wrong has no earlier page to stay on, so the root outlet shows the error. */
  showStartFailure(error: unknown): void {
    if (this.hasNavigated) return;
    this.#startFailure = { error };
    this.viewChanges.emit();
  }

  dispose(): void {
    if (!this.scheduler.stop()) return;
    this.#startFailure = undefined;
    this.instances.dispose();
    this.viewChanges.emit();
    for (const plugin of this.#plugins) safely(() => plugin.dispose?.());
    for (const emitter of [this.events, this.viewChanges, this.scheduler.changes]) emitter.clear();
  }

  parseUrl(url: string): UrlTree {
    const { urlSerializer } = this.options;
    return urlSerializer ? logRejection(urlSerializer.parse(url)) : parseUrl(url);
  }

  normalizeUrl(url: string | UrlTree): string {
    const tree = typeof url === 'string' ? this.parseUrl(url) : url;
    checkPath(tree.root);
    return this.serializeUrl(tree);
  }

  serializeUrl(tree: UrlTree): string {
    return this.#urlHooks?.serializeTree(tree) ?? this.writeUrl(tree);
  }

  /** The tree as it is, without what plug-ins make of it. */
  writeUrl(tree: UrlTree): string {
    const { urlSerializer } = this.options;
    // Whatever an app's serializer writes, a browser must read it as a path on this site.
    return urlSerializer ? logRejection(urlSerializer.serialize(tree)).replace(/^[\s/\\]*/, '/') : serializeUrl(tree);
  }

  #showTitle(): void {
    const { formatTitle, history } = this.options;
    const state = this.#state;
    if (!history.setTitle) return;
    const title = formatTitle ? safely(() => formatTitle(state.title, state)) : state.title;
    if (title !== undefined) safely(() => history.setTitle!(title));
  }
}
