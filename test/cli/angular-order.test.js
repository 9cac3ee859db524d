// Random graphs of NgModules, read from source and also run by Angular.

import '@angular/compiler';
import * as core from '@angular/core';
import * as router from '@angular/router';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { randomOf } from '../angular-parity/harness/random.js';
import { folderOf, json, NG } from './support.js';

function randomModules({ pick, some, between }) {
  let paths = 0;
  const table = () => `[{ path: 'p${paths++}', children: [] }]`;
  const provider = () => `{ provide: ROUTES, multi: true, useValue: ${table()} }`;
  const earlier = (count) => `M${between(0, count - 1)}`;
  const imported = (count) =>
    pick([
      () => `RouterModule.forChild(${table()})`,
      () => (count ? earlier(count) : 'RouterModule'),
      () => (count ? `[${earlier(count)}, ${earlier(count)}.withRoutes(${table()})]` : '[]'),
    ])();
  const modules = some(2, 6, (_, at) => {
    const [imports, exports] = [some(0, 3, () => imported(at)), at ? some(0, 1, () => earlier(at)) : []];
    return `@NgModule({ imports: [${imports}], exports: [${exports}], providers: [${some(0, 1, provider)}] })
      class M${at} { static withRoutes(useValue) { return { ngModule: M${at}, providers: [{ provide: ROUTES, multi: true, useValue }] }; } }`;
  });
  const group = () => pick([provider, () => `importProvidersFrom(${some(1, 3, () => imported(modules.length))})`])();
  return `${modules.join('\n')}\nconst providers = [${some(0, 2, group)}].concat([provideRouter(${table()}), ${some(1, 2, group)}]);`;
}

async function orderInAngular(code) {
  const source = `export default ({ NgModule, importProvidersFrom, provideRouter, RouterModule, ROUTES }) => { ${code} return providers; }`;
  const compiled = transformSync(source, {
    loader: 'ts',
    tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
  }).code;
  const { default: make } = await import(`data:text/javascript,${encodeURIComponent(compiled)}`);
  const injector = core.createEnvironmentInjector(make({ ...core, ...router }), core.Injector.NULL);
  return injector
    .get(router.ROUTES)
    .flat()
    .map(({ path }) => `/${path}`);
}

test('routes come in the order of the injector', async () => {
  for (let seed = 1; seed <= 60; seed++) {
    const code = randomModules(randomOf(seed));
    const read = await json(
      'routes',
      folderOf({ 'main.ts': `${NG} ${code} bootstrapApplication(App, { providers });` }),
    );
    expect(
      read.map(({ path }) => path),
      code,
    ).toEqual(await orderInAngular(code));
  }
});
