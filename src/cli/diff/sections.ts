// Lays the changes out once, for both the terminal and Markdown.

import { groupBy } from '../group-by.js';
import { count, placeText } from '../print/style.js';
import type { Changes, Redirect, RoutePair, RouteSummary } from './changes.js';

export interface Section {
  readonly title: string;
  readonly tone: 'error' | 'doubt' | 'news';
  readonly groups: readonly Group[];
}

/** Routes of which the same is to be said. */
export interface Group {
  readonly rows: readonly Row[];
  readonly note?: string;
  readonly code?: string;
}

export interface Row {
  readonly subject: string;
  readonly text: string;
  readonly place: string;
}

export function sectionsOf(changes: Changes): Section[] {
  const broken = [...groupBy(changes.broken, ({ remedy, redirect }) => JSON.stringify([remedy, redirect])).values()];
  const lost = [
    ...groupBy(changes.lostGuards, ({ guard, kind, from }) => JSON.stringify([guard, kind, from])).values(),
  ];
  const unsure = [...groupBy(changes.unsure, ({ message }) => message)];
  const pairs = (all: readonly RoutePair[], describe: (pair: RoutePair) => string): Group[] =>
    all.length
      ? [{ rows: all.map((pair) => ({ ...rowOf(pair.from, describe(pair)), place: placeText(pair.to) })) }]
      : [];

  const sections: Section[] = [
    {
      title: 'Broken URLs',
      tone: 'error',
      groups: broken.map((urls) => ({
        rows: urls.map(({ route, example, message }) => {
          const text = example === route.path ? message.slice(example.length + 1) : message;
          return { ...rowOf(route, text), place: '' };
        }),
        note: urls[0]!.remedy,
        ...(urls[0]!.redirect && { code: codeOf(urls[0]!.redirect) }),
      })),
    },
    {
      title: 'Lost guards',
      tone: 'error',
      groups: lost.map((routes) => {
        const { guard, kind, from } = routes[0]!;
        return {
          rows: routes.map(({ route }) => rowOf(route, `no longer has ${guard}.`)),
          note: `It was in ${kind} of "${from.path}" (${placeText(from)}, before the change).`,
        };
      }),
    },
    {
      title: 'Not sure',
      tone: 'doubt',
      groups: unsure.map(([note, routes]) => ({ rows: routes.map(({ route }) => rowOf(route)), note })),
    },
    { title: 'Moved', tone: 'news', groups: pairs(changes.moved, ({ to }) => `→ ${addressText(to)}  ${viewText(to)}`) },
    {
      title: 'Gone, with a redirect',
      tone: 'news',
      groups: pairs(changes.redirected, ({ to }) => `→ ${addressText(to)}  ${viewText(to)}`),
    },
    {
      title: 'New component',
      tone: 'news',
      groups: pairs(changes.replaced, ({ from, to }) => `${viewText(from)} → ${viewText(to)}`),
    },
    {
      title: 'Added',
      tone: 'news',
      groups: changes.added.length ? [{ rows: changes.added.map((route) => rowOf(route)) }] : [],
    },
  ];
  return sections.filter(({ groups }) => groups.length);
}

export function headlineOf({ broken, lostGuards, unsure, added, moved }: Changes): string {
  const failures = [
    broken.length ? count(broken.length, 'broken URL') : '',
    lostGuards.length ? count(lostGuards.length, 'lost guard') : '',
  ].filter(Boolean);
  const others = [
    unsure.length ? `${unsure.length} not sure` : '',
    moved.length ? `${moved.length} moved` : '',
    added.length ? `${added.length} added` : '',
  ].filter(Boolean);
  const certainty = unsure.length ? 'No URL is sure to be broken, nor a guard lost' : 'No broken URL and no lost guard';
  return `${[failures.join(', ') || certainty, ...others].join(', ')}.`;
}

export function coverageOf({ compared, notCompared }: Changes, oldName: string): string {
  const places = [...new Set(notCompared.map(placeText))];
  const named = `${places.slice(0, 3).join(', ')}${places.length > 3 ? ' and others' : ''}`;
  const rest = notCompared.length ? ` Those of ${notCompared.length} more are not known (${named}).` : '';
  return `Tried the URLs of ${count(compared, 'route')} from ${oldName}.${rest}`;
}

function rowOf(route: RouteSummary, text = viewText(route)): Row {
  return { subject: addressText(route), text, place: placeText(route) };
}

function addressText({ path, outlet }: RouteSummary): string {
  return outlet === 'primary' ? path : `${path} (outlet ${outlet})`;
}

function viewText({ component, redirectTo }: RouteSummary): string {
  return redirectTo === null ? (component ?? '') : `→ ${redirectTo || "''"}`;
}

function codeOf(redirect: Redirect): string {
  const fields = Object.entries(redirect).map(([key, text]) => `${key}: '${String(text).replace(/['\\]/g, '\\$&')}'`);
  return `{ ${fields.join(', ')} },`;
}
