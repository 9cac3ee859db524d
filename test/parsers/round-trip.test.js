// A link is given parsed values. A second router, which sees only its href, must read the same ones.
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { page, routerAt } from '../support/router.js';

async function readBack(route, target) {
  const routes = [page('', 'home', { pathMatch: 'full' }), route];
  const href = (await routerAt('/', routes)).href({ to: `/${route.path}`, ...target });
  return (await routerAt(href, routes)).state.root.firstChild;
}

const vNumber = v.pipe(v.string(), v.toNumber());
const numbers = [0, 7, -1.5, 1e21];
const booleans = [true, false];
const dates = [new Date('2026-03-01T10:20:30.456Z'), new Date(0)];
const texts = [[], ['a'], ['a', 'b c', 'a']];
const numberLists = [[], [1], [1, 2]];

/** For each library: how it makes one parser of several, and its parsers, each with values to try. */
const libraries = {
  Zod: {
    whole: z.object,
    single: {
      number: [z.coerce.number(), numbers],
      bigint: [z.coerce.bigint(), [2n ** 64n]],
      boolean: [z.stringbool(), booleans],
      'coerced boolean': [z.coerce.boolean(), booleans],
      date: [z.coerce.date(), dates],
      enum: [z.enum(['asc', 'desc']), ['asc', 'desc']],
      text: [z.string(), ['false', '7', 'a/b?c#d&e=%41 +é']],
    },
    lists: {
      texts: [z.array(z.string()), texts],
      numbers: [z.array(z.coerce.number()), numberLists],
      booleans: [z.array(z.coerce.boolean()), [[false], [true, false]]],
      dates: [z.array(z.coerce.date()), [dates.slice(1), dates]],
      'with a default': [z.array(z.string()).default([]), texts],
      'with a fallback': [z.array(z.coerce.number()).catch([]), numberLists],
    },
    withDefault: z.coerce.number().default(1),
  },
  Valibot: {
    whole: v.object,
    single: {
      number: [vNumber, numbers],
      boolean: [v.pipe(v.string(), v.parseBoolean()), booleans],
      'coerced boolean': [v.pipe(v.string(), v.toBoolean()), booleans],
      date: [v.pipe(v.string(), v.toDate()), dates],
      enum: [v.picklist(['asc', 'desc']), ['asc', 'desc']],
    },
    lists: {
      texts: [v.array(v.string()), texts],
      numbers: [v.array(vNumber), numberLists],
      'with a default': [v.optional(v.array(v.string()), []), texts],
      'with a fallback': [v.fallback(v.array(vNumber), []), numberLists],
    },
    withDefault: v.optional(vNumber, '1'),
  },
};

async function expectInQuery(parseQuery, values) {
  for (const value of values) {
    const { query } = await readBack(page('a', 'a', { parseQuery }), { queryParams: { value } });
    expect(query).toEqual({ value });
  }
}

async function expectInPath(path, parseParams, values) {
  for (const value of values) {
    const { params } = await readBack(page(path, 'a', { parseParams }), { params: { value } });
    expect(params).toEqual({ value });
  }
}

describe.each(Object.entries(libraries))('%s', (_, { whole, single, lists, withDefault }) => {
  describe.each([
    ['one schema for each key', (schemas) => schemas],
    ['one schema for the record', whole],
  ])('%s', (_, combine) => {
    test.for(Object.entries(single))('%s', async ([, [value, values]]) => {
      await expectInQuery(combine({ value }), values);
      await expectInPath('a/:value', combine({ value }), values);
    });

    test.for(Object.entries(lists))('list: %s', async ([, [value, values]]) => {
      await expectInQuery(combine({ value }), values);
      await expectInPath('a/:value*', combine({ value }), values);
    });

    test('every kind in one query', async () => {
      const kinds = [...Object.entries(single), ...Object.entries(lists)];
      const parseQuery = combine(Object.fromEntries(kinds.map(([key, [schema]]) => [key, schema])));
      for (const index of [0, 1, 2]) {
        const queryParams = Object.fromEntries(kinds.map(([key, [, values]]) => [key, values[index % values.length]]));
        expect((await readBack(page('a', 'a', { parseQuery }), { queryParams })).query).toEqual(queryParams);
      }
    });

    test('a value that is left out gets its default', async () => {
      const parsers = combine({ value: withDefault });
      expect((await readBack(page('a', 'a', { parseQuery: parsers }))).query).toEqual({ value: 1 });
      expect((await readBack(page('a/:value?', 'a', { parseParams: parsers }))).params).toEqual({ value: 1 });
      await expectInQuery(parsers, [1, 2]);
    });

    test('a missing number is an error, and not the 0 that an empty list coerces to', async () => {
      const route = page('a', 'a', { parseQuery: combine({ value: single.number[0] }) });
      await expect(readBack(route)).rejects.toMatchObject({ code: 'invalid-query' });
    });
  });
});

describe('plain functions', () => {
  test.for([
    ['Number', Number, numbers],
    ['Boolean', Boolean, booleans],
    ['a date', (text) => new Date(text), dates],
    ['a list', (text) => text.split(','), [['a'], ['a', 'b']]],
  ])('%s', async ([, value, values]) => {
    await expectInQuery({ value }, values);
    await expectInPath('a/:value', { value }, values);
  });
});

test('a schema that splits one value keeps its result, even with a fallback', async () => {
  const tags = z
    .string()
    .transform((text) => text.split(','))
    .catch(['none']);
  for (const parseQuery of [{ tags }, z.object({ tags })]) {
    const router = await routerAt('/a?tags=x,y', [page('a', 'a', { parseQuery })]);
    expect(router.state.root.firstChild.query).toEqual({ tags: ['x', 'y'] });
  }
});

test('a missing optional param stays missing under a schema with no default', async () => {
  for (const value of [z.coerce.number(), z.coerce.string(), z.string(), vNumber]) {
    expect((await readBack(page('a/:value?', 'a', { parseParams: { value } }))).params).toEqual({});
  }
});

test.for([
  ['an item with a slash', 'a/:value*', ['x/y'], 'invalid-param'],
  ['an empty item', 'a/:value*', ['x', ''], 'invalid-param'],
  ['an invalid date', 'a/:value', new Date(NaN), 'invalid-value'],
  ['an object', 'a/:value', { x: 1 }, 'invalid-value'],
])('a link refuses %s', async ([, path, value, code]) => {
  await expect(readBack(page(path, 'a'), { params: { value } })).rejects.toMatchObject({ code });
});
