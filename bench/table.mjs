// The table that every router is given, and the visits that it makes.

/** The nine children of each section. */
export const CHILDREN = [
  'list',
  'new',
  'search',
  'settings',
  'item/:id',
  'edit/:id',
  'history/:id',
  'share/:id',
  'files/:id',
];

/** With its children, a section makes ten routes. */
export function sectionsOf(routeCount) {
  return Array.from({ length: routeCount / 10 }, (_, index) => `section${index}`);
}

/**
 * An endless series of visits to random routes, the same in every run. No URL comes twice: a route with a param gets a
 * new value, and a static one a new query.
 */
export function* visitsTo(sections) {
  let seed = 1;
  const pick = (items) => items[(seed = (seed * 48271) % 2147483647) % items.length];
  for (let count = 0; ; count++) {
    const [section, child, id] = [pick(sections), pick(CHILDREN), String(count)];
    const hasParam = child.includes(':id');
    yield {
      /** The route's full path, which is also its name. */
      route: `/${section}/${child}`,
      params: hasParam ? { id } : {},
      query: hasParam ? undefined : { v: `v${id}` },
      url: hasParam ? `/${section}/${child.replace(':id', id)}` : `/${section}/${child}?v=v${id}`,
    };
  }
}
