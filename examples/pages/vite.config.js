import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { sourceAliases } from '../../scripts/source-aliases.mjs';
// An app that installs the package imports this from 'espalier/vite', and needs no aliases.
import { espalier } from '../../src/vite/index.ts';

export default defineConfig({
  plugins: [react(), espalier({ pages: 'src/pages' })],
  resolve: { alias: sourceAliases },
  cacheDir: '../../node_modules/.vite/pages-example',
  server: { host: '127.0.0.1' },
  clearScreen: false,
});
