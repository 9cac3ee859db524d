import type { Analysis, Choice, Explanation, Tried } from '../analysis/index.js';
import type { Router } from '../api/router.js';
import { h, pathElement, redraw, type Child } from './dom.js';
import type { LiveTable } from './live-table.js';
import { branchCards, card, scroller, textOf, type Tab } from './parts.js';

/** A longer run of routes whose paths plainly differ is folded away. */
const MAX_PLAIN_MISSES = 5;

/**
 * The tab that explains a URL. It calls no guard, redirect function or loader, so it has no effect on the app. A
 * `canMatch` guard is assumed to accept, unless the user ticks a box.
 */
export function explainTab(router: Router, table: LiveTable): Tab {
  const refusing = new Set<number>();
  let shown: { readonly analysis: Analysis; readonly url: string } | undefined;

  const input = h('input', {
    type: 'text',
    inputmode: 'url',
    'aria-label': 'URL to explain',
    autocapitalize: 'off',
    autocomplete: 'off',
    spellcheck: 'false',
    input: () => update(),
  });
  const verdict = h('p', { class: 'headline', role: 'status' });
  const details = h('div', { class: 'stack', tabindex: '-1' });
  const body = scroller('Explanation');
  body.append(verdict, details);

  function update(): void {
    const { analysis } = table;
    const url = input.value.trim() || router.url;
    if (shown?.analysis !== analysis || shown.url !== url) refusing.clear();
    shown = { analysis, url };
    input.placeholder = router.url;
    try {
      show(analysis.explain(router.parseUrl(inApp(url, router)), { refusing }));
    } catch (error) {
      say('bad', 'Invalid URL', textOf(error));
      redraw(details);
    }
  }

  function say(tone: string, word: string, text: string): void {
    if (verdict.textContent === `${word} ${text}`) return;
    verdict.replaceChildren(h('span', { class: `tag ${tone}` }, word), ' ', h('code', {}, text));
  }

  function show({ outcome, url, finalUrl, error, redirects, winners, rounds, doubts }: Explanation): void {
    if (error) say('bad', 'Error', error.message);
    else if (outcome === 'no-match') say('bad', 'No match', rounds.at(-1)?.url ?? url);
    else if (outcome === 'unknown') say('guard', 'Cannot tell yet', finalUrl!);
    else say('good', doubts.length ? 'May match' : 'Matches', finalUrl!);

    const hops = redirects.map(({ from, to }) => h('li', {}, h('code', {}, `${from || "''"} → ${to || "''"}`)));
    const steps = winners.map(({ outlet, route, params }) => ({
      outlet,
      path: route.path,
      view: route.component,
      params,
    }));
    redraw(
      details,
      ...(doubts.length ? [card('Depends on', h('ul', { class: 'lines' }, doubts.map(doubtItem)))] : []),
      ...(hops.length ? [card('Redirects', h('ol', { class: 'lines' }, hops))] : []),
      ...branchCards(steps),
      ...rounds.map((round) => card(`Tried for ${round.url}`, choiceLists(round.choices))),
    );
  }

  function doubtItem({ route, kind, text }: Explanation['doubts'][number]): HTMLElement {
    const load = kind === 'children' && table.loadControl(route);
    const checkbox = h('input', {
      type: 'checkbox',
      checked: refusing.has(route.id),
      'data-key': `refuse ${route.id} ${kind}`,
      change() {
        if (!refusing.delete(route.id)) refusing.add(route.id);
        update();
      },
    });
    return h(
      'li',
      { class: 'facts' },
      pathElement(h, route.path),
      h('span', { class: 'reason' }, load ? 'its lazy table is not loaded' : text),
      load,
      kind === 'canMatch' && h('label', {}, checkbox, 'Suppose it refuses'),
    );
  }

  return { name: 'Explain', element: h('div', { class: 'pane' }, h('div', { class: 'bar' }, input), body), update };
}

/** A whole address may be pasted, with its origin and the app's base or "#". */
function inApp(text: string, { history }: Router): string {
  if (!/^https?:\/\//i.test(text)) return text;
  const { pathname, search, hash } = new URL(text);
  return history.fromHref(location.origin + pathname + search + hash) ?? pathname + search + hash;
}

function choiceLists(choices: readonly Choice[]): Child {
  return choices.map(({ outlet, tried }) => [
    outlet !== 'primary' && h('p', { class: 'note' }, `for the outlet ${outlet}`),
    tried.length > 0 && h('ol', { class: 'tried' }, runsOf(tried).map(runItems)),
  ]);
}

/** Groups neighbouring routes that lost only by their path or outlet. Every other route is a group by itself. */
function runsOf(tried: readonly Tried[]): Tried[][] {
  const isPlain = (each: Tried | undefined): boolean =>
    !each?.choices.length && ['path', 'outlet'].includes(each?.code ?? '');
  const runs: Tried[][] = [];
  for (const [index, each] of tried.entries()) {
    if (isPlain(each) && isPlain(tried[index - 1])) runs.at(-1)!.push(each);
    else runs.push([each]);
  }
  return runs;
}

function runItems(run: readonly Tried[]): Child {
  if (run.length <= MAX_PLAIN_MISSES) return run.map(triedItem);
  const list = h('ol', { class: 'tried' });
  const fill = (): void => list.replaceChildren(...run.map(triedItem));
  return h('li', {}, h('details', { toggle: fill }, h('summary', {}, `${run.length} routes with other paths`), list));
}

function triedItem({ route, code, reason, choices }: Tried): HTMLElement {
  const isWinner = code === 'won' || code === 'redirected';
  const mark = { class: isWinner ? 'mark won' : 'mark', role: 'img', 'aria-label': isWinner ? 'Taken' : 'Passed over' };
  return h(
    'li',
    {},
    h(
      'div',
      { class: 'attempt' },
      h('span', mark, isWinner ? '✓' : '✕'),
      h('div', { class: 'facts' }, pathElement(h, route.ownPath || "''"), h('span', { class: 'reason' }, reason)),
    ),
    choiceLists(choices),
  );
}
