import { fileURLToPath } from 'node:url';

const src = fileURLToPath(new URL('../src', import.meta.url));

/** Vite aliases that point the package's own name at its source, so that tests and examples need no build. */
export const sourceAliases = [
  { find: /^espalier$/, replacement: `${src}/index.ts` },
  { find: /^espalier\/([\w/]+)$/, replacement: `${src}/$1/index.ts` },
];
