// Reads the files of one page or layout: its view, and the route file that exports its keys.

import type { Route } from '../../api/route.js';
import { scriptsOf } from '../source/markup.js';
import { readText } from '../source/text-file.js';
import { exportsOf } from './exports.js';
import type { Problems } from './problem.js';

export type RouteKey = keyof Route;

export interface Entry {
  /** The view, or else the route file. */
  readonly file: string;
  readonly view: string | undefined;
  readonly routeFile: string | undefined;
  /** What the route file exports. */
  readonly keys: readonly RouteKey[];
  /** The values of these two keys decide where the route goes in the table. */
  readonly path?: string | undefined;
  readonly outlet?: string | undefined;
}

/** In the order of the table. True marks a key whose name a view would hardly export for a use of its own. */
const KEYS: Record<RouteKey, boolean> = {
  path: false,
  matcher: false,
  pathMatch: true,
  outlet: false,
  redirectTo: true,
  queryParamsHandling: true,
  preserveFragment: true,
  component: false,
  loadComponent: true,
  pendingComponent: true,
  errorComponent: true,
  keepAlive: true,
  parseParams: true,
  parseQuery: true,
  title: false,
  data: false,
  canMatch: true,
  canActivate: true,
  canActivateChild: true,
  canDeactivate: true,
  resolve: true,
  runGuardsAndResolvers: true,
  loadChildren: true,
  children: false,
};
const ALL_KEYS = Object.keys(KEYS) as RouteKey[];
const TELLING_KEYS = ALL_KEYS.filter((key) => KEYS[key]);
const TELLING_WORD = new RegExp(`\\b(?:${TELLING_KEYS.join('|')})\\b`);
const SHOWING_KEYS: readonly RouteKey[] = ['redirectTo', 'component', 'loadComponent', 'children', 'loadChildren'];

/** Gives nothing for files that make no route. */
export function readEntry(
  files: Partial<Pick<Entry, 'view' | 'routeFile'>>,
  isLayout: boolean,
  problems: Problems,
): Entry | undefined {
  const { routeFile } = files;
  const route = routeFile ? readRouteFile(routeFile, problems) : { keys: [] };
  const keys: readonly RouteKey[] = route.keys;
  const view = files.view && isView(files.view, keys, problems) ? files.view : undefined;
  const file = view ?? routeFile;
  if (!file) return undefined;

  if (!view && !(isLayout ? keys.length : keys.some((key) => SHOWING_KEYS.includes(key)))) {
    // If its view was renamed without it, that page is now open to all.
    const severity = keys.some((key) => key.startsWith('can')) ? 'error' : 'warning';
    problems.add(
      severity,
      file,
      'has no view of the same name and no redirectTo, so it has no effect. Rename or delete it.',
    );
    return undefined;
  }
  const misfit = keys.find(
    (key) => (key === 'redirectTo' && (view || isLayout)) || (key === 'loadChildren' && isLayout),
  );
  if (misfit) {
    const text = isLayout
      ? `exports ${misfit}, which a layout cannot have, as its folder holds its children. Move it to index.route.ts.`
      : `exports redirectTo, so ${problems.nameOf(file)} would never show. Remove one of them.`;
    problems.add('error', routeFile!, text);
  }
  return { file, view, routeFile, ...route };
}

function readRouteFile(file: string, problems: Problems): Pick<Entry, 'keys' | 'path' | 'outlet'> {
  const { names, fault, textOf } = exportsOf(file, readText(file));
  if (fault) problems.add('error', file, `has a syntax error, so its keys are not known: ${fault}`);

  // A misspelled guard that was passed over would let everyone in.
  for (const name of names.filter((each) => !Object.hasOwn(KEYS, each))) {
    const text =
      name === 'default' || name === '*'
        ? `has an "export ${name}". Export each key by its name, as in: export const title = 'Users';`
        : `exports "${name}", which is no key of a route. Correct its spelling, or move it to a file that starts with "_".`;
    problems.add('error', file, text);
  }
  const [path, outlet] = ['path', 'outlet'].map((key) => {
    if (!names.includes(key)) return undefined;
    const text = textOf(key);
    if (text === undefined) {
      problems.add('error', file, `works out its ${key} by code. Write it out: export const ${key} = '…';`);
    }
    return text;
  });
  return { keys: ALL_KEYS.filter((key) => names.includes(key)), path, outlet };
}

function isView(file: string, keys: readonly RouteKey[], problems: Problems): boolean {
  const isVue = file.endsWith('.vue');
  const text = readText(file);
  // Most views need no parsing.
  if ((isVue || /^export default\b/m.test(text)) && !TELLING_WORD.test(text)) return true;

  const { names, fault } = isVue ? exportsOf('script.ts', scriptsOf(text)) : exportsOf(file, text);
  // A view with a syntax error keeps its route, and the bundler reports the error.
  if (!isVue && !fault && !names.includes('default')) {
    problems.add('warning', file, 'has no default export, so it is left out. Add one, or start its name with "_".');
    return false;
  }
  for (const key of TELLING_KEYS.filter((each) => names.includes(each) && !keys.includes(each))) {
    const routeFile = problems.nameOf(file).replace(/\.\w+$/, '.route.ts');
    problems.add('error', file, `exports ${key}, which has no effect in a view. Move it to ${routeFile}.`);
  }
  return true;
}
