// Finds the top-level table where nothing sets a router up, as in a lone routes file.
import type { Dialect } from '../../analysis/index.js';
import { declarationIn } from '../evaluate/declarations.js';
import type { Evaluator } from '../evaluate/evaluator.js';
import { ClassValue, Dict } from '../evaluate/objects.js';
import { itemsOf, List, optionsOf, type Value } from '../evaluate/values.js';
import { dependenciesOf, type App } from '../project/apps.js';
import type { Site, SourceFile } from '../source/source-file.js';
import { namesIn } from '../source/syntax.js';
import { looksLikeRoute, ProviderWalk } from './providers.js';
import type { Root } from './roots.js';
import { TableReader } from './tables.js';

export const TABLE_FILE = /(?:^|\/)(?:app[.-]rout(?:es|ing)(?:\.module)?|routes)\.\w+$/;
const OTHER_ROUTER = /(?:vue|react|solid)[-/]router|^@ngrx\/router$/;
const MAIN_NAME = /^(?:default|(?:app_?)?routes)$/i;

interface Candidate {
  readonly name: string;
  readonly site: Site;
  readonly routes: Value;
}

/** The files of a folder that may hold its routes: those with a usual name, or else any that speak of routes. */
export function tableFilesIn(files: readonly SourceFile[]): SourceFile[] {
  if (files.some(({ imports }) => imports.some(({ specifier }) => OTHER_ROUTER.test(specifier)))) {
    return [];
  }
  const usual = files.filter(({ name }) => TABLE_FILE.test(name));
  return usual.length
    ? usual
    : files.filter(({ text }) => /\bRoutes?\b|defineRoutes/.test(text) && /@angular\/router|espalier/.test(text));
}

/** The tables and NgModules of these files that no other of them mounts. */
export function findBareRoots(files: readonly SourceFile[], evaluator: Evaluator, app: App): Root[] {
  const dependencies = dependenciesOf(app);
  const candidates = files.flatMap((file) => candidatesIn(file, evaluator));
  const inner = new Set<Value>();
  for (const { routes, site } of candidates.length > 1 ? candidates : []) {
    const reader = new TableReader(evaluator);
    reader.read(routes, site);
    for (const table of reader.values) {
      if (table !== routes) inner.add(table);
      if (table instanceof List) table.madeFrom.forEach((part) => inner.add(part));
    }
  }
  const outer = candidates.filter(({ routes }) => !inner.has(routes));
  const main = (outer.length ? outer : candidates).filter(({ name }) => MAIN_NAME.test(name));
  const chosen = new Map((main.length ? main : outer).map(({ routes, site }) => [routes, site]));
  return Array.from(chosen, ([routes, site]) => {
    const { name, path } = site.source;
    const isInLibrary = path !== app.entry && !TABLE_FILE.test(name) && Object.keys(dependencies).length > 0;
    const isFeature = !/app[.-]rout[^/]*$/.test(name) && (Boolean(app.mainEntry) || isInLibrary);
    return { site, routes, isFeature, ...routerOf(site.source, dependencies) };
  });
}

/** By the file's imports, or else by the project's dependencies. */
function routerOf({ text }: SourceFile, dependencies: object): { dialect: Dialect; hasPatterns: boolean } {
  const hasEspalier = 'espalier' in dependencies || /['"]espalier['"]/.test(text);
  const hasAngular =
    '@angular/router' in dependencies || '@angular/core' in dependencies || /@angular\/|espalier\/angular/.test(text);
  const isEspalier = !hasAngular && hasEspalier;
  // Whether the table goes through `withPatterns` is decided elsewhere.
  return { dialect: isEspalier ? 'espalier' : 'angular', hasPatterns: hasEspalier };
}

/** What the file exports or, failing that, keeps to itself. */
function candidatesIn(source: SourceFile, evaluator: Evaluator): Candidate[] {
  const module = evaluator.moduleOf(source);
  const { scope } = module;
  function candidateOf(name: string, value: Value): Candidate[] {
    const [first] = optionsOf(value);
    if (!(first instanceof List || first instanceof ClassValue)) {
      return [];
    }
    const { site } = first;
    const items =
      first instanceof ClassValue ? new ProviderWalk(evaluator).ofImports(value, site) : itemsOf(value, site);
    const isDeclared = new RegExp(`\\b${name.replace(/\W/g, '.')}\\s*:\\s*(?:Routes\\b|Route\\[)`).test(source.text);
    const isRoute = (each: Value): boolean =>
      looksLikeRoute(each) || (/routes$/i.test(name) && each instanceof Dict && each.properties.has('path'));
    return isDeclared || items.some((item) => optionsOf(item.value).some(isRoute))
      ? [{ name, site, routes: value }]
      : [];
  }
  const exported = module.keys().flatMap((name) => candidateOf(name, module.get(name, module.site)));
  module.run();
  return exported.length ? exported : ownNames(source).flatMap((name) => candidateOf(name, scope.find(name)?.get()));
}

function ownNames({ program }: SourceFile): string[] {
  return program.body
    .map(declarationIn)
    .flatMap((node) => (node.type === 'VariableDeclaration' ? node.declarations.flatMap(({ id }) => namesIn(id)) : []));
}
