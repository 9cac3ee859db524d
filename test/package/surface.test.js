// What is in surface.txt is kept for good. A change may add to it (`vitest -u`), and never take from it.

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { messages } from '../../src/support/messages.js';
import { ALL_ENTRIES, exportedNames, publicDeclarations } from './surface.js';

const declarations = publicDeclarations();

test('the public surface is as pinned', async () => {
  // How types are inferred from a table may change. test/types pins what they accept.
  const signatures = declarations.filter(({ file }) => !/^(api\/(infer\/|register)|support\/messages)/.test(file));
  const sections = [
    ...ALL_ENTRIES.map((entry) => [entry.name, exportedNames(entry)]),
    ['error codes', Object.keys(messages).toSorted()],
    ['declarations', signatures.map(({ text }) => text.replace(/^(export )?(declare )?/, '')).toSorted()],
  ];
  const text = sections.map(([title, lines]) => `# ${title}\n${lines.join('\n')}\n`).join('\n');
  await expect(text).toMatchFileSnapshot('surface.txt');
});

test('no public type holds `any`', () => {
  expect(declarations.length).toBeGreaterThan(100);
  expect(declarations.filter(({ hasAny }) => hasAny)).toEqual([]);
});

test.for(ALL_ENTRIES)('docs/api.md names every export of $name', (entry) => {
  const sections = readFileSync('docs/api.md', 'utf8').split(/^## /m);
  const section = sections.find((text) => text.split('\n')[0].includes(`\`${entry.name}\``));
  expect(exportedNames(entry).filter((name) => !new RegExp(`\`<?${name}\\b`).test(section))).toEqual([]);
});
