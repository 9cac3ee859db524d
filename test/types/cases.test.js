// Each folder in cases/ is one program, as a registration holds for a whole program.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { writeFiles } from '../support/markdown.js';
import { compile, compilers, expectedErrors, mismatches } from './compile.js';

const CASES = 'test/types/cases';
const names = readdirSync(CASES).filter((name) => !name.includes('.'));
const filesOf = (name) => readdirSync(`${CASES}/${name}`).map((file) => `${CASES}/${name}/${file}`);
const entries = Object.values(JSON.parse(readFileSync('package.json', 'utf8')).exports).flatMap(
  ({ types }) => types ?? [],
);

async function check(compiler, name, files, options) {
  expect(mismatches(await compile(compiler, name, files, options), expectedErrors(files)).join('\n')).toBe('');
}

describe.each(compilers)('%s', (compiler) => {
  test.for(names)('%s', (name) => check(compiler, name, filesOf(name)));

  // An editor starts with whichever file is open, and a cycle may show from one side only.
  test.for(['views.tsx', 'lazy.ts', 'register.ts'])('circular, starting with %s', (file) => {
    const files = filesOf('circular').toSorted((a, b) => b.endsWith(file) - a.endsWith(file));
    return check(compiler, `circular-${file}`, files);
  });

  test('an app that has installed the package can emit declarations', () => {
    const app = `.cache/types/installed/${compiler}`;
    writeFiles(app, { 'package.json': '{ "type": "module" }' });
    for (const name of ['dist', 'package.json'])
      cpSync(name, `${app}/node_modules/espalier/${name}`, { recursive: true });
    cpSync(`${CASES}/exported/main.ts`, `${app}/main.ts`);
    return check(compiler, 'installed', [`${app}/main.ts`], {
      noEmit: false,
      declaration: true,
      emitDeclarationOnly: true,
      rootDir: '../../installed',
    });
  });

  test('the declarations are sound in a registered app, under the strictest options', () =>
    check(compiler, 'declarations', [...filesOf('registered-router'), ...entries], {
      skipLibCheck: false,
      skipDefaultLibCheck: true,
      exactOptionalPropertyTypes: true,
      noUncheckedIndexedAccess: true,
    }));
});

test('no declaration says `any`', () => {
  const files = readdirSync('dist', { recursive: true }).filter((file) => file.endsWith('.d.ts'));
  const codeOf = (file) => readFileSync(`dist/${file}`, 'utf8').replace(/\/\*.*?\*\/|'[^'\n]*'|"[^"\n]*"/gs, '');
  expect(files).toContain('index.d.ts');
  expect(files.filter((file) => /\bany\b/.test(codeOf(file)))).toEqual([]);
});
