import { RedirectCommand } from '../api/redirect-command.js';
import type { PlacedRoute } from '../api/route.js';
import { fullPathOf } from '../match/placed-route.js';
import { detourOf } from '../navigation/index.js';
import { after, type MaybePromise } from '../support/async.js';
import { routerError } from '../support/errors.js';
import { firstValue } from '../support/observable.js';

/** What a resolver comes to where no navigation calls it. A redirect or `notFound()` is thrown, like a failure. */
export function outcomeOf(
  returned: unknown,
  route: PlacedRoute,
  owner: { readonly signal: AbortSignal },
): MaybePromise<unknown> {
  const whenEmpty = (): Error => routerError('no-value', 'resolve', fullPathOf(route));
  return after(firstValue(returned, whenEmpty, owner), (value) => {
    if (value instanceof RedirectCommand || detourOf(value)) throw value;
    return value;
  });
}
