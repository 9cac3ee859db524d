// The built binding beside whichever React is installed. scripts/test-react.mjs runs this on the older ones.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { writeFiles } from '../support/markdown.js';
import { compilerOptions } from '../types/compile.js';

const require = createRequire(import.meta.url);

function outputOfNode(...args) {
  const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  return (stdout + stderr).trim();
}

test('the binding names only what React exports, which webpack insists on', () => {
  const code = readdirSync('dist/react')
    .filter((file) => file.endsWith('.js'))
    .map((file) => readFileSync(`dist/react/${file}`, 'utf8').replace(/\/\/.*/g, ''))
    .join('\n');
  const imported = [...code.matchAll(/import \{([^}]*)\} from 'react'/g)].flatMap(([, names]) => names.match(/\w+/g));
  const names = [...imported, ...[...code.matchAll(/\bReact(?:\.|\[['"])(\w+)/g)].map(([, name]) => name)];
  expect(names).toContain('useSyncExternalStore');
  expect(names.filter((name) => !(name in require('react')))).toEqual([]);
});

test('Node imports it, and a server renders a page with no warning', () => {
  const program = `
    import { createRouter, memoryHistory } from 'espalier';
    import { Link, RouterProvider } from 'espalier/react';
    import { createElement as h } from 'react';
    import { renderToString } from 'react-dom/server';
    const routes = [{ path: '', component: () => h(Link, { to: '/next' }, 'Next') }];
    const router = createRouter({ routes, history: memoryHistory('/') });
    await router.start();
    console.log(renderToString(h(RouterProvider, { router })).replace(/<!--.*?-->/g, ''));`;
  expect(outputOfNode('--input-type=module', '-e', program)).toBe('<a href="/next">Next</a>');
});

test("its declarations compile with that React's types", () => {
  const folder = '.cache/types/react';
  const config = { compilerOptions: { ...compilerOptions, skipLibCheck: false }, files: ['app.tsx'] };
  writeFiles(folder, {
    'tsconfig.json': JSON.stringify(config),
    'app.tsx': `
      import { createRouter, memoryHistory } from 'espalier';
      import { Link, Outlet, RouterProvider, useLink, type LinkProps } from 'espalier/react';
      import { createRef } from 'react';
      const MenuLink = (props: LinkProps) => <Link {...props} className="menu" />;
      const Button = () => <button onClick={useLink('/a').follow} />;
      export const app = (
        <RouterProvider router={createRouter({ routes: [{ path: 'a', component: Button }], history: memoryHistory() })}>
          <Link to="/a" ref={createRef<HTMLAnchorElement>()} onClick={(event) => event.currentTarget.href} />
          <MenuLink to="/a" />
          <Outlet name="side" />
        </RouterProvider>
      );
      // @ts-expect-error A link is an anchor.
      export const wrong = <Link to="/a" ref={createRef<number>()} />;`,
  });
  const tsc = join(dirname(require.resolve('typescript-7/package.json')), 'bin/tsc');
  expect(outputOfNode(tsc, '-p', folder)).toBe('');
});
