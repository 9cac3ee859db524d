// @vitest-environment jsdom
// Runs the component tests of docs/testing.md. test/package/jest.test.js runs the others.
import { expect, test } from 'vitest';
import { useConsole } from '../bindings/jsdom-kits.js';
import { modulesOf } from './run-page.js';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
useConsole();

const { names, load } = modulesOf('docs/testing.md');
const examples = names.filter((name) => name.includes('.test.'));
for (const name of examples) await load(name);

test('there is an example for each binding', () => {
  expect(examples).toHaveLength(3);
});
