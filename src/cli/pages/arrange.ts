// Puts pages in the order in which the router must try them, and nests them in their layouts.

import type { Outlets, Page, Step } from './collect.js';
import type { Problems } from './problem.js';
import { compareSegments, overlap } from './segments.js';

export interface TableRoute extends Pick<Step, 'path' | 'entry'> {
  readonly outlet?: string;
  readonly children?: readonly TableRoute[];
  /** The router shows a parent whose children match nothing. This one must leave its own URL to a later route. */
  readonly needsChild?: boolean;
}

/** For each page, those to be placed before it. */
type Predecessors = ReadonlyMap<Page, readonly Page[]>;

export function arrangeTable(pages: readonly Page[], outlets: Outlets, problems: Problems): TableRoute[] {
  return [...arrangeOutlet(pages, false, problems), ...arrangeNamed(outlets, problems)];
}

function arrangeNamed(outlets: Outlets, problems: Problems): TableRoute[] {
  return [...outlets].flatMap(([outlet, pages]) =>
    arrangeOutlet(pages, true, problems).map((route) => ({ ...route, outlet })),
  );
}

function arrangeOutlet(unsorted: readonly Page[], isNamed: boolean, problems: Problems): TableRoute[] {
  const pages = unsorted.toSorted(
    (a, b) => compareSegments(a.segments, b.segments) || guardedSteps(b).length - guardedSteps(a).length,
  );
  reportRivals(pages, problems);
  const earlierOnes = (rule: (earlier: Page, page: Page) => boolean): Predecessors =>
    new Map(pages.map((page, index) => [page, pages.slice(0, index).filter((earlier) => rule(earlier, page))]));
  const required = earlierOnes(mustPrecede);
  const preferred = earlierOnes(shouldPrecede);
  const placed = new Set<Page>();
  // A named outlet with no index must be able to close, which is to leave the empty URL alone.
  const unserved = new Set([...pages.flatMap(({ shapes }) => shapes), ...(isNamed ? [''] : [])]);

  /** Those of the pages that can come next. */
  function readyAmong(candidates: readonly Page[], ...rules: Predecessors[]): Page[] {
    const ready = new Set<Page>();
    for (const page of candidates) {
      if (rules.every((rule) => rule.get(page)!.every((other) => placed.has(other) || ready.has(other))))
        ready.add(page);
    }
    return [...ready];
  }

  function arrangeLevel(members: readonly Page[], depth: number): TableRoute[] {
    const routes: TableRoute[] = [];
    for (let left = members; left.length; left = left.filter((page) => !placed.has(page))) {
      const besides = (page: Page): Page[] => left.filter(({ steps }) => steps[depth] === page.steps[depth]);
      const firstWhole = (...rules: Predecessors[]): Page | undefined =>
        left.find((page) => readyAmong(besides(page), ...rules).length === besides(page).length);
      // Where no order of whole layouts is right, one is listed twice, each time with some of its pages.
      const next = firstWhole(required, preferred) ?? firstWhole(required) ?? left[0]!;
      routes.push(routeOf(next.steps[depth]!, readyAmong(besides(next), required), depth));
    }
    return routes;
  }

  function routeOf({ path, entry, shapes, outlets }: Step, members: readonly Page[], depth: number): TableRoute {
    const below = members.filter(({ steps }) => steps.length > depth + 1);
    const children = arrangeLevel(below, depth + 1);
    for (const page of members) {
      placed.add(page);
      if (!guardedSteps(page).length) for (const shape of page.shapes) unserved.delete(shape);
    }
    if (!outlets) return { path, entry };
    const needsChild = shapes.some(
      (shape) => unserved.has(shape) && !members.some((page) => page.shapes.includes(shape)),
    );
    return { path, entry, children: [...children, ...arrangeNamed(outlets, problems)], needsChild };
  }

  return arrangeLevel(pages, 0);
}

/** Whether `page`, or a layout of it by itself, could take a URL that `earlier` fits more exactly. */
function mustPrecede(earlier: Page, page: Page): boolean {
  const steals = (step: Step): boolean =>
    isApart(earlier, step) && overlap(earlier.segments, step.segments) && !isAt(earlier, step);
  return overlap(earlier.segments, page.segments) || page.steps.some(steals);
}

/** A layout at the very URL of `earlier` needs no guard if it comes later. */
function shouldPrecede(earlier: Page, page: Page): boolean {
  return page.steps.some((step) => isApart(earlier, step) && isAt(earlier, step));
}

const isApart = (page: Page, step: Step): boolean => Boolean(step.outlets) && !page.steps.includes(step);
const isAt = (page: Page, step: Step): boolean => step.shapes.some((shape) => page.shapes.includes(shape));

function guardedSteps({ steps }: Page): Step[] {
  return steps.filter(({ entry }) => entry?.keys.includes('canMatch'));
}

/** A page may share its URL with a later one only if a `canMatch` of its own can pass the URL on. */
function reportRivals(pages: readonly Page[], problems: Problems): void {
  const claims = new Map<string, Page[]>();
  const fileOf = ({ steps }: Page): string => steps.at(-1)!.entry!.file;
  for (const page of pages.filter(({ isShortForm }) => !isShortForm)) {
    const others = page.shapes.flatMap((shape) => claims.get(shape) ?? []);
    const rival = others.find((other) => guardedSteps(other).every((step) => page.steps.includes(step)));
    if (rival) {
      const remedy = 'Remove or rename one, or tell them apart with parseParams or canMatch.';
      problems.add('error', fileOf(rival), `and ${problems.nameOf(fileOf(page))} are for the same URL. ${remedy}`);
    }
    for (const shape of page.shapes) claims.set(shape, [...(claims.get(shape) ?? []), page]);
  }
}
