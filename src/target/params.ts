import type { ParamsInput } from '../api/target.js';
import { paramNames } from '../match/pattern.js';
import { readParams, splitsOf } from '../match/split.js';
import { byPrecedence } from '../match/walk.js';
import { routerError } from '../support/errors.js';
import { own } from '../support/records.js';
import { branchAt, type Branch } from '../url/branch.js';
import { UrlSegment, type Params } from '../url/tree.js';
import { toText } from '../url/values.js';
import { fillPart, fillPattern } from './fill.js';
import type { ActiveRoute, TargetScope } from './scope.js';

/** Changes params where they stand. Where two routes share a name, `near` and the routes above it come first. */
export function changeParams(
  root: Branch<ActiveRoute>,
  params: ParamsInput,
  scope: TargetScope,
  near?: ActiveRoute,
): void {
  const branches = byPrecedence(root.route!).map((route) => branchAt(root, route)!);
  const nearby: Branch<ActiveRoute>[] = [];
  for (let route = near ?? null; route; route = route.parent) {
    const branch = branchAt(root, route);
    if (branch?.route?.routeConfig === route.routeConfig) nearby.push(branch);
  }
  const owners = [...nearby, ...branches.toReversed()];

  const changes = new Map<Branch<ActiveRoute>, string[]>();
  for (const [name, value] of Object.entries(params)) {
    const owner = owners.find((branch) => hasPathParam(branch.route!, name, scope));
    if (owner) changes.set(owner, [...(changes.get(owner) ?? []), name]);
    else if (
      !owners.some((branch) => changeMatrixParam(branch, name, value)) &&
      value !== null &&
      value !== undefined
    ) {
      throw routerError('unknown-param', name);
    }
  }
  for (const [owner, names] of changes) changePathParams(owner, names, params, scope);
}

function hasPathParam({ routeConfig }: ActiveRoute, name: string, scope: TargetScope): boolean {
  return scope.patternOf(routeConfig?.path ?? '').parts.some((part) => paramNames(part).includes(name));
}

function changePathParams(owner: Branch<ActiveRoute>, names: string[], given: ParamsInput, scope: TargetScope): void {
  const { segments } = owner;
  const pattern = scope.patternOf(owner.route!.routeConfig!.path!);
  const split = splitsOf(pattern, segments, 0)[0]!;
  const params = { ...readParams(pattern, segments, split), ...given };
  // The whole path must read back too: in `:a?/:b?`, a lone value for b would become a.
  fillPattern(pattern, params);
  const changed = pattern.parts.flatMap((part, index) => {
    const old = segments.slice(split[index], split[index + 1]);
    if (!paramNames(part).some((name) => names.includes(name))) return old;
    return withMatrix(fillPart(pattern, part, params), old.at(-1)?.parameters);
  });
  // A route's matrix params are those of its last segment, whichever that now is.
  const matrix = segments.at(-1)?.parameters;
  const bare = changed.map((segment) => (segment.parameters === matrix ? new UrlSegment(segment.path) : segment));
  owner.segments = withMatrix(bare, matrix);
}

function withMatrix(segments: UrlSegment[], matrix: Params | undefined): UrlSegment[] {
  return segments.length ? segments.with(-1, new UrlSegment(segments.at(-1)!.path, matrix)) : segments;
}

/** False if the branch has no such matrix param. */
function changeMatrixParam(branch: Branch, name: string, value: unknown): boolean {
  const matrix = branch.segments.at(-1)?.parameters;
  if (!matrix || own(matrix, name) === undefined) return false;
  const changed = { ...matrix, [name]: toText(value ?? '', name) };
  if (value === null || value === undefined) delete changed[name];
  branch.segments = withMatrix([...branch.segments], changed);
  return true;
}
