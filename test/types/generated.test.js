// Programs that are too long or too regular to write out.
import { describe, expect, test } from 'vitest';
import { espalierApp, planApp } from '../../bench/types/app.mjs';
import { compilePattern, paramNames } from '../../src/match/pattern.ts';
import { writeFiles } from '../support/markdown.js';
import { compile, compilers } from './compile.js';

const times = (count, write) => Array.from({ length: count }, (_, index) => write(index));

const registered = (table, rest) => `
  import { createRouter, defineRoutes, memoryHistory, type ParamsOf, type RouteSnapshot } from 'espalier';
  import { typeOf } from '../../../../test/types/cases/expect.js';
  const routes = defineRoutes([${table}]);
  const router = createRouter({ routes, history: memoryHistory() });
  router.start();
  declare module 'espalier' { interface Register { routes: typeof routes } }
  ${rest}`;

const patterns = String.raw`
  a :a :a/:b a/:b? :a* :a+ :file-name :a.b a:b a:b/:c :é_1 :a?/:b?/c ** a/**/:b a/:b/ :a(\d+) :a(en|fr)? :a(\d+)* :a(\d+)+/:b
  :a([^/]+)/:b :a(x/:y)/:b :a((?:x|y):z)/:b? :a([)(])/:b :a([\]):x])/:b :a(\))/:b :a(\d{2,4})? :a(x?) :a((x)(y))+ :a(\\)/:b
  @{:a} {:a}.pdf {:a}-{:b}/:c? {:a(\d+)}x{:b([a-z]{2})} v{:a}:b {:a}/{:b} a\(b\)/:c \{:a\}/:b c\+\+/:a a\*\*/:b
  a\:b \:a \:a/:b :a\.json :a\:b/:c :a(\d+)\.x :a\-{:b} :a{:b}\.x :\a a\\/:b a\/:b :a\/:b? \$a \[a]/:b
  :id([0-9a-f]{8}-[0-9a-f]{4}-[1-5][0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12})/:b(${'(?:ab|cd)x'.repeat(40)})?
`
  .trim()
  .split(/\s+/);

/** The type that the router's own reading of the pattern calls for. */
function paramsType(path) {
  const { parts } = compilePattern(path);
  return `{ ${parts.flatMap((part) => paramNames(part).map((name) => `'${name}'${part.min ? '' : '?'}: string`))} }`;
}

const nested = (depth, level = 0) =>
  `{ path: 'r/:p${level}', parseParams: { p${level}: Number }, children: [${level < depth - 1 ? nested(depth, level + 1) : ''}] }`;
const deepLink = (depth) =>
  `router.navigate({ to: '${times(depth, (n) => `/r/:p${n}`).join('')}', params: { ${times(depth, (n) => `p${n}: 1`)} } });`;

const programs = {
  'the types read a pattern as the router does': {
    'main.ts': registered(
      patterns.map((path, n) => `{ path: ${JSON.stringify(`r${n}/${path}`)} }`),
      patterns
        .map((path, n) => [JSON.stringify(`/r${n}/${path}`.replace(/\/$/, '')), paramsType(path)])
        .map(([name, type]) => `typeOf({} as ParamsOf<${name}>).is<${type}>();`)
        .join('\n'),
    ),
  },
  '200 routes whose inline functions depend on the table': {
    'main.ts': registered(
      times(
        200,
        (n) => `{
          path: 'r${n}/:id',
          canActivate: [(_, __, tools) => tools.router.createUrlTree({ to: '/r0/:id' }), () => router.createUrlTree('/')],
          resolve: { id: (route: RouteSnapshot<'/r${n}/:id'>) => route.params.id },
        }`,
      ),
      `typeOf(({} as RouteSnapshot<'/r199/:id'>).data).is<{ id: string }>();`,
    ),
  },
  'a table 30 levels deep': {
    'main.ts': registered(
      nested(30),
      `${deepLink(16)}\n${deepLink(30)}\n// @ts-expect-error\n${deepLink(16).replace('p15: 1', "p15: 'a'")}`,
    ),
  },
  '1,000 routes, 6 levels and 1,000 links': espalierApp(planApp(1000)),
};

describe.each(compilers)('%s', (compiler) => {
  test.for(Object.entries(programs))('%s', async ([title, files]) => {
    const name = title.replace(/\W+/g, '-');
    const folder = `.cache/types/generated/${name}`;
    writeFiles(folder, files);
    const paths = Object.keys(files).map((file) => `${folder}/${file}`);
    expect(await compile(compiler, name, paths)).toEqual([]);
  });
});
