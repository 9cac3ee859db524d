// TypeScript 7 has no stable API for a language service, so these run on 5 and 6.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { firstOf } from '../support/release.js';
import { compilerOptions } from './compile.js';

const FILE = resolve('test/types/completed.tsx');
const APP = `
  import { createRouter, defineRoutes, memoryHistory, type RouteName, type RoutePath, type Target } from 'espalier';
  const routes = defineRoutes([
    { path: 'users/:id/:tab?', parseQuery: { page: Number } },
    { path: 'files', loadChildren: async () => defineRoutes([{ path: 'recent' }, { matcher: () => null }]) },
    { path: 'share/:item', outlet: 'modal' },
  ]);
  const router = createRouter({ routes, history: memoryHistory() });
  declare module 'espalier' { interface Register { routes: typeof routes } }
  declare function useParams<Name extends RouteName>(name: Name): void;
  declare function Link<To extends RoutePath = never>(props: { target: Target<To> }): null;
`;
const PATHS = ['/files', '/files/recent', '/users/:id/:tab?'];

describe.each(firstOf(['typescript', 'typescript-5']))('%s', (compiler) => {
  let service;
  let text = '';

  beforeAll(() => {
    const ts = createRequire(import.meta.url)(compiler);
    const read = (file) => (file === FILE ? text : readFileSync(file, 'utf8'));
    const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, '.');
    service = ts.createLanguageService({
      ...ts.sys,
      useCaseSensitiveFileNames: () => true,
      getCompilationSettings: () => options,
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      getScriptFileNames: () => [FILE],
      getScriptVersion: (file) => (file === FILE ? text : ''),
      getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(read(file)),
    });
  });

  test.for([
    [`router.navigate({ to: '^' })`, PATHS],
    [`router.href({ to: '/us^' })`, PATHS],
    [`router.href({ to: '/files^' })`, PATHS],
    [`({ to: '^' }) satisfies Target`, PATHS],
    [`<Link target={{ to: '^' }} />`, PATHS],
    [`router.navigate({ to: '/users/:id/:tab?', params: { ^ } })`, ['id', 'tab']],
    [`router.navigate({ to: '/users/:id/:tab?', params: { id: 1 }, queryParams: { ^ } })`, ['page']],
    [`router.navigate({ outlets: { ^ } })`, ['modal', 'primary']],
    [`router.navigate({ outlets: { modal: { to: '^' } } })`, ['share/:item']],
    [`useParams('^')`, ['/(modal:share/:item)', ...PATHS]],
  ])('%s', ([code, expected]) => {
    text = APP + code.replace('^', '');
    const { entries = [] } = service.getCompletionsAtPosition(FILE, APP.length + code.indexOf('^'), {}) ?? {};
    expect(entries.map(({ name }) => name).toSorted()).toEqual(expected);
  });
});
