import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'vite';
import { sourceAliases } from '../../scripts/source-aliases.mjs';
import { orchardApi } from '../shared/api-server.js';

export default defineConfig({
  plugins: [vue(), orchardApi()],
  // An app that installs the package needs no aliases.
  resolve: { alias: sourceAliases },
  cacheDir: '../../node_modules/.vite/vue-example',
  server: { host: '127.0.0.1' },
  clearScreen: false,
});
