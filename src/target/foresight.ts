// What a sketch can and cannot tell about the page that a URL will show.

import { flatten } from '../match/walk.js';
import type { UrlTree } from '../url/tree.js';
import type { ActiveRoute, TargetScope } from './scope.js';

export type Sketcher = Pick<TargetScope, 'levelOf' | 'childrenOf' | 'sketch'>;

export function trySketch(url: UrlTree, scope: Sketcher): ActiveRoute | undefined {
  try {
    return scope.sketch(url);
  } catch {
    // A matcher or a parser has thrown. The navigation meets the same error, and reports it.
    return undefined;
  }
}

/** Why matching has stopped short, for each route where it has. */
export function stopsIn(root: ActiveRoute, scope: Sketcher): ('redirect' | 'lazy')[] {
  return flatten(root).flatMap(({ routeConfig }) => {
    if (routeConfig?.redirectTo !== undefined) return 'redirect';
    return routeConfig?.loadChildren && !scope.childrenOf(routeConfig) ? 'lazy' : [];
  });
}
