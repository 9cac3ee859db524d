import type { Matched } from '../match/match-url.js';
import type { RouteMatch } from '../match/route-match.js';
import { flatten } from '../match/walk.js';
import { RouterError, type RouterErrorCode } from '../support/errors.js';
import type { Params, UrlTree } from '../url/tree.js';
import { contestedOutlet, writtenName } from './angular.js';
import type { ListedRoute } from './list.js';
import { NOTES } from './plain-table.js';
import { reasonOfAttempt, reasonOfMisfit, textOfDoubt, textOfRemainder, type ReasonCode } from './reasons.js';
import type { StandIns } from './stand-ins.js';
import { Trace, type DoubtKind, type Offer, type Round } from './trace.js';
import { endsInUnknown, type TableTree } from './tree.js';

export interface Explanation {
  /** 'unknown': matching stopped at a table or a redirect that is not known. See `doubts` in every case. */
  readonly outcome: 'match' | 'no-match' | 'error' | 'unknown';
  /** The URL as the router reads it, and after redirects. */
  readonly url: string;
  readonly finalUrl: string | null;
  readonly error: { readonly code: RouterErrorCode | null; readonly message: string } | null;
  /** In the order followed. For a relative redirect, `from` and `to` hold only the replaced part of the URL. */
  readonly redirects: readonly Redirection[];
  /** The routes that win, each before its children. */
  readonly winners: readonly Winner[];
  /** What was tried: one round for the URL, and one more after each absolute redirect. */
  readonly rounds: readonly { readonly url: string; readonly choices: readonly Choice[] }[];
  /** The unknowns that the answer depends on. If there are none, the answer is certain. */
  readonly doubts: readonly { readonly route: ListedRoute; readonly kind: DoubtKind; readonly text: string }[];
}

export interface Redirection {
  readonly route: ListedRoute;
  readonly from: string;
  readonly to: string;
  readonly isRelative: boolean;
}

export interface Winner {
  readonly route: ListedRoute;
  readonly depth: number;
  /** The nearest named outlet at or above it, or 'primary'. */
  readonly outlet: string;
  readonly segments: string;
  /** Its own raw params. */
  readonly params: Params;
}

/** The routes of one level that were tried for an outlet, up to the route that took the rest of the URL. */
export interface Choice {
  readonly outlet: string;
  readonly rest: string;
  readonly tried: readonly Tried[];
}

export interface Tried {
  readonly route: ListedRoute;
  /** 'won' and 'redirected' are part of the result. All others say why it lost. */
  readonly code: ReasonCode;
  readonly reason: string;
  /** What was tried next: the route's children, or its siblings again after its relative redirect. */
  readonly choices: readonly Choice[];
}

export interface Subject {
  readonly tree: TableTree;
  readonly standIns: StandIns;
  readonly rows: readonly ListedRoute[];
}

