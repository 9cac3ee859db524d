// Type-checks every ts and tsx block of the README and docs/ against the built package, one program for each page.
//
// A block is a module. If its first line is a comment such as `// routes.ts`, it gets that name, and the page's other
// blocks can import it. What a page takes for granted goes in a comment that readers do not see:
//
//   <!-- given
//   declare const router: import('espalier').Router;
//   -->
//
// Such a comment holds global declarations or, if it starts with a file name, a module.

import { spawnSync } from 'node:child_process';
import { readdirSync, rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { blocksOf, writeFiles } from '../support/markdown.js';

const compilerOptions = {
  target: 'ES2022',
  lib: ['ES2023', 'DOM'],
  module: 'Preserve',
  moduleDetection: 'force',
  jsx: 'react-jsx',
  types: ['node', 'vite/client'],
  strict: true,
  experimentalDecorators: true,
  skipLibCheck: true,
  noEmit: true,
};

const pages = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)]
  .filter((page) => page.endsWith('.md'))
  .map((page) => [page, blocksOf(page).filter(({ language }) => ['ts', 'tsx', 'given'].includes(language))])
  .filter(([, blocks]) => blocks.length);

test.for(pages)('the examples in %s compile', ([page, blocks]) => {
  const folder = `.cache/${page}`;
  const files = { 'tsconfig.json': JSON.stringify({ compilerOptions }) };
  for (const [index, { language, code, file }] of blocks.entries()) {
    const name = file ?? `block-${index + 1}.${language === 'given' ? 'd.ts' : language}`;
    expect(files, `two blocks are named ${name}`).not.toHaveProperty([name]);
    files[name] = code;
  }
  rmSync(folder, { recursive: true, force: true });
  writeFiles(folder, files);

  const tsc = spawnSync(process.execPath, ['node_modules/typescript-7/bin/tsc', '-p', folder], { encoding: 'utf8' });
  expect(tsc.stdout + tsc.stderr).toBe('');
  expect(tsc.status).toBe(0);
});
