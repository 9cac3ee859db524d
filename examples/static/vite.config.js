import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { sourceAliases } from '../../scripts/source-aliases.mjs';
// An app that installs the package imports 'espalier/vite', and needs no aliases.
import { espalier } from '../../src/vite/index.ts';

export default defineConfig({
  plugins: [react(), espalier({ prerender: { entry: 'src/server.tsx', origin: 'https://almanac.example' } })],
  resolve: { alias: sourceAliases },
  cacheDir: '../../node_modules/.vite/static-example',
  clearScreen: false,
});
