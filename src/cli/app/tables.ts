// Turns evaluated routes into the plain table that src/analysis reads.

import { NOTES, unknown, type Notes, type PlainRoute, type Unknown } from '../../analysis/index.js';
import { GUARD_KEYS } from '../../analysis/table.js';
import type { Evaluator } from '../evaluate/evaluator.js';
import { ClassStub, ClassValue, Closure, Dict } from '../evaluate/objects.js';
import { Either, isPrimitive, itemsOf, List, mergeItems, Opaque, optionsOf, siteOf } from '../evaluate/values.js';
import type { Item, Value } from '../evaluate/values.js';
import { excerptOf, placeOf, type Site, type SourceFile } from '../source/source-file.js';
import { unwrap } from '../source/syntax.js';
import { UNDECODED } from '../source/text-file.js';
import { load } from './lazy.js';
import { nameOf } from './names.js';
import { ProviderWalk } from './providers.js';

export type Table = (PlainRoute | Unknown)[];

const TEXT_KEYS = ['pathMatch', 'outlet', 'title', 'queryParamsHandling', 'preserveFragment'];
const CODE_KEYS = ['component', 'matcher', 'parseParams'];
/** A function can make a new table each time that its last one is loaded. */
const MAX_REPEATS = 6;
const MAX_DEPTH = 100;
const MAX_ROUTES = 50_000;

export class TableReader {
  /** The class that each route shows, where it is the app's own. */
  readonly components = new Map<PlainRoute | Unknown, ClassValue | ClassStub>();
  /** For each route object, what was made of it under each set of notes. */
  readonly #routes = new Map<Value, Map<string, PlainRoute[]>>();
  /** The files that hold a table or a route. */
  readonly sources = new Set<SourceFile>();
  readonly #evaluator: Evaluator;
  readonly #tables = new Map<Value, Table>();
  readonly #open: Site[] = [];
  #count = 0;

  constructor(evaluator: Evaluator) {
    this.#evaluator = evaluator;
  }

  /** For an array of routes or an NgModule. The same value gives the same table, which may thus hold itself. */
  read(value: Value, site: Site): Table {
    let table = this.#tables.get(value);
    if (table) return table;
    this.#tables.set(value, (table = []));
    if (value instanceof List) this.sources.add(value.site.source);
    const lists = optionsOf(value).map((option) =>
      option instanceof ClassValue
        ? new ProviderWalk(this.#evaluator).ofImports(option, site)
        : itemsOf(option, siteOf(option, site)),
    );
    for (const item of mergeItems(lists)) table.push(...this.#entriesOf(item));
    return table;
  }

  hasRead(value: Value): boolean {
    return this.#routes.has(value) || this.#tables.has(value);
  }

  #entriesOf(item: Item): Table {
    const { value, site } = item;
    this.sources.add(site.source);
    const notes: Notes = {
      ...(item.hasPatterns && { dialect: 'espalier' }),
      ...placeOf(site),
      ...((item.isConditional || value instanceof Either) && { conditional: true }),
    };
    return optionsOf(value).flatMap((option): Table => {
      if (option instanceof Opaque) return [unknown(excerptOf(site), notes)];
      if (option instanceof Dict)
        return this.#sharedRoutesOf(option, { ...notes, ...placeOf(declarationOf(option, site)) });
      return notes.conditional
        ? []
        : [{ [NOTES]: { ...notes, standsFor: { value: option instanceof List ? [] : option } } }];
    });
  }

  /** A route that is mounted in several places stays one object, so that the analysis judges it once. */
  #sharedRoutesOf(dict: Dict, notes: Notes): PlainRoute[] {
    const known = this.#routes.get(dict) ?? new Map<string, PlainRoute[]>();
    this.#routes.set(dict, known);
    const key = JSON.stringify(notes);
    if (!known.has(key)) known.set(key, this.#routesOf(dict, notes));
    return known.get(key)!;
  }

  /** One for each path and destination that it may have. */
  #routesOf(dict: Dict, notes: Notes): PlainRoute[] {
    const paths = optionsOf(dict.get('path'));
    const destinations = optionsOf(own(dict, 'redirectTo'));
    for (const text of [...paths, ...destinations]) this.#reportEncoding(text);
    const isVaried = paths.length * destinations.length > 1;
    return paths.flatMap((path) =>
      destinations.map((redirectTo) => {
        // In `{ path, ...(old ? { redirectTo } : { component }) }` the two never meet.
        const field = (key: string): Value => {
          const value = own(dict, key);
          return redirectTo !== undefined && optionsOf(value).includes(undefined) ? undefined : value;
        };
        const route = this.#routeOf(field, dict.site);
        const isMatcher = path instanceof Opaque && route.matcher;
        return Object.assign(route, {
          path: isMatcher ? undefined : plain(path),
          redirectTo: plain(redirectTo),
          [NOTES]: { ...notes, ...(isVaried && { conditional: true }), ...(dict.openedBy && { incomplete: true }) },
        });
      }),
    );
  }

