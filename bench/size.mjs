// Prints what the router adds to an app's production bundle. It measures dist/, so build first.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const CORE = "export { createRouter, browserHistory } from 'espalier';";

async function gzippedSize(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    external: ['react', 'react-dom', 'vue'],
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}

console.log(`createRouter and browserHistory: ${await gzippedSize(CORE)} B`);
for (const entry of ['espalier/dom', 'espalier/react', 'espalier/vue', 'espalier/browser']) {
  console.log(`  with all of ${entry}: ${await gzippedSize(`${CORE} export * from '${entry}';`)} B`);
}
