// What is compared, as plain text that is the same for both routers.

const sorted = (record) => JSON.stringify(Object.entries(record).sort(([a], [b]) => (a < b ? -1 : 1)));

export const idOf = (snapshot) => snapshot.routeConfig?.id ?? 0;

export function describeRoute(route) {
  const { outlet, url, params, data, queryParams, fragment } = route;
  const place = `${idOf(route)} ${outlet}:${url.join('/')}`;
  return `${place} params${sorted(params)} data${sorted(data)} query${sorted(queryParams)} #${fragment}`;
}

export function describeTree(route, indent = '') {
  return [
    `${indent}${describeRoute(route)} title:${route.title}`,
    ...route.children.flatMap((child) => describeTree(child, `${indent}  `)),
  ];
}

/** Views are numbered as they first appear, so a view that is rebuilt differs from one that is kept. */
export function describeViews(views, numbers, indent = '') {
  return views.flatMap(({ outlet, view, route, below }) => {
    if (!numbers.has(view)) numbers.set(view, numbers.size);
    return [
      `${indent}${outlet}: ${idOf(route)} #${numbers.get(view)}`,
      ...describeViews(below, numbers, `${indent}  `),
    ];
  });
}

export function describeEvent(app, event) {
  const type = app.typeOf(event);
  if (event.snapshot) return `${type} ${idOf(event.snapshot)}`;
  if (event.route) return `${type} ${event.route.id}`;
  const code = type === 'NavigationCancel' ? app.codeOf(event) : undefined;
  const { url, urlAfterRedirects, navigationTrigger, restoredState, shouldActivate } = event;
  const details = [url, urlAfterRedirects, navigationTrigger, restoredState?.note, shouldActivate, code];
  return [type, ...details.filter((detail) => detail !== undefined)].join(' ');
}

export function describeHistory({ entries, position }) {
  return entries.map(({ url, state }, index) => `${index === position ? '>' : ''}${url} ${state?.note ?? ''}`.trim());
}
