import { decode } from '../../url/encoding.js';
import { hasNamedOutlet, isExcluded, withoutQuery, type Addresses } from './addresses.js';
import type { Answer, App } from './app.js';
import { crawl, describeVisit, type Visit } from './crawl.js';
import { failureOf, messageOf } from './failure.js';
import { fileFor, FileNameError } from './file-names.js';
import { escapeMarkup, tagsIn } from './html.js';
import { linksIn } from './links.js';
import type { Settings } from './options.js';
import type { Output } from './output.js';
import { asksNotToBeIndexed, sitemapFiles } from './sitemap.js';
import type { PageParts, Template } from './template.js';

export interface SiteTools {
  readonly app: App;
  readonly settings: Settings;
  readonly addresses: Addresses;
  readonly template: Template;
  readonly output: Output;
  warn(message: string): void;
}

/** Where to ask for the 404 page. The second is for a table in which a param takes the first. */
const MISSING_PATHS = ['/404', '/404'.repeat(12)];
const MAX_QUERY_REDIRECTS = 10;

/** Writes the pages, the redirects, the 404 page and the sitemap. Gives the number of pages and redirects. */
export async function writeSite({ app, settings, addresses, template, output, warn }: SiteTools): Promise<number> {
  const isWanted = (path: string): boolean => !isExcluded(path, settings.exclude);
  const pathOf = (url: string): string => withoutQuery(app.normalize(url));
  const indexed: string[] = [];
  let count = 0;

  function visitTo(url: string, isGiven: boolean): Visit {
    try {
      return { path: pathOf(url), isGiven, from: undefined };
    } catch (error) {
      throw failureOf(url, error);
    }
  }

  async function findStarts(): Promise<Visit[]> {
    const given = await app.givenUrls();
    // A regular expression that fits a path may not fit those below it.
    const sections = settings.exclude.filter((rule) => typeof rule === 'string');
    const fixed = await app.staticPaths((path) => isExcluded(path, sections));
    const starts = [...given.map((url) => visitTo(url, true)), ...fixed.map((url) => visitTo(url, false))];
    return starts.filter(({ path }) => isWanted(path));
  }

  /** A redirect that changes only the query comes back to the same file, which so has to hold the page. */
  async function load({ path, isGiven }: Visit): Promise<Answer> {
    // Before any resolver is asked for a page that cannot be written.
    if (isGiven) fileFor(path);
    let answer = await app.answer(path);
    for (let hops = 0; 'location' in answer; hops++) {
      const url = answer.location.slice(addresses.prefix.length);
      if (pathOf(url) !== path) break;
      if (hops === MAX_QUERY_REDIRECTS) throw new Error('It redirects to itself without end.');
      answer = await app.answer(url);
    }
    return answer;
  }

  function save(visit: Visit, answer: Answer): string[] {
    const { path, isGiven } = visit;
    if ('status' in answer && answer.status >= 400) {
      const why = `Its status is ${answer.status}.${answer.reason ? ` ${answer.reason}` : ''}`;
      if (isGiven) throw new Error(why);
      if (path !== MISSING_PATHS[0]) warn(`Left out ${describeVisit(visit)}: ${why}`);
      return [];
    }

    const html = template.fill('location' in answer ? redirectTo(answer.location) : answer.content);
    try {
      output.write(fileFor(path), html, path);
    } catch (error) {
      // Windows allows no colon in a name, and an open panel is not worth the whole build.
      if (isGiven || !hasNamedOutlet(path) || !(error instanceof FileNameError)) throw error;
      warn(`Left out ${describeVisit(visit)}: ${messageOf(error)}`);
      return [];
    }
    count++;

    const address = addresses.of(path);
    if ('location' in answer) return pathsAt([new URL(answer.location, address)]);
    const tags = tagsIn(html);
    if (!hasNamedOutlet(path) && !asksNotToBeIndexed(tags) && path !== '/404.html') indexed.push(path);
    return pathsAt(linksIn(tags, address));
  }

  /**
   * The app itself, whose router repeats the redirect. So the query and the fragment go along as the route says, and a
   * guard that sent the build to sign in can let a visitor through.
   */
  function redirectTo(location: string): PageParts {
    const canonical = escapeMarkup((settings.origin ?? '') + location);
    const refresh = `<meta http-equiv="refresh" content="0;url=${escapeMarkup(location)}">`;
    return { head: `<link rel="canonical" href="${canonical}"><noscript>${refresh}</noscript>` };
  }

  function pathsAt(links: readonly URL[]): string[] {
    return links.flatMap((link) => {
      const url = addresses.pathAt(link);
      if (url === undefined || isFile(url)) return [];
      try {
        return [pathOf(url)].filter(isWanted);
      } catch (error) {
        warn(`Left out ${url.slice(0, 100)}: ${messageOf(error)}`);
        return [];
      }
    });
  }

  /** Whether a link leads to a file that is no route's page, such as one from the public folder. */
  function isFile(url: string): boolean {
    if (/^\/(?:sitemap\.xml|404\.html)$|\/index\.html$/.test(url)) return true;
    try {
      return output.hasAsset(fileFor(url)) || output.hasAsset(decode(url).slice(1));
    } catch {
      // No file has that name. If a route takes it, saving its page says so.
      return false;
    }
  }

  /** It has no data, as it is served at any URL. Without a view for it, it is the bare app. */
  async function notFoundPage(): Promise<PageParts> {
    for (const path of MISSING_PATHS) {
      const answer = await app.answer(path, true).catch(async (error: unknown) => {
        // A route such as `:slug` need not cope with a made-up URL.
        if (await app.isTakenByParam(path)) return undefined;
        throw error;
      });
      if (answer && 'status' in answer && answer.status === 404) return { ...answer.content, data: undefined };
    }
    return {};
  }

  await crawl(await findStarts(), settings, load, save);
  try {
    if (!output.has('404.html')) output.write('404.html', template.fill(await notFoundPage()), 'the 404 page');
  } catch (error) {
    throw failureOf('the 404 page', error);
  }
  if (settings.origin && !output.hasAsset('sitemap.xml')) {
    try {
      for (const [file, text] of sitemapFiles(indexed, (path) => addresses.of(path))) output.write(file, text, file);
    } catch (error) {
      throw failureOf('the sitemap', error);
    }
  }
  return count;
}
