// Each folder in cases/ is one program, as a registration holds for a whole program.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { compile, compilers, expectedErrors, mismatches } from './compile.js';

const CASES = 'test/types/cases';
const names = readdirSync(CASES).filter((name) => !name.includes('.'));
const filesOf = (name) => readdirSync(`${CASES}/${name}`).map((file) => `${CASES}/${name}/${file}`);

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

  test('the declarations are sound in a registered app, under the strictest options', () =>
    check(compiler, 'declarations', filesOf('registered-router'), {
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
