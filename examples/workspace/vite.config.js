import { defineConfig } from 'vite';
import { sourceAliases } from '../../scripts/source-aliases.mjs';

export default defineConfig({
  // An app that installs the package needs no aliases.
  resolve: { alias: sourceAliases },
  server: { host: '127.0.0.1' },
  clearScreen: false,
});
