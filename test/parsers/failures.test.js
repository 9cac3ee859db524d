import * as v from 'valibot';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { page, routerAt } from '../support/router.js';

function refuse() {
  throw new Error('not a page');
}

const failing = Object.entries({
  'a throw': { n: refuse },
  'a throw for the record': refuse,
  NaN: { n: Number },
  'NaN in the record': ({ n }) => ({ n: Number(n) }),
  'an invalid date': { n: (text) => new Date(text) },
  'an issue from Zod': { n: z.coerce.number() },
  'an issue from a Zod object': z.object({ n: z.coerce.number() }),
  'an issue from Valibot': { n: v.pipe(v.string(), v.digits()) },
  'an issue from a Valibot object': v.object({ n: v.pipe(v.string(), v.digits()) }),
});

test.for(failing)('after %s in the params, the next route is tried', async ([, parseParams]) => {
  const router = await routerAt('/x', [page(':n', 'number', { parseParams }), page(':name', 'name')]);
  expect(router.state.root.firstChild).toMatchObject({ component: 'name', params: { name: 'x' } });
});

test.for(failing)('after %s in the query, the error view shows with the cause', async ([, parseQuery]) => {
  const router = await routerAt('/', [page('', 'home'), page('list', 'list', { parseQuery, errorComponent: 'oops' })]);
  await expect(router.navigate('/list?n=x')).rejects.toMatchObject({ code: 'invalid-query' });
  const { component, error } = router.state.root.firstChild;
  expect(component).toBe('oops');
  expect(error.message).toMatch(/"n[: ]|not a page/);
  expect(error.cause).toBeDefined();
});

test('parsers are given raw strings, and the raw values stay', async () => {
  const parseParams = vi.fn(({ id }) => ({ id: Number(id) }));
  const parseQuery = vi.fn(({ n }) => ({ n: Number(n) }));
  const router = await routerAt('/007?n=1.0&tag=a&tag=true', [page(':id', 'a', { parseParams, parseQuery })]);
  const route = router.state.root.firstChild;
  expect(parseParams).toHaveBeenLastCalledWith({ id: '007' });
  expect(parseQuery).toHaveBeenLastCalledWith({ n: '1.0', tag: ['a', 'true'] });
  expect([route.params, route.paramMap.get('id')]).toEqual([{ id: 7 }, '007']);
  expect([route.query, route.queryParams]).toEqual([{ n: 1 }, { n: '1.0', tag: ['a', 'true'] }]);
});

test('an async parser is a clear error', async () => {
  const parseParams = { id: z.string().refine(async () => true) };
  await expect(routerAt('/7', [page(':id', 'a', { parseParams })])).rejects.toMatchObject({ code: 'async-parser' });
});
