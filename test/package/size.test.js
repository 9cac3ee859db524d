import { expect, test } from 'vitest';
import { BUNDLES, gzippedSize, minified } from '../../bench/size/bundles.mjs';
import { ENTRIES } from './surface.js';

test.for(BUNDLES)('$title stays within $budget bytes', async ({ imports, budget }) => {
  expect(await gzippedSize(imports)).toBeLessThanOrEqual(budget);
});

test.for(ENTRIES)('$name has a budget', ({ name }) => {
  expect(BUNDLES.map(({ imports }) => imports).join()).toContain(`'${name}'`);
});

test.for(ENTRIES)('an import of $name that is not used costs nothing', async ({ name }) => {
  expect(await minified(`import * as unused from '${name}';`)).toBe('');
});

test('a production bundle has neither the texts of errors nor the check of tables', async () => {
  const code = await minified("export * from 'espalier';");
  expect(code).toContain('no-match');
  expect(code).not.toMatch(/No route matches|canLoad/);
});
