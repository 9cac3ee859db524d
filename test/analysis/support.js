import { analyze, NOTES } from '../../src/analysis/index.js';

export { analyze, NOTES, unknown, UNKNOWN_SEGMENT } from '../../src/analysis/index.js';
export { redirect } from '../support/router.js';

export const ANGULAR = { dialect: 'angular' };
export const FULL = { pathMatch: 'full' };

let views = 0;
/** Each has a component of its own, so that no two are twins by chance. */
export const page = (path, rest) => ({ path, component: `View${++views}`, ...rest });
export const parent = (path, children, rest) => ({ path, children, ...rest });
export const noted = (route, notes) => ({ ...route, [NOTES]: notes });

export const findingsOf = (table, options) =>
  analyze(table, options)
    .lint()
    .map(({ rule, route }) => `${rule} ${route.path}`);
