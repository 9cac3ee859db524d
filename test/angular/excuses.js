// Where Angular's router differs from the core in spite of `withPatterns`. docs/angular.md lists each under "Limits".

import { compilePattern } from '../../src/match/pattern.js';
import { flatten } from './support.js';

const canBeEmpty = ({ path }) => compilePattern(path).canBeEmpty;
const hasOutlets = (url) => /\b(side|modal):/.test(url);
const isRelative = ({ redirectTo }) => !redirectTo.startsWith('/');
const withoutParams = (routes) => routes?.replace(/\{.*?\}/g, '');

const everyRoute = (routes, parent) =>
  routes.flatMap((route) => [{ ...route, parent }, ...everyRoute(route.children ?? [], route)]);

const isDefaultBelowEmptyPath = (route) =>
  route.outlet && canBeEmpty(route) && route.parent && canBeEmpty(route.parent);

/** Before Angular 22, `withPatterns` refuses such a table. */
export const hasDefaultBelowEmptyPath = (table) => everyRoute(table).some(isDefaultBelowEmptyPath);

/** Each is given a disagreement. `redirects` are those that the core followed. */
const EXCUSES = {
  '** takes outlets': ({ url, ours, root }) =>
    hasOutlets(url) && !ours.error && flatten(root).some((route) => route.routeConfig?.path === '**'),

  'a top-level default outlet after an absolute redirect': ({ table, redirects }) =>
    !redirects.every(isRelative) && table.some((route) => route.outlet && canBeEmpty(route)),

  'a default outlet below an empty path, whose name the URL has for another place': ({ table, url, redirects }) =>
    everyRoute(table).some(
      (route, _, all) =>
        url.includes(`${route.outlet}:`) &&
        isDefaultBelowEmptyPath(route) &&
        (!redirects.every(isRelative) ||
          all.some((other) => other.outlet === route.outlet && other.parent !== route.parent)),
    ),

  'an outlet that passes an optional param inherits as below an empty path': ({ url, options, ours, theirs }) =>
    options.paramsInheritanceStrategy === 'emptyOnly' &&
    hasOutlets(url) &&
    ours.url === theirs.url &&
    withoutParams(ours.routes) === withoutParams(theirs.routes) &&
    theirs.routes.length > ours.routes.length,

  'a named outlet meets a redirect that can take nothing': ({ url, redirects }) =>
    hasOutlets(url) && redirects.some(canBeEmpty),

  'a redirect after a relative one': ({ redirects }) =>
    redirects.some(
      (first, index) =>
        isRelative(first) &&
        redirects.slice(index).some((next) => next.siblings === first.siblings && next.id !== first.id),
    ),

  'a redirect with no new pattern uses a param from above': ({ theirs }) =>
    /NG04001.*Cannot find ':[pq]\d/.test(theirs.error?.message),

  'a relative redirect on a plain path gets a value that starts with a colon': ({ theirs, redirects }) =>
    /Cannot find ':p'/.test(theirs.error?.message) &&
    redirects.some((each) => isRelative(each) && !/[?*+({]/.test(each.path)),
};

export const excuseFor = (disagreement) => Object.keys(EXCUSES).find((name) => EXCUSES[name](disagreement));
