// What the case in cases/data cannot show: many resolvers in one app, and declarations for them.
import { cpSync } from 'node:fs';
import { expect, test } from 'vitest';
import { writeFiles } from '../support/markdown.js';
import { compile, compilers } from './compile.js';

const each = (lineOf) => Array.from({ length: 40 }, (_, index) => lineOf(index, `'/p${index}'`)).join('\n');

const APP = `
import { defineRoutes, type DataOf, type ResolveFn, type RouteSnapshot } from 'espalier';
import { cached, deferred } from 'espalier/data';
declare function load(page: number | undefined, signal?: AbortSignal): Promise<string[]>;
${each(
  (n, name) => `
export const a${n} = deferred(cached((route: RouteSnapshot<${name}>) => load(route.query.page), {
  tags: (route: RouteSnapshot<${name}>) => [String(route.query.page)],
}));
export const b${n}: ResolveFn<string[], ${name}> = cached(({ query }, _state, { signal }) => load(query.page, signal));
export const c${n} = cached(({ query }, _state, { signal }) => load(Number(query.page), signal));`,
)}
export const routes = defineRoutes([
${each((n) => `{ path: 'p${n}', component: 'x', parseQuery: { page: Number }, resolve: { a: a${n}, b: b${n}, c: c${n} } },`)}
]);
declare module 'espalier' { interface Register { routes: typeof routes } }
export const dataOf = (data: DataOf<'/p39'>): { a: Promise<string[]>; b: string[]; c: string[] } => data;
`;

test.for(compilers)(
  '%s checks 120 wrapped resolvers of an installed app, and emits their declarations',
  async (compiler) => {
    const app = `.cache/types/installed-data/${compiler}`;
    writeFiles(app, { 'package.json': '{ "type": "module" }', 'main.ts': APP });
    for (const name of ['dist', 'package.json'])
      cpSync(name, `${app}/node_modules/espalier/${name}`, { recursive: true });
    const options = { noEmit: false, declaration: true, emitDeclarationOnly: true, rootDir: '../../installed-data' };
    expect(await compile(compiler, 'installed-data', [`${app}/main.ts`], options)).toEqual([]);
  },
);
