import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { blocksOf, writeFiles } from '../support/markdown.js';

/** Writes a page's named TypeScript blocks to a folder. Gives their names, and a function that imports one. */
export function modulesOf(page) {
  const folder = resolve(`.cache/run/${page}`);
  const blocks = blocksOf(page).filter(({ file }) => /\.tsx?$/.test(file));
  rmSync(folder, { recursive: true, force: true });
  writeFiles(folder, {
    'tsconfig.json': JSON.stringify({ compilerOptions: { jsx: 'react-jsx' } }),
    ...Object.fromEntries(blocks.map(({ file, code }) => [file, code])),
  });
  return { names: blocks.map(({ file }) => file), load: (name) => import(`${folder}/${name}`) };
}
