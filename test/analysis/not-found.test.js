import { expect, test } from 'vitest';
import { ANGULAR, findingsOf, page, parent, unknown } from './support.js';

const loads = { resolve: { tree: unknown('loadTree') } };
const tableWith = (keys) => [parent('trees', [page(''), parent(':id', [page(''), page('**')], keys), page('**')])];

test('a ** that only notFound() can reach is in use', () => {
  expect(findingsOf(tableWith(loads))).toEqual([]);
});

test.for([
  ['nothing can throw it', tableWith({}), {}, '/trees/**'],
  ['the app is on Angular', tableWith(loads), ANGULAR, '/trees/**'],
  ['another ** comes first', [page(':id', loads), page('**'), page('**')], {}, '/**'],
])('it is still reported if %s', ([, table, options, path]) => {
  expect(findingsOf(table, options)).toEqual([`after-wildcard ${path}`]);
});
