// Explains and judges the URLs of an app that spells outlets in the query, by the router's own steps.

import { remainderOf } from '../match/remainder.js';
import type { RouteMatch } from '../match/route-match.js';
import { Search } from '../match/search.js';
import { ignore } from '../support/async.js';
import { QueryOutlets } from '../target/query-outlets.js';
import { unescapeValues } from '../url/outlet-value.js';
import { withoutKeys } from '../url/query.js';
import type { UrlTree } from '../url/tree.js';
import { explainUrl, type Explanation, type Subject } from './explain.js';
import { judgeLink, type LinkVerdict } from './link.js';
import { entersAgain } from './stand-ins.js';
import { Trace } from './trace.js';

export function explainWithKeys(
  subject: Subject,
  names: readonly string[],
  url: UrlTree,
  refusing: ReadonlySet<number>,
): Explanation {
  const outlets = queryOutletsOf(subject, names, refusing);
  const traces = tracesOf(subject, outlets, url, refusing);
  const steps = traces.map(({ rounds }) => explainUrl(subject, rounds[0]!.url, refusing));
  const last = steps.at(-1)!;
  // A match that only found the page is worth showing if it was redirected on the way.
  const shown = steps.filter((step) => step === last || step.redirects.length);
  const doubts = new Map(shown.flatMap((step) => step.doubts).map((each) => [`${each.route.id} ${each.kind}`, each]));
  const { matched } = traces.at(-1)!;
  return {
    ...last,
    url: unescapeValues(String(url), names),
    finalUrl: last.finalUrl && unescapeValues(String(outlets.lower(matched!.url, true)), names),
    redirects: shown.flatMap(({ redirects }) => redirects),
    rounds: shown.flatMap(({ rounds }) => rounds),
    doubts: [...doubts.values()],
  };
}

export function judgeWithKeys(subject: Subject, names: readonly string[], url: UrlTree): LinkVerdict {
  const page = withoutKeys(url, names);
  const verdict = judgeLink(subject, page);
  if (page === url || verdict.verdict !== 'matches') return verdict;

  const none = new Set<number>();
  let traces: Trace[];
  try {
    traces = tracesOf(subject, queryOutletsOf(subject, names, none), url, none);
  } catch {
    // A loop of redirects is the fault of the routes, not of the link.
    return { verdict: 'unknown' };
  }
  const whole = judgeLink(subject, traces.at(-1)!.rounds[0]!.url);
  // Where a guard may choose another page, the outlet may open at another place.
  const isSure = !new Trace(subject.tree, subject.standIns, page, none).doubts.length;
  return isSure || whole.verdict === 'matches' ? whole : { verdict: 'unknown' };
}

/** Every match that the router makes for `url`. The last one decides. */
function tracesOf(
  { tree, standIns }: Subject,
  outlets: QueryOutlets,
  url: UrlTree,
  refusing: ReadonlySet<number>,
): Trace[] {
  const traces: Trace[] = [];
  void outlets.recognizeWith(url, (each) => {
    const trace = new Trace(tree, standIns, each, refusing);
    traces.push(trace);
    return trace.matched && { root: trace.matched.root, tree: trace.matched.url };
  });
  return traces;
}

function queryOutletsOf(
  { tree, standIns }: Subject,
  names: readonly string[],
  refusing: ReadonlySet<number>,
): QueryOutlets {
  const top = standIns.tableOf(tree.top);
  function admits(match: RouteMatch): boolean {
    const node = standIns.nodeOf(match);
    return standIns.knowsPath(node) && !refusing.has(node.id) && !(node.repeats && entersAgain(match));
  }
  const host = { ...standIns.host(() => ({ admits, won: ignore })), redirectTo: () => undefined };
  return new QueryOutlets(names, {
    levelOf: standIns.levelOf,
    childrenOf: (route) => (route ? standIns.childrenOf(route) : top),
    sketch: (url) => new Search(host, url, false).run(top, remainderOf('primary', url.root)),
  });
}
