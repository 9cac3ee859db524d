// Works out which outlets a navigation changes, and where they are on the page. It reads only the live routes, so it
// works with every framework binding.

import type { Snapshot } from '../match/snapshot.js';
import { isSameRoute, type RouteInstance } from '../navigation/index.js';
import { sameItems } from '../support/records.js';
import { samePath } from '../url/tree.js';
import { isRendered, lineageOf } from './page.js';

/** A route and those below it at one moment, in our router or in Angular's. */
export interface Scene {
  readonly snapshot: Pick<Snapshot, 'outlet' | 'url' | 'fragment' | 'component'>;
  /** The same object for as long as the route keeps its view. Routes that are not shown yet have none. */
  readonly live?: Pick<RouteInstance, 'elements'>;
  readonly children: readonly this[];
}

export interface RouterScene extends Scene {
  readonly snapshot: Snapshot;
  readonly live?: RouteInstance;
}

/** An outlet that opened, closed, or shows another route or path. A new query or matrix param is no change. */
export interface OutletChange<S extends Scene = RouterScene> {
  /** The names of the outlets from the root down to this one. */
  readonly place: readonly string[];
  readonly from: S | undefined;
  readonly to: S | undefined;
}

export function shownScene(live: RouteInstance): RouterScene {
  return { snapshot: live.snapshot, live, children: live.children.map(shownScene) };
}

function plannedScene(snapshot: Snapshot): RouterScene {
  return { snapshot, children: snapshot.failure ? [] : snapshot.children.map(plannedScene) };
}

export function routesIn<S extends Scene>(scene: S | undefined): S[] {
  return scene ? [scene, ...scene.children.flatMap(routesIn)] : [];
}

export function sceneAt<S extends Scene>(root: S | undefined, place: readonly string[]): S | undefined {
  return place.reduce((scene, outlet) => scene?.children.find(({ snapshot }) => snapshot.outlet === outlet), root);
}

/** The name of the nearest named outlet at or above a place. The page itself is the pane 'primary'. */
export function paneOf(place: readonly string[]): string {
  return place.findLast((outlet) => outlet !== 'primary') ?? 'primary';
}

export function isOfPage({ place }: OutletChange<Scene>): boolean {
  return paneOf(place) === 'primary';
}

/** The changes below two scenes, from the outside in, and the page's before those of other panes. */
export function changesBetween<S extends Scene>(
  before: S | undefined,
  after: S | undefined,
  keepsView = (from: S, to: S) => from.live === to.live,
  above: readonly string[] = [],
): OutletChange<S>[] {
  const children = [...(before?.children ?? []), ...(after?.children ?? [])];
  const outlets = new Set(['primary', ...children.map(({ snapshot }) => snapshot.outlet)]);
  const changes = [...outlets].flatMap((outlet) => {
    const [from, to] = [sceneAt(before, [outlet]), sceneAt(after, [outlet])];
    if (!from && !to) return [];
    const change = { place: [...above, outlet], from, to };
    if (from && to && keepsView(from, to)) {
      const below = changesBetween(from, to, keepsView, change.place);
      return sameItems(from.snapshot.url, to.snapshot.url, samePath) ? below : [change, ...below];
    }
    // The named outlets of a route with no component stand beside its outlet, not inside it.
    const beside = changesBetween(unlessView(from), unlessView(to), keepsView, change.place);
    return [change, ...beside.filter(({ place }) => paneOf(place) !== paneOf(change.place))];
  });
  return changes.sort((a, b) => Number(isOfPage(b)) - Number(isOfPage(a)));
}

/** The changes that showing `next` will bring. */
export function plannedChanges(before: RouterScene, next: Snapshot): OutletChange[] {
  return changesBetween(before, plannedScene(next), (from, to) => {
    if (from.snapshot.failure || to.snapshot.failure) return false;
    return isSameRoute(from.live!.core, from.snapshot.routeConfig!, to.snapshot.routeConfig!);
  });
}

function unlessView<S extends Scene>(scene: S | undefined): S | undefined {
  return scene?.snapshot.component === undefined ? scene : undefined;
}

/** The route whose view fills the scene's outlet. */
function viewOf(scene: Scene | undefined): Scene | undefined {
  return scene && unlessView(scene) ? viewOf(sceneAt(scene, ['primary'])) : scene;
}

export function hasView(scene: Scene | undefined): boolean {
  return viewOf(scene) !== undefined;
}

export function elementsOf(scene: Scene | undefined): readonly Element[] {
  return viewOf(scene)?.live?.elements() ?? [];
}

/** The views of the panes in `root` other than the one at `place` and those that hold it. */
export function otherPanes(root: Scene, place: readonly string[]): Element[] {
  const [outlet, ...rest] = place;
  return root.children.flatMap((child) => {
    if (child.snapshot.outlet === (outlet ?? 'primary')) return otherPanes(child, rest);
    return routesIn(child).flatMap(elementsOf);
  });
}

/** The elements around the view at `place` that belong to its pane. All of them belong to the page. */
export function framesAround(root: Scene, place: readonly string[]): Element[] {
  const views = elementsOf(sceneAt(root, place));
  // An empty outlet cannot be found, but the view that it stands in can.
  if (!views.length && place.at(-1) === 'primary') return framesAround(root, place.slice(0, -1));
  if (!place.length) return lineageOf(document.body);
  const around = [...new Set(views.flatMap((view) => lineageOf(view).slice(1)))];
  if (paneOf(place) === 'primary') return around;
  const pane = place.slice(0, place.lastIndexOf(paneOf(place)) + 1);
  const shared = new Set([document.body, ...otherPanes(root, pane)].flatMap(lineageOf));
  return around.filter((element) => !shared.has(element));
}

/**
 * Gives a function that tells whether the binding has drawn `changes`. A view may draw nothing at all, so the function
 * also gives true after `patience` ms.
 */
export function drawnTest(changes: readonly OutletChange<Scene>[], patience: number): () => boolean {
  const deadline = performance.now() + patience;
  function isDrawn({ from, to }: OutletChange<Scene>): boolean {
    const hasLeft = viewOf(from)?.live === viewOf(to)?.live || !elementsOf(from).some(isRendered);
    return hasLeft && (!hasView(to) || elementsOf(to).some(isRendered));
  }
  return () => changes.every(isDrawn) || performance.now() > deadline;
}

/**
 * Waits until `changes` are drawn. It polls with a timer, which fires after the microtasks in which frameworks draw.
 * Animation frames would not do, because a view transition holds them back.
 */
export async function whenDrawn(changes: readonly OutletChange[], patience: number): Promise<void> {
  const isDrawn = drawnTest(changes, patience);
  do await new Promise((resolve) => setTimeout(resolve));
  while (!isDrawn());
}
