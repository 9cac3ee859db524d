// page.ts copies the source of this function into a page, so it may use only its arguments and the browser.

import type { ListedRoute } from '../analysis/index.js';
import type { h as makeElement } from './dom.js';

/** What is said of a route beside its path: what it shows, then one tag for each other fact. */
export function describeRoute(h: typeof makeElement, route: ListedRoute): HTMLElement[] {
  const tag = (kind: string, text: string): HTMLElement => h('span', { class: `tag ${kind}` }, text);
  const unknowns = {
    routes: 'unknown routes',
    path: 'unknown path',
    matcher: 'matcher',
    pathMatch: 'unknown pathMatch',
    outlet: 'unknown outlet',
    redirectTo: 'function',
    children: route.lazyChildren && !route.unknown.children ? 'table not loaded' : 'unknown children',
    keys: 'partly unknown',
  };
  const facts = [
    route.component !== null && h('span', { class: 'view' }, route.component),
    route.redirectTo !== null && h('span', { class: 'view redirect' }, `→ ${route.redirectTo || "''"}`),
    route.outlet !== 'primary' && tag('outlet', `outlet: ${route.outlet}`),
    route.pathMatch === 'full' && tag('', 'full'),
    route.lazyChildren && tag('lazy', 'lazy table'),
    route.lazyComponent && tag('lazy', 'lazy view'),
    ...Object.entries(route.guards).map(([kind, names]) => tag('guard', `${kind}: ${names.join(', ')}`)),
    route.resolve.length > 0 && tag('data', `resolve: ${route.resolve.join(', ')}`),
    route.recursive && tag('', 'recursive'),
    route.conditional && tag('unsure', 'conditional'),
    ...Object.entries(route.unknown).map(([key, text]) => {
      const name = unknowns[key as keyof typeof unknowns];
      return (text || key !== 'redirectTo') && tag('unsure', text && text !== key ? `${name}: ${text}` : name);
    }),
    route.file !== undefined && h('span', { class: 'place' }, route.line ? `${route.file}:${route.line}` : route.file),
  ];
  return facts.filter((fact) => fact instanceof HTMLElement);
}
