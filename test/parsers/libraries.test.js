// What a server answers when a schema throws, or is asynchronous, in the libraries that people use.

import { type } from 'arktype';
import { createRouter } from 'espalier';
import { loadPage, requestHistory } from 'espalier/ssr';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod/v3';
import { page } from '../support/router.js';

// Vitest fails the run on any unhandled rejection.

const parseJson = (text) => JSON.parse(text);
const zodJson = z.string().transform(parseJson);
const valibotJson = v.pipe(v.string(), v.transform(parseJson));
const yupJson = yup.object({ json: yup.mixed().transform(parseJson) });

const THROWING = Object.entries({
  'Zod, for a key': { json: zodJson },
  'Zod, for the record': z.object({ json: zodJson }),
  'Zod, in preprocess': { json: z.preprocess(parseJson, z.unknown()) },
  'Zod Mini': mini.object({ json: mini.pipe(mini.string(), mini.transform(parseJson)) }),
  'Zod 3': z3.object({ json: z3.string().transform(parseJson) }),
  'Valibot, for a key': { json: valibotJson },
  'Valibot, for the record': v.object({ json: valibotJson }),
  'ArkType, for a key': { json: type('string').pipe(parseJson) },
  'ArkType, for the record': type({ json: type('string').pipe(parseJson) }),
  'Yup, through validateSync': (raw) => yupJson.validateSync(raw),
});

async function request(url, routes) {
  const router = createRouter({ routes, history: requestHistory(url) });
  return { ...(await loadPage(router)), route: router.state.root.firstChild, router };
}

describe.for(THROWING)('a transform that throws in %s', ([, parsers]) => {
  test('gives 400 for a query, with its error as the cause', async () => {
    const routes = [page('list', 'List', { parseQuery: parsers })];
    const { status, errors } = await request('/list?json={"a"', routes);
    expect([status, errors[0].code, errors[0].cause.name]).toEqual([400, 'invalid-query', 'SyntaxError']);
    expect((await request('/list?json={"a":1}', routes)).route.query).toEqual({ json: { a: 1 } });
  });

  test('tries the next route for a param', async () => {
    const routes = [
      page(':json', 'Json', { parseParams: parsers }),
      page(':text', 'Text'),
      page('x', 'X', { outlet: 'side' }),
    ];
    const { route, router } = await request('/oops', routes);
    expect(route.component).toBe('Text');
    expect(router.href({ to: '/other', outlets: { side: 'x' } })).toBe('/other(side:x)');
    expect((await request('/7', routes)).route).toMatchObject({ component: 'Json', params: { json: 7 } });
  });
});

test.for(
  Object.entries({
    Yup: yup.object({ n: yup.number() }),
    Valibot: v.objectAsync({ n: v.string() }),
    Zod: z.object({ n: z.string().refine(async () => true) }),
    'a function': { n: async (text) => text },
    'a function that rejects': { n: () => Promise.reject(new Error('late')) },
  }),
)('a parser that is asynchronous, from %s, gets an error that says what to use', async ([, parseQuery]) => {
  const { status, errors } = await request('/list?n=1', [page('list', 'List', { parseQuery })]);
  expect([status, errors[0].code]).toEqual([500, 'async-parser']);
  expect(errors[0].message).toContain('validateSync');
});
