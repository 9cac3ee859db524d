import { defineRoutes, type Route, type Routes } from 'espalier';
import { typeOf } from '../expect.js';

const apart = { path: 'a', titel: 'A' } as const;
// error: MisspelledKey<"titel", "title">
defineRoutes([apart]);

// A key that is close to none is the app's own, or Angular's.
const own = defineRoutes([{ path: 'a', meta: 1, providers: [], canLoad: [], children: [{ path: 'b', label: 'B' }] }]);
typeOf(own[0].children[0].label).is<'B'>();

// A function that builds a table gets that table's type.
function section<const Path extends string, const Children extends Routes>(path: Path, children: Children) {
  const table = defineRoutes([{ path, children, canActivate: [(route) => route.outlet === 'primary'] }]);
  return [...table, { path: table[0].path }] as const satisfies Routes;
}
typeOf(section('a', [{ path: 'b' }])[0].children[0].path).is<'b'>();

export const guarded = <R extends Route>(route: R): Routes => defineRoutes([{ ...route, canMatch: [() => true] }]);
export const same = <Table extends Routes>(table: Table): Table => defineRoutes(table);
export const labelled = <Table extends readonly (Route & { label: string })[]>(table: Table): Table =>
  defineRoutes(table);
export const empty: readonly [] = defineRoutes([]);
