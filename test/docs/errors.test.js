import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { messages } from '../../src/support/messages.js';
import { warnings } from '../../src/support/warnings.js';

test('docs/errors.md lists every error code, and no other', () => {
  const listed = [...readFileSync('docs/errors.md', 'utf8').matchAll(/^\| `([\w-]+)`/gm)].map(([, code]) => code);
  expect(listed).toEqual(Object.keys(messages).toSorted());
});

test('docs/errors.md lists every warning, and no other', () => {
  const listed = [...readFileSync('docs/errors.md', 'utf8').matchAll(/^- `([\w-]+)`:/gm)].map(([, code]) => code);
  expect(listed).toEqual(Object.keys(warnings).toSorted());
});
