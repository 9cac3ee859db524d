// Reads from an app's source what the map needs: its table, the modules that each loader imports, and its history.

import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import type { Alias, ResolvedConfig } from 'vite';
import { NOTES, type PlainRoute, type PlainTable } from '../../analysis/index.js';
import { evaluateLoader } from '../../cli/app/lazy.js';
import { findNodes } from '../../cli/app/occurrences.js';
import { readApp, type ReadApp } from '../../cli/app/read-app.js';
import type { Root } from '../../cli/app/roots.js';
import type { Evaluator } from '../../cli/evaluate/evaluator.js';
import { peek } from '../../cli/evaluate/in-place.js';
import { getMember } from '../../cli/evaluate/members.js';
import { Dict } from '../../cli/evaluate/objects.js';
import { Either, Foreign } from '../../cli/evaluate/values.js';
import { appOfEntry, type App } from '../../cli/project/apps.js';
import { Configs } from '../../cli/project/files.js';
import { Resolver } from '../../cli/project/resolver.js';
import { attributeOf, parseElements } from '../../cli/source/markup.js';
import { Sources } from '../../cli/source/sources.js';
import { isFile, readText } from '../../cli/source/text-file.js';
import type { Address } from './page/start.js';

export type Loader = 'loadChildren' | 'loadComponent';

export interface RoutedApp {
  readonly routes: PlainTable;
  readonly address: Address;
  readonly caseSensitive: boolean;
  readonly queryOutlets: readonly string[];
  readonly hasLazyTables: boolean;
  /** The paths of the modules that a route's loader is sure to import. */
  modulesOf(route: PlainRoute, loader: Loader): readonly string[];
}

/** Gives nothing if the input, a page or a script, starts no router of Espalier's. */
export function readInput(input: string, config: ResolvedConfig): RoutedApp | undefined {
  for (const entry of [...scriptsOf(input, config.root), input].filter(isFile)) {
    const configs = new Configs();
    const app = appOfEntry(entry, configs);
    const read = readApp(app, new Sources(config.root, new AliasResolver(app, configs, config)), true);
    if (read?.root.dialect === 'espalier' && !read.root.isFeature) return describe(read, config.base);
  }
  return undefined;
}

function scriptsOf(page: string, root: string): string[] {
  const elements = page.endsWith('.html') ? parseElements(readText(page)) : [];
  return elements
    .filter((element) => element.name === 'script' && attributeOf(element, 'type')?.value === 'module')
    .flatMap((script) => attributeOf(script, 'src')?.value ?? [])
    .map((src) => join(src.startsWith('/') ? root : dirname(page), src));
}

function describe({ root, analysis, evaluator }: ReadApp, base: string): RoutedApp {
  const entries = analysis.routes.map(({ id }) => analysis.entryOf(id));
  return {
    routes: entries.filter((_, index) => !analysis.routes[index]!.depth),
    address: addressOf(root, evaluator, base),
    caseSensitive: root.caseSensitive ?? true,
    queryOutlets: root.queryOutlets ?? [],
    hasLazyTables: entries.some((entry) => 'loadChildren' in entry),
    modulesOf: importWatcher(evaluator),
  };
}

/** Calls a loader once more, and notes each `import()` on the way. Every module has run by now, so theirs are not seen. */
function importWatcher(evaluator: Evaluator): RoutedApp['modulesOf'] {
  const importModule = evaluator.import.bind(evaluator);
  let imported: string[] = [];
  evaluator.import = (from, specifier, site) => {
    const path = evaluator.sources.resolver.resolve(dirname(from.path), specifier);
    if (path && site.node.type === 'ImportExpression') imported.push(path);
    return importModule(from, specifier, site);
  };

  return (route, loader) => {
    const original = route[NOTES]?.original;
    if (!route[loader] || !(original instanceof Dict)) return [];
    imported = [];
    const loaded = evaluateLoader(original.get(loader), original.site, evaluator);
    // A loader that chooses between modules may be keeping one from this user.
    return loaded instanceof Either ? [] : imported;
  };
}

function addressOf({ site, hasUrlSerializer }: Root, evaluator: Evaluator, viteBase: string): Address {
  const [place] = findNodes(evaluator, [site.source], (node) => node === site.node);
  const call = evaluator.visited.get(site.node) ?? (place && peek(place.node, place.scope));
  const history = call instanceof Foreign ? getMember(call.args[0], 'history', site) : undefined;
  const is = (name: string): boolean => history instanceof Foreign && history.is('espalier', `${name}()`);
  // An app's base is nearly always Vite's, as in `browserHistory(import.meta.env.BASE_URL)`.
  const likelyBase = /^\/[^/]/.test(viteBase) ? viteBase : null;

  if (hasUrlSerializer || is('memoryHistory')) return ['none', null];
  if (is('hashHistory')) return ['hash', null];
  if (!is('browserHistory')) return ['unknown', likelyBase];
  const [base] = (history as Foreign).args;
  if (typeof base === 'string') return ['path', /^(?:\/|\w+:)/.test(base) ? base : `/${base}`];
  return ['path', base === undefined ? null : likelyBase];
}

/** Also knows Vite's aliases, and its paths from the root. */
class AliasResolver extends Resolver {
  readonly #aliases: readonly Alias[];
  readonly #root: string;

  constructor(app: App, configs: Configs, config: ResolvedConfig) {
    super(app, configs);
    this.#aliases = config.resolve.alias;
    this.#root = config.root;
  }

  override resolve(folder: string, specifier: string): string | undefined {
    // The reader knows the router by its name.
    if (/^espalier(?:\/|$)/.test(specifier)) return undefined;
    const alias = this.#aliases.find(({ find }) =>
      typeof find === 'string' ? `${specifier}/`.startsWith(`${find}/`) : specifier.search(find) >= 0,
    );
    const request = alias ? specifier.replace(alias.find, alias.replacement) : specifier;
    if (!isAbsolute(request)) return super.resolve(folder, request);
    const at = (path: string): string | undefined => super.resolve(folder, `./${relative(folder, path)}`);
    return at(resolve(request)) ?? at(join(this.#root, request));
  }
}
