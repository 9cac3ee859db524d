import { join } from 'node:path';
import { namesErrorPage, type Analysis, type LinkVerdict, type ListedRoute } from '../../analysis/index.js';
import type { Project } from '../app/open.js';
import { readApp } from '../app/read-app.js';
import { optionsOf } from '../evaluate/values.js';
import type { Report } from '../findings.js';
import { isInside, neighboursOf, type App } from '../project/apps.js';
import { findSources } from '../project/files.js';
import { Resolver } from '../project/resolver.js';
import type { SourceFile } from '../source/source-file.js';
import { Sources } from '../source/sources.js';
import { isFile } from '../source/text-file.js';
import { Bases } from './bases.js';
import { findCallLinks, findEspalierLinks } from './in-code.js';
import { findAngularLinks, findEspalierMarkupLinks } from './in-templates.js';
import type { Link } from './link.js';
import { readTarget, resolveUrl, showUrl } from './urls.js';

export interface LinkCheck {
  readonly reports: Report[];
  readonly found: number;
  /** Of how many it is known whether they lead to a route. */
  readonly judged: number;
}

type Failure = Extract<LinkVerdict, { verdict: 'nothing' | 'catch-all' }>;

export function checkLinks(project: Project): LinkCheck {
  const { app, root, analysis, files, evaluator, base, configs } = project;
  const bases = new Bases(project);
  const neighbours = once(() => neighboursOf(app, configs));
  const otherTables = once(() => neighbours().flatMap((other) => tableOf(other) ?? []));

  function tableOf(other: App): Analysis | undefined {
    return readApp(other, new Sources(base, new Resolver(other, configs)), true)?.analysis;
  }

  function startsOf({ from }: Link, url: string): string[][] | undefined {
    // Espalier starts a dot from the page.
    const isFromRoot = url.startsWith('/') || (from === 'root' && (root.dialect === 'angular' || !url.startsWith('.')));
    return isFromRoot ? [[]] : typeof from === 'object' ? bases.of(from) : undefined;
  }

  const reports: Report[] = [];
  const judged = new Set<Link>();
  const own = findLinks([...files], project);
  const sharesFolder = neighbours().some(({ entry }) => isInside(app.sourceFolder, entry!));
  const strays = sharesFolder ? [] : findSources(app.sourceFolder).map((path) => evaluator.sources.module(path));
  const stray = new Set(
    findLinks(
      strays.filter((source) => !files.has(source)),
      project,
      false,
    ),
  );

  for (const link of [...own, ...stray]) {
    for (const target of optionsOf(link.target)) {
      const reading = readTarget(target, link.textIs);
      const urls = reading?.urls.flatMap(
        (url) => startsOf(link, url)?.map((start) => resolveUrl(start, url)) ?? undefined,
      );
      if (!reading || !urls?.every((url) => url !== undefined)) continue;
      const verdicts = urls.map((url) => judge(analysis, url));
      if (!verdicts.includes('unknown') || verdicts.includes('matches')) judged.add(link);
      if (verdicts.some((verdict) => typeof verdict === 'string')) continue;
      // Code that several apps share may link to a route of another.
      const isShared = !isInside(app.folder, link.file.path) || !isInside(app.sourceFolder, link.file.path);
      if (isShared && otherTables().some((other) => urls.some((url) => typeof judge(other, url) === 'string')))
        continue;

      const doubt = stray.has(link)
        ? 'No import that leads to this file was found.'
        : reading.isText && root.hasUrlSerializer && "The app's own UrlSerializer may read it otherwise.";
      reports.push(reportOf(link, reading.urls[0]!, urls[0]!, verdicts[0] as Failure, doubt));
    }
  }
  return { reports, found: own.length, judged: own.filter((link) => judged.has(link)).length };
}

function findLinks(sources: SourceFile[], { root, app, evaluator }: Project, hasPage = true): Link[] {
  if (root.dialect === 'angular')
    return [...findCallLinks(sources, evaluator), ...findAngularLinks(sources, evaluator)];
  const page = join(app.folder, 'index.html');
  const markup = new Set(hasPage && isFile(page) ? [...sources, evaluator.sources.module(page)] : sources);
  const links = [
    ...findCallLinks(sources, evaluator),
    ...findEspalierLinks(sources, evaluator),
    ...findEspalierMarkupLinks([...markup], evaluator),
  ];
  return links;
}

function judge(analysis: Analysis, url: string): 'matches' | 'unknown' | Failure {
  const verdict = analysis.judgeLink(url, { isFromCode: true });
  if (verdict.verdict === 'nothing') return verdict;
  if (verdict.verdict !== 'catch-all') return verdict.verdict;
  return verdict.isDeliberate || isPage(verdict.route, analysis) ? 'matches' : verdict;
}

/** A `**` that shows something and has no sibling is there to take every URL, as a file browser's is. */
function isPage(route: ListedRoute, { routes }: Analysis): boolean {
  const hasSiblings = routes.some((other) => other.parent === route.parent && other !== route && other.ownPath);
  return !hasSiblings && route.redirectTo === null && !showsError(route);
}

function showsError({ component, redirectTo, path }: ListedRoute): boolean {
  const words = (component ?? '').replace(/(?<=[a-z])(?=[A-Z\d])|(?<=\d)(?=[A-Z])/g, '-');
  return redirectTo !== null || namesErrorPage(words) || (path === '/**' && !component);
}

function reportOf(
  { file, start, holder }: Link,
  written: string,
  url: string,
  failure: Failure,
  doubt: string | false,
): Report {
  const subject = `The link to "${showUrl(written)}"${written === url ? '' : `, which is "${showUrl(url)}" here,`}`;
  const route = failure.verdict === 'catch-all' ? failure.route : undefined;
  const error = failure.verdict === 'nothing' && failure.error;
  const fault = route
    ? `matches only the catch-all "${route.path}" (${route.file}:${route.line}).`
    : error
      ? `fails: ${error}`
      : 'matches no route.';
  const hint = /%3F|%23/.test(url)
    ? 'Give the query or fragment as queryParams or fragment.'
    : /%2F/.test(url)
      ? 'Only the first command may hold slashes.'
      : 'Correct it, or add its route.';
  // Below a path of its own, a `**` with a view may well be a real page.
  const mayBePage = route && route.path !== '/**' && !showsError(route);
  return {
    rule: 'dead-link',
    severity: doubt || mayBePage ? 'warning' : 'error',
    message: [subject, fault, doubt || hint].join(' '),
    file: file.name,
    line: file.lineAt(start),
    firstLine: file.lineAt(holder),
  };
}

function once<Result>(compute: () => Result): () => Result {
  let result: { value: Result } | undefined;
  return () => (result ??= { value: compute() }).value;
}