  #reportEncoding(text: Value): void {
    if (!(text instanceof Opaque && excerptOf(text.site).includes(UNDECODED))) return;
    const message = `The path ${excerptOf(text.site)} is not UTF-8, so it counts as unknown. Save the file as UTF-8.`;
    this.#evaluator.sources.report({ ...placeOf(text.site), message });
  }

  #routeOf(field: (key: string) => Value, site: Site): PlainRoute {
    const route: Record<string, unknown> = {};
    const add = (key: string, convert: (value: Value) => unknown): void => {
      const value = field(key);
      if (value !== undefined) route[key] = value === null ? value : convert(value);
    };
    const view = (value: Value): Unknown => {
      if (value instanceof ClassValue || value instanceof ClassStub) this.components.set(route, value);
      return unknown(nameOf(value));
    };
    this.#count++;
    for (const key of TEXT_KEYS) add(key, plain);
    for (const key of CODE_KEYS) add(key, view);
    for (const key of GUARD_KEYS) add(key, (guards) => guardsOf(guards, site));
    add('resolve', resolversOf);
    add('loadComponent', (loader) => view(load(loader, site, this.#evaluator)));
    add('children', (children) =>
      isPrimitive(children) || children instanceof Dict ? true : this.#below(children, site),
    );
    add('loadChildren', (loader) => {
      const loaded = load(loader, site, this.#evaluator);
      const isTable = optionsOf(loaded).some((each) => each instanceof List || each instanceof ClassValue);
      return isTable ? this.#below(loaded, site) : unknown(textOfLoader(loader));
    });
    return route;
  }

  #below(value: Value, site: Site): Table | Unknown {
    if (value instanceof Opaque) return unknown(excerptOf(value.site));
    const at = value instanceof List ? value.site : site;
    const isEndless = this.#open.filter(({ node }) => node === at.node).length >= MAX_REPEATS;
    if (!this.#tables.has(value) && (isEndless || this.#open.length >= MAX_DEPTH || this.#count >= MAX_ROUTES)) {
      return unknown('a table that goes on without end');
    }
    this.#open.push(at);
    const table = this.read(value, site);
    this.#open.pop();
    return table;
  }
}

/** Not what an unknown spread may have brought: the notes say that. */
function own(dict: Dict, key: string): Value {
  return dict.properties.get(key)?.get();
}

/** A route that a helper makes is declared where the helper is called, and a mapped one where its original is. */
function declarationOf(route: Dict, listedAt: Site): Site {
  return ['CallExpression', 'ObjectExpression'].includes(unwrap(listedAt.node).type) ? listedAt : route.site;
}

function plain(value: Value): unknown {
  if (isPrimitive(value)) return value;
  return unknown(value instanceof Opaque ? excerptOf(value.site) : nameOf(value));
}

function guardsOf(guards: Value, site: Site): unknown {
  if (guards instanceof Opaque || isPrimitive(guards)) return plain(guards);
  // A lone guard is invalid, as the analysis will say.
  if (guards instanceof Dict) return () => {};
  return itemsOf(guards, site).map(({ value }) => unknown(nameOf(value)));
}

function resolversOf(resolvers: Value): unknown {
  if (!(resolvers instanceof Dict)) return unknown(nameOf(resolvers));
  return Object.fromEntries(resolvers.keys().map((key) => [key, unknown(nameOf(resolvers.get(key)))]));
}

function textOfLoader(loader: Value): string {
  return loader instanceof Closure && loader.node.body ? excerptOf(loader.scope.at(loader.node.body)) : nameOf(loader);
}