export function explainUrl({ tree, standIns, rows }: Subject, url: UrlTree, refusing: Iterable<number>): Explanation {
  const trace = new Trace(tree, standIns, url, new Set(refusing));
  const error = trace.error ?? errorOfOutlets(trace.matched, { tree, standIns, rows });
  const matched = error ? undefined : trace.matched;
  const isLooping = error instanceof RouterError && error.code === 'redirect-loop';
  const winners = new Set(trace.winners);

  function choiceOf(offer: Offer): Choice {
    const { remainder, routes, attempts, winner } = offer;
    const attempted = new Set(attempts.map(({ node }) => node));
    const isOwn = winner?.node.outlet === remainder.outlet;
    const misfits = routes.filter((node) => {
      // For a named outlet, the matcher tries that outlet's own routes first, and only then the empty paths that the
      // outlet may pass through.
      const isEarlier = !winner || node.id < winner.node.id || (!isOwn && node.outlet === remainder.outlet);
      return isEarlier && !attempted.has(node) && (remainder.outlet === 'primary' || node.outlet !== 'primary');
    });
    const lost = misfits.map((node): Tried => {
      const { code, text } = reasonOfMisfit(node, offer);
      return { route: rows[node.id]!, code, reason: text, choices: [] };
    });
    const tried = attempts.map((attempt): Tried => {
      const { code, text } = reasonOfAttempt(attempt);
      const route = rows[attempt.node.id]!;
      const choices = attempt.below.map(choiceOf);
      return attempt === winner && !winners.has(attempt)
        ? { route, code: 'outlet', reason: 'it fits, but another outlet does not', choices }
        : { route, code, reason: text, choices };
    });
    const last = winner ? tried.splice(-1) : [];
    const all = [...[...lost, ...tried].sort((a, b) => a.route.id - b.route.id), ...last];
    return { outlet: remainder.outlet, rest: textOfRemainder(remainder), tried: all };
  }

  function winnerOf(match: RouteMatch): Winner {
    const lineage: RouteMatch[] = [];
    for (let above: RouteMatch | null = match; above?.parent; above = above.parent) lineage.push(above);
    const params = Object.entries(match.rawParams).map(([name, value]) => [writtenName(name), value]);
    // In Angular a matrix param wins over the path param of the same name.
    const matrix = tree.options.dialect === 'angular' ? match.url.at(-1)?.parameters : undefined;
    return {
      route: rows[standIns.nodeOf(match).id]!,
      depth: lineage.length - 1,
      outlet: lineage.find(({ outlet }) => outlet !== 'primary')?.outlet ?? 'primary',
      segments: match.url.join('/'),
      params: { ...(Object.fromEntries(params) as Params), ...matrix },
    };
  }

  const rounds = isLooping ? untilRepeat(trace.rounds) : trace.rounds;
  const followed = trace.winners.filter(({ destination }) => destination);
  const redirects: Redirection[] = [];
  let round = 0;
  for (const { node, match, destination } of followed) {
    if (round === rounds.length) break;
    const { isLocal, tree: to } = destination!;
    const from = isLocal ? match.url.join('/') : String(rounds[round++]!.url);
    redirects.push({ route: rows[node.id]!, from, to: String(to).slice(isLocal ? 1 : 0), isRelative: isLocal });
  }

  const stopped = trace.winners.some(({ node }) => endsInUnknown(node));
  return {
    outcome: error ? 'error' : !matched ? 'no-match' : stopped ? 'unknown' : 'match',
    url: String(url),
    finalUrl: matched ? String(matched.url) : null,
    error: error ? describeError(error) : null,
    redirects,
    winners: matched ? flatten(matched.root).slice(1).map(winnerOf) : [],
    rounds: rounds.map((each) => {
      // If every search failed, show the first. The later searches are only fallbacks, and explain less.
      const hasFailed = !matched && !error && each === trace.rounds.at(-1);
      return { url: String(each.url), choices: each.searches.at(hasFailed ? 0 : -1)?.map(choiceOf) ?? [] };
    }),
    doubts: trace.doubts.map((doubt) => ({ route: rows[doubt.node.id]!, kind: doubt.kind, text: textOfDoubt(doubt) })),
  };
}

function errorOfOutlets(matched: Matched | undefined, { tree, standIns }: Subject): Error | undefined {
  function hasView(match: RouteMatch): boolean {
    const { component, loadComponent, [NOTES]: notes } = standIns.nodeOf(match).route;
    return Boolean(component || loadComponent || notes?.incomplete);
  }
  const outlet = matched && tree.options.dialect === 'angular' && contestedOutlet(matched.root, hasView);
  return outlet
    ? new Error(`Two routes want the outlet "${outlet}", which Angular refuses. Give the parent of one a component.`)
    : undefined;
}

/** The matcher goes round a loop many times before it gives up. Once is enough to show. */
function untilRepeat(rounds: readonly Round[]): readonly Round[] {
  const urls = rounds.map(({ url }) => String(url));
  const repeat = urls.findIndex((url, index) => urls.indexOf(url) < index);
  return repeat < 0 ? rounds : rounds.slice(0, repeat);
}

export function describeError(error: unknown): NonNullable<Explanation['error']> {
  const message = error instanceof Error ? error.message : String(error);
  return { code: error instanceof RouterError ? error.code : null, message: message.replace(/^\[espalier:.*?\] /, '') };
}
