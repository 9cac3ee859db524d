import { rootRouteOf, viewsOf } from 'espalier/binding';

/** The live route that shows `component`, hidden ones too. */
export function liveRouteOf(router, component) {
  const below = (route) => [route, ...[...route.children, ...route.kept].flatMap(below)];
  return below(rootRouteOf(router)).find((route) => route.snapshot.component === component);
}

/** What a binding would put on the page if every view had these outlets: `Shell[List (Hidden)]`, with `side:Chat`. */
export function pageOf(router, names = ['primary', 'side']) {
  const inside = (host) =>
    names.flatMap((name) =>
      viewsOf(host, name).value.map(({ component = 'built-in', kind, route, isHidden }) => {
        const children = kind === 'route' ? inside(route).join(' ') : '';
        const text = `${name === 'primary' ? '' : `${name}:`}${component}${children && `[${children}]`}`;
        return isHidden ? `(${text})` : text;
      }),
    );
  return inside(rootRouteOf(router)).join(' ');
}
