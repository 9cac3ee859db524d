import { namesErrorPage, type Analysis, type ListedRoute } from '../../analysis/index.js';
import type { Value } from '../evaluate/values.js';
import type { SourceLink } from './link.js';
import { outletPathsOf, readTarget, resolveUrl, showUrl } from './urls.js';

export interface DeadLink {
  readonly message: string;
  readonly remedy: string;
  /** The link's URL from the root. Absent if the link is a path for a named outlet. */
  readonly url?: string;
  /** It reaches a `**` that may well be a real page. */
  readonly mayBePage?: boolean;
  readonly isText?: boolean;
}

export type Verdict = 'alive' | 'unknown' | DeadLink;

/** The segments of each place that the URL may start from. Nothing if they are not certain. */
export type StartsOf = (link: SourceLink, url: string) => string[][] | undefined;

const REMEDY = 'Correct it, or add its route.';

/** `target` is one of the values that the link may have. */
export function judgeTarget(link: SourceLink, target: Value, analysis: Analysis, startsOf: StartsOf): Verdict {
  const outlets = outletPathsOf(target);
  for (const [outlet, paths] of outlets) {
    if (paths.some((path) => analysis.mayOpen(outlet, path))) {
      continue;
    }
    return {
      message: `The link to "${showUrl(paths[0]!)}" matches no route of the outlet "${outlet}".`,
      remedy: REMEDY,
    };
  }
  const reading = readTarget(target, link.textIs);
  if (!reading) {
    return outlets.length ? 'alive' : 'unknown';
  }

  const verdicts = reading.urls.flatMap((written): Verdict[] => {
    const urls = startsOf(link, written)?.map((start) => resolveUrl(start, written)) ?? [undefined];
    return urls.map((url) => (url === undefined ? 'unknown' : judgeUrl(written, url, analysis)));
  });
  if (verdicts.includes('alive')) {
    return 'alive';
  }
  return verdicts.includes('unknown') ? 'unknown' : { ...(verdicts[0] as DeadLink), isText: reading.isText };
}

function judgeUrl(written: string, url: string, analysis: Analysis): Verdict {
  const result = analysis.judgeLink(url, { isFromCode: true });
  const subject = `The link to "${showUrl(written)}"${written === url ? '' : `, which is "${showUrl(url)}" here,`}`;
  const remedy = remedyFor(url);
  switch (result.verdict) {
    case 'matches':
      return 'alive';
    case 'unknown':
      return 'unknown';
    case 'nothing':
      // An error on the way is a route's fault, and is reported there.
      return result.error ? 'unknown' : { message: `${subject} matches no route.`, remedy, url };
    case 'catch-all': {
      const { route, isDeliberate } = result;
      if (isDeliberate || isSolePage(route, analysis)) {
        return 'alive';
      }
      const message = `${subject} matches only the catch-all "${route.path}" (${route.file}:${route.line}).`;
      return { message, remedy, url, mayBePage: route.path !== '/**' && !showsError(route) };
    }
  }
}

function remedyFor(url: string): string {
  if (/%3F|%23/.test(url)) {
    return 'Give the query or the fragment as queryParams or fragment.';
  }
  if (/^\/https?:/.test(url)) {
    return 'The router stays inside the app: use a plain href.';
  }
  return url.includes('%2F') ? 'Only the first command may hold slashes.' : REMEDY;
}

/** A `**` that shows something and has no sibling is there to take every URL, as a file browser's is. */
function isSolePage(route: ListedRoute, { routes }: Analysis): boolean {
  const hasSiblings = routes.some((other) => other.parent === route.parent && other !== route && other.ownPath);
  return route.path !== '/**' && !hasSiblings && !showsError(route);
}

function showsError({ component, redirectTo }: ListedRoute): boolean {
  const words = (component ?? '').replace(/(?<=[a-z])(?=[A-Z\d])|(?<=\d)(?=[A-Z])/g, '-');
  return redirectTo !== null || namesErrorPage(words);
}
