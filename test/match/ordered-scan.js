// What matching means, written as plainly as possible: try every route in order, and every way to share out the
// segments. It has no index and no memory, and shares no code with the matcher.
//
// A route here is `{ id, parts, full, children }`, and a part is `{ literal }`, `{ name, min, max, test }`,
// `{ name, prefix }` or `{ wildcard }`.

/** Every way in which `parts` takes the first segments, the greediest first. */
function* takings([part, ...parts], segments, fold, params = {}) {
  if (!part) return yield { params, rest: segments };
  const { min = 1, max = 1 } = part.wildcard ? { min: 0, max: Infinity } : part;
  for (let count = Math.min(max, segments.length); count >= min; count--) {
    const taken = segments.slice(0, count);
    if (!taken.every((segment) => fits(part, fold(segment)))) continue;
    const value = taken.join('/').slice(part.prefix?.length);
    yield* takings(parts, segments.slice(count), fold, part.name && count ? { ...params, [part.name]: value } : params);
  }
}

function fits({ literal, prefix, test }, segment) {
  if (literal) return segment === literal;
  if (prefix) return segment.startsWith(prefix) && segment !== prefix;
  return test?.test(segment) ?? true;
}

/** The `[id, params]` of each route that wins, from the top down, or null. */
export function scan(routes, segments, fold) {
  for (const route of routes) {
    const takesAll = route.full || route.parts.some((part) => part.wildcard);
    for (const { params, rest } of takings(route.parts, segments, fold)) {
      const below = takesAll && rest.length ? null : scan(route.children ?? [], rest, fold);
      if (below) return [[route.id, params], ...below];
    }
  }
  return segments.length ? null : [];
}
