import type { RouterEvent } from '../api/events.js';
import type { PluginHooks } from '../api/plugin.js';
import type { Router, RouterOptions } from '../api/router.js';
import { RouteMatch, type Failure } from '../match/route-match.js';
import { State } from '../match/router-state.js';
import { Snapshot } from '../match/snapshot.js';
import { Emitter } from '../support/store.js';
import type { TargetScope } from '../target/scope.js';
import { sketch } from '../target/sketch.js';
import { checkPath } from '../url/limits.js';
import { parseUrl } from '../url/parse.js';
import { serializeUrl } from '../url/serialize.js';
import { plainRoot, UrlTree } from '../url/tree.js';
import { AddressBar } from './address-bar.js';
import type { Job } from './job.js';
import { PendingViews } from './pending.js';
import { RouteInstance } from './route-instance.js';
import { RouteTable } from './route-table.js';
import type { Transition } from './transition.js';

/** All the state of one router. The steps of a navigation, the bindings and the plug-ins share it; apps never see it. */
export class Core {
  readonly router: Router;
  readonly options: RouterOptions;
  readonly table: RouteTable;
  readonly scope: TargetScope;
  readonly addressBar: AddressBar;
  readonly pending: PendingViews;
  readonly plugins: PluginHooks[] = [];

  readonly events = new Emitter<RouterEvent>();
  /** Fires when an outlet or a link may have something else to show. */
  readonly viewChanges = new Emitter();
  /** Fires when `transition` is another. */
  readonly transitionChanges = new Emitter();

  state: State;
  readonly root: RouteInstance;
  /** The hidden `keepAlive` routes, the longest hidden first. */
  readonly kept = new Set<RouteInstance>();
  /** Why there is nothing to show, until a navigation succeeds. */
  startFailure: Failure | undefined;

  transition: Transition | null = null;
  lastTransitionId = 0;
  /** The job whose guard or resolver is on the stack. */
  caller: Job | undefined;
  /** The URLs whose guards said no after a newer navigation had begun, since the router was last idle. */
  lateRefusals: readonly string[] = [];
  hasNavigated = false;
  /** The version of the table that `state` was matched against. */
  shownTableVersion = 0;
  isDisposed = false;

  constructor(router: Router, options: RouterOptions) {
    this.router = router;
    this.options = options;
    this.table = new RouteTable(options.routes, options.caseSensitive ?? true, this.events);
    this.scope = {
      levelOf: this.table.levelOf,
      childrenOf: (route) => this.table.childrenOf(route),
      patternOf: (path) => this.table.patternOf(path),
      parseUrl: (url) => this.parseUrl(url),
      sketch: (url) => sketch(url, this.scope, this.state.root),
    };
    this.addressBar = new AddressBar(options.history);
    this.pending = new PendingViews(this);

    const url = new UrlTree(plainRoot([]));
    this.state = new State('/', url, new Snapshot(new RouteMatch(null, null, [], [0]), null, url, 'always'));
    this.root = new RouteInstance(this, this.state.root, null);
  }

  get hasNewTable(): boolean {
    return this.shownTableVersion !== this.table.version;
  }

  /** A first load that goes wrong has no earlier page to stay on, so the root outlet shows the error. */
  showStartFailure(error: unknown): void {
    if (this.hasNavigated) return;
    this.startFailure = { error };
    this.viewChanges.emit();
  }

  parseUrl(url: string): UrlTree {
    const { urlSerializer } = this.options;
    return urlSerializer ? urlSerializer.parse(url) : parseUrl(url);
  }

  normalizeUrl(url: string | UrlTree): string {
    const tree = typeof url === 'string' ? this.parseUrl(url) : url;
    checkPath(tree.root);
    return this.serializeUrl(tree);
  }

  serializeUrl(tree: UrlTree): string {
    const { urlSerializer } = this.options;
    // Whatever an app's serializer writes, a browser must read it as a path on this site.
    return urlSerializer ? urlSerializer.serialize(tree).replace(/^[\s/\\]*/, '/') : serializeUrl(tree);
  }
}

export const CORE: unique symbol = Symbol('espalier');

export function coreOf(router: Router): Core {
  return (router as Router & { [CORE]: Core })[CORE];
}
