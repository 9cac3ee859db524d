import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { sourceAliases } from '../../scripts/source-aliases.mjs';
import { orchardApi } from '../shared/api-server.js';

export default defineConfig({
  plugins: [react(), orchardApi()],
  // An app that installs the package needs no aliases.
  resolve: { alias: sourceAliases },
  cacheDir: '../../node_modules/.vite/react-example',
  optimizeDeps: { include: ['react-dom/client'] },
  clearScreen: false,
});
