import { remainderOf } from '../match/remainder.js';
import { Search } from '../match/search.js';
import { flatten } from '../match/walk.js';
import type { UrlTree } from '../url/tree.js';
import type { ActiveRoute, TargetScope } from './scope.js';

/** Matches `url` without waiting for anything or calling a guard, so that a link can know its href at once. */
export function sketch(
  url: UrlTree,
  { levelOf, childrenOf }: Pick<TargetScope, 'levelOf' | 'childrenOf'>,
  shown: ActiveRoute,
): ActiveRoute | undefined {
  const search = new Search(
    {
      levelOf,
      loadChildren: (match) => childrenOf(match.routeConfig),
      redirectTo: () => undefined,
      // Of twin routes that guards choose between, the one now shown is the best guess.
      canMatch: ({ routeConfig, parent, outlet }) =>
        !flatten(shown).some(
          (other) =>
            other.routeConfig !== routeConfig &&
            other.outlet === outlet &&
            other.parent?.routeConfig === parent!.routeConfig &&
            other.routeConfig?.path === routeConfig!.path,
        ),
    },
    url,
    false,
  );
  return search.run(childrenOf(null)!, remainderOf('primary', url.root));
}
