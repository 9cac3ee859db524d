import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { folderOf, json, run } from '../cli/support.js';
import { inFolder, views } from './support.js';

const { config } = ts.readConfigFile('examples/workspace/tsconfig.json', ts.sys.readFile);

/** The router's source is left out: it has its own check, in which no app has filled in `Register`. */
function typeErrorsIn(project) {
  const args = ['node_modules/typescript-7/bin/tsc', '-p', project];
  const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  return (stdout + stderr).split(/\n(?! )/).filter((error) => error && !error.startsWith('src/'));
}

test('the example’s table is up to date, and the example passes check and the compiler', async () => {
  expect(await json('pages', 'examples/pages/src/pages', '--check')).toMatchObject({
    outcome: 'current',
    problems: [],
  });
  expect(await json('check', 'examples/pages')).toEqual([]);
  expect(typeErrorsIn('examples/pages')).toEqual([]);
});

test('links, params, query and data are typed, also in the files that the table imports', async () => {
  const paths = { espalier: [resolve('src/index.ts')], 'espalier/*': [resolve('src/*/index.ts')] };
  const compilerOptions = { ...config.compilerOptions, paths, types: [], rootDir: '/', skipLibCheck: true };
  const root = folderOf({
    'tsconfig.json': JSON.stringify({ compilerOptions: { ...compilerOptions, strict: true, target: 'ES2022' } }),
    ...inFolder('pages', {
      ...views('(a)/_layout.ts', '(a)/about.ts', '[[slug]].ts', 'docs/[...path].ts', '@side/chat/[room].ts', 'c++.ts'),
      'old.route.ts': `export const redirectTo = '/about'; export const queryParamsHandling = 'preserve';`,
      'users/[id].route.ts': `import type { CanActivateFn, RouteSnapshot } from 'espalier';
        import { cached } from 'espalier/data';
        export const parseParams = { id: Number };
        export const parseQuery = { page: Number };
        export const runGuardsAndResolvers = 'always';
        export const data = { crumb: 'User' };
        export const title = (route: RouteSnapshot<'/users/:id'>) => route.params.id.toFixed();
        export const canActivate: CanActivateFn<'/users/:id'>[] = [
          ({ params }, _state, { router }) => params.id > 0 || router.createUrlTree({ to: '/about' }),
        ];
        export const resolve = {
          user: async (route: RouteSnapshot<'/users/:id'>) => ({ id: route.params.id }),
          posts: cached((route: RouteSnapshot<'/users/:id'>) => [route.params.id]),
        };`,
      'users/[id].ts': `import type { LiveRoute } from 'espalier';
        export default function view(route: LiveRoute<'/users/:id'>) {
          const { params, query, data } = route.snapshot;
          [params.id, query.page!, data.user.id, data.posts[0]!] satisfies number[];
          // @ts-expect-error
          data.user.name;
          return route.router.href({ to: '/users/:id', params });
        }`,
    }),
    'main.ts': `import { createRouter, defineRoutes, memoryHistory } from 'espalier';
      import { pages } from './pages.gen.js';
      const routes = defineRoutes([{ path: 'by/hand', component: 'x' }, ...pages]);
      declare module 'espalier' { interface Register { routes: typeof routes } }
      const router = createRouter({ routes, history: memoryHistory() });
      router.start();
      router.navigate({ to: '/by/hand' });
      router.navigate({ to: '/:slug?' });
      router.navigate({ to: '/docs/:path+', params: { path: ['a'] } });
      router.navigate({ outlets: { side: { to: 'chat/:room', params: { room: 'a' } } } });
      // @ts-expect-error
      router.navigate({ to: '/abuot' });
      // @ts-expect-error
      router.navigate({ to: '/users/:id', params: { id: 'a' } });
      // @ts-expect-error
      router.navigate({ outlets: { side: { to: 'chat/:room' } } });`,
  });
  expect((await run(['pages', `${root}/pages`])).status).toBe(0);
  expect(typeErrorsIn(root)).toEqual([]);
});
