// Reads a route together with the routes above it.

import type { PlacedRoute, Route } from '../api/route.js';

export function outletOf(route: Route): string {
  return route.outlet || 'primary';
}

export function joinPath(parentPath: string, route: Route): string {
  const path = route.matcher ? '<matcher>' : (route.path ?? '').replace(/^\//, '');
  return path ? `${parentPath === '/' ? '' : parentPath}/${path}` : parentPath;
}

/** The route's pattern from the root, for messages. */
export function fullPathOf({ routeConfig, parent }: PlacedRoute): string {
  return parent && routeConfig ? joinPath(fullPathOf(parent), routeConfig) : '/';
}

export function isCatchAll({ routeConfig }: PlacedRoute): boolean {
  return /^\/?\*\*$/.test(routeConfig?.path ?? '');
}
