import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { sourceAliases } from '../../scripts/source-aliases.mjs';

export default defineConfig({
  plugins: [react()],
  // An app that installs the package needs no aliases.
  resolve: { alias: sourceAliases },
  cacheDir: '../../node_modules/.vite/react-example',
  optimizeDeps: { include: ['react-dom/client'] },
  clearScreen: false,
});
