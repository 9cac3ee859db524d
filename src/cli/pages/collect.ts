// Turns folders into a list of pages for each outlet. A folder that needs no route of its own becomes part of a path.

import { paramNames } from '../../match/pattern.js';
import { problemOfRoute } from '../../match/validate.js';
import type { Entry } from './entry.js';
import { CATCH_ALL, isGroup, outletOfName, pathOfName } from './names.js';
import type { Problems } from './problem.js';
import type { Folder } from './scan.js';
import {
  compareSegments,
  isFreeOptional,
  matcherSegment,
  segmentsOf,
  shapesOf,
  UNKNOWN_CHILDREN,
  type Segment,
} from './segments.js';

export type Outlets = Map<string, Page[]>;

/** One route on the way to a page. */
export interface Step {
  readonly path: string;
  readonly entry: Entry | undefined;
  /** From the start of the outlet to the end of this route. */
  readonly segments: readonly Segment[];
  readonly shapes: readonly string[];
  /** The named outlets of a folder's route. A page's own route has none. */
  readonly outlets?: Outlets;
}

export interface Page extends Pick<Step, 'segments' | 'shapes'> {
  /** The routes of its folders, then its own. A layout with no page below it is listed as a page, to get a place. */
  readonly steps: readonly Step[];
  /** It is listed a second time, without an optional param of its folders. */
  readonly isShortForm?: boolean;
}

interface Place {
  readonly steps: readonly Step[];
  /** The paths of the folders since the last step. */
  readonly prefix: readonly string[];
  readonly segments: readonly Segment[];
  readonly pages: Page[];
  readonly outlets: Outlets;
  readonly problems: Problems;
}

/** What a name adds to the URL. */
interface Addition {
  readonly path: string;
  readonly segments: readonly Segment[];
}

const NOTHING: Addition = { path: '', segments: [] };

export function collectPages(root: Folder, problems: Problems): { pages: Page[]; outlets: Outlets } {
  const place: Place = { steps: [], prefix: [], segments: [], pages: [], outlets: new Map(), problems };
  addFolder('', root, place);
  return place;
}

function addFolder(name: string, folder: Folder, above: Place): void {
  const { layout } = folder;
  const place = enterOutlet(name, layout, above);
  if (name === CATCH_ALL) {
    place.problems.add('error', folder.path, 'is a folder, but nothing can follow a catch-all. Name it [...path].');
    return;
  }
  const own = additionOf(name, layout, layout?.file ?? folder.path, place);
  const hasRoute = Boolean(layout) || (Boolean(own.path || place.prefix.length) && needsRoute(folder));
  addContents(folder, own, hasRoute, place);

  // An optional param takes all that it can, so `:lang?` would read /about as a language. The pages that it would hide
  // are listed once more without it.
  if (own.segments.length !== 1 || !isFreeOptional(own.segments[0]!)) return;
  const pages: Page[] = [];
  addContents(folder, NOTHING, hasRoute, { ...place, pages });
  for (const page of pages) {
    const below = page.segments.slice(place.segments.length);
    if ((hasRoute || below.length) && compareSegments(below, [...own.segments, ...below]) < 0) {
      place.pages.push({ ...page, isShortForm: true });
    }
  }
}

function addContents(folder: Folder, own: Addition, hasRoute: boolean, above: Place): void {
  const prefix = [...above.prefix, own.path].filter(Boolean);
  const segments = [...above.segments, ...own.segments];
  let place: Place = { ...above, prefix, segments };
  if (hasRoute) {
    const outlets: Outlets = new Map();
    const step = { path: prefix.join('/'), entry: folder.layout, segments, shapes: shapesOf(segments), outlets };
    place = { ...place, steps: [...above.steps, step], prefix: [], outlets };
  }

  const before = place.pages.length;
  for (const [name, entry] of folder.pages) addPage(name, entry, place);
  for (const [name, child] of folder.folders) addFolder(name, child, place);
  if (hasRoute && place.pages.length === before) place.pages.push({ steps: place.steps, segments, shapes: [] });
}

function addPage(name: string, entry: Entry, above: Place): void {
  const place = enterOutlet(name, entry, above);
  const own = additionOf(name === 'index' ? '' : name, entry, entry.file, place);
  const hasChildren = entry.keys.includes('children') || entry.keys.includes('loadChildren');
  const segments = [...place.segments, ...own.segments, ...(hasChildren ? [UNKNOWN_CHILDREN] : [])];
  const step = {
    path: [...place.prefix, own.path].filter(Boolean).join('/'),
    entry,
    segments,
    shapes: shapesOf(segments),
  };
  place.pages.push({ steps: [...place.steps, step], segments, shapes: step.shapes });
}

function enterOutlet(name: string, entry: Entry | undefined, place: Place): Place {
  const outlet = entry?.outlet ?? outletOfName(name);
  if (!outlet || outlet === 'primary') return place;
  const pages = place.outlets.get(outlet) ?? [];
  place.outlets.set(outlet, pages);
  return { ...place, steps: [], segments: [], pages };
}

/** An outlet, a matcher and a `**` start where their parent ends, so their folder cannot be part of their path. */
function needsRoute({ pages, folders }: Folder): boolean {
  const startsAnew = (name: string, entry: Entry | undefined): boolean =>
    name === CATCH_ALL || Boolean(entry?.outlet ?? outletOfName(name)) || Boolean(entry?.keys.includes('matcher'));
  return (
    pages.some(([name, entry]) => startsAnew(name, entry)) ||
    folders.some(
      ([name, child]) => startsAnew(name, child.layout) || (isGroup(name) && !child.layout && needsRoute(child)),
    )
  );
}

function additionOf(name: string, entry: Entry | undefined, file: string, place: Place): Addition {
  function refuse(text: string): Addition {
    place.problems.add('error', file, text);
    // A shape of its own keeps it from being reported as a second file for its folder's URL.
    return { path: '', segments: [matcherSegment(file)] };
  }
  if (entry?.keys.includes('matcher')) {
    if (entry.path !== undefined) return refuse('has both path and matcher. Keep one.');
    return { path: '', segments: [matcherSegment(file)] };
  }
  const path = entry?.path ?? pathOfName(name);
  if (path === undefined) {
    return refuse(
      'has brackets that make no param. Write [id], [[id]] or [...path], or [[] and []] for the characters.',
    );
  }
  const problem = problemOfRoute({ path }, 0, true);
  if (problem) return refuse(`makes no valid route: ${problem}`);

  const segments = segmentsOf(path, Boolean(entry?.keys.includes('parseParams')));
  const taken = place.segments.flatMap(paramNames);
  const repeated = segments.flatMap(paramNames).find((param) => taken.includes(param));
  return repeated ? refuse(`has the param "${repeated}", as a folder above it does. Rename one.`) : { path, segments };
}
