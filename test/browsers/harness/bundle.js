import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { sourceAliases } from '../../../scripts/source-aliases.mjs';

const DEVELOPMENT = {
  'process.env.NODE_ENV': '"development"',
  __VUE_OPTIONS_API__: 'true',
  __VUE_PROD_DEVTOOLS__: 'false',
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
};

const routerSource = {
  name: 'router-source',
  setup({ onResolve }) {
    for (const { find, replacement } of sourceAliases) {
      onResolve({ filter: find }, ({ path }) => ({ path: path.replace(find, replacement) }));
    }
  },
};

/** Serves `sources[name]` for the import './name.js'. */
function inlineModules(sources) {
  return {
    name: 'inline-modules',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^\.\/[\w-]+\.js$/ }, ({ path, kind, namespace }) => {
        if (kind !== 'entry-point' && namespace !== 'inline') return undefined;
        const name = basename(path, '.js');
        return name in sources ? { path: name, namespace: 'inline' } : undefined;
      });
      onLoad({ filter: /./, namespace: 'inline' }, ({ path }) => ({
        contents: sources[path],
        loader: 'jsx',
        resolveDir: join(import.meta.dirname, '..'),
      }));
    },
  };
}

/**
 * Bundles an app against the router's source, and gives a map from each file's path on the server to its text.
 *
 * `app` is a function, which is called in the page with the kit and `args` and sees nothing else of the test. Or it is the
 * text of a module, which may use JSX and import from 'kit'. Each of `modules` is written in the same way, and
 * `import('./name.js')` makes it the chunk `/assets/name-HASH.js`. What a function returns is its default export.
 */
export async function bundleApp(app, { kit = 'dom', args = [], modules = {} }) {
  const sourceOf = (code) =>
    typeof code === 'function'
      ? `import * as kit from 'kit'; export default (${code})(kit, ...${JSON.stringify(args)});`
      : code;
  const sources = Object.entries({ ...modules, app }).map(([name, code]) => [name, sourceOf(code)]);

  const { outputFiles } = await build({
    entryPoints: ['./app.js'],
    bundle: true,
    splitting: true,
    format: 'esm',
    jsx: 'automatic',
    define: DEVELOPMENT,
    alias: { kit: join(import.meta.dirname, 'kits', `${kit}.js`) },
    plugins: [routerSource, inlineModules(Object.fromEntries(sources))],
    outdir: 'assets',
    write: false,
    logLevel: 'silent',
  });
  return new Map(outputFiles.map(({ path, text }) => [`/assets/${basename(path)}`, text]));
}
