import { join } from 'node:path';
import type { Project } from '../app/open.js';
import { Dict } from '../evaluate/objects.js';
import { isInFolder, type App } from '../project/apps.js';
import { findSources } from '../project/files.js';
import type { SourceFile } from '../source/source-file.js';
import { isFile } from '../source/text-file.js';
import { findCallLinks, findEspalierLinks } from './in-code.js';
import { findAngularLinks, findEspalierMarkupLinks } from './in-templates.js';
import type { SourceLink } from './link.js';

export function findLinks(project: Project): SourceLink[] {
  const { app, root, files, evaluator } = project;
  const page = join(app.folder, 'index.html');
  const hasPage = root.dialect === 'espalier' && isFile(page);
  return linksIn([...new Set([...files, ...(hasPage ? [evaluator.sources.module(page)] : [])])], project);
}

/** The links in source files that the app does not import. Such files may be dead code, or be loaded by other means. */
export function findStrayLinks(project: Project, neighbours: readonly App[]): SourceLink[] {
  const { app, files, evaluator } = project;
  if (neighbours.some(({ sourceFolder }) => isInFolder(app.sourceFolder, sourceFolder))) {
    return [];
  }
  const sources = findSources(app.sourceFolder).map((path) => evaluator.sources.module(path));
  return linksIn(
    sources.filter((source) => !files.has(source)),
    project,
  );
}

function linksIn(sources: readonly SourceFile[], { root, evaluator }: Project): SourceLink[] {
  const isAngular = root.dialect === 'angular';
  const withTargets = sources.filter(({ text }) => !isAngular || text.includes('espalier/angular'));
  const calls = findCallLinks(sources, evaluator);
  // The `{ to }` of a call is one link, not two.
  const called = new Set(calls.map(({ target }) => target instanceof Dict && target.site.node));
  const others = findEspalierLinks(withTargets, evaluator).filter(
    ({ target }) => !(target instanceof Dict && called.has(target.site.node)),
  );
  return [...calls, ...others, ...(isAngular ? findAngularLinks : findEspalierMarkupLinks)(sources, evaluator)];
}
