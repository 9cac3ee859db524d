// Each folder in cases/ is one program, as a registration holds for a whole program.
import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { compile, compilers, expectedErrors, mismatches } from './compile.js';

const CASES = 'test/types/cases';
const filesOf = (name) => readdirSync(`${CASES}/${name}`).map((file) => `${CASES}/${name}/${file}`);

async function check(compiler, name, files, options) {
  expect(mismatches(await compile(compiler, name, files, options), expectedErrors(files)).join('\n')).toBe('');
}

describe.each(compilers)('%s', (compiler) => {
  test.for(readdirSync(CASES).filter((name) => !name.includes('.')))('%s', (name) =>
    check(compiler, name, filesOf(name)),
  );
});
