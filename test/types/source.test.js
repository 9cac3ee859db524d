// The broadest cases against src/, so that the quick tests see a change to the types. cases.test.js reads the build.
import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { compile, expectedErrors, mismatches } from './compile.js';

const paths = { espalier: [resolve('src/index.ts')], 'espalier/*': [resolve('src/*/index.ts')] };

test.for(['targets', 'values'])('%s', async (name) => {
  const files = readdirSync(`test/types/cases/${name}`).map((file) => `test/types/cases/${name}/${file}`);
  const errors = await compile('typescript-7', `source-${name}`, files, { paths });
  // The source has its own check, in which no app has filled in `Register`.
  const ofCase = errors.filter(({ place }) => !place?.startsWith('src/'));
  expect(mismatches(ofCase, expectedErrors(files)).join('\n')).toBe('');
});
