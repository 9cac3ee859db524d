import { hasMethod } from '../support/async.js';
import { RouterError, routerError } from '../support/errors.js';
import { own, put } from '../support/records.js';
import type { QueryParams } from '../url/tree.js';
import { fullPathOf, type Data, type PlacedRoute } from './route.js';

interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}
type SchemaResult<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] };

/** As much of a Standard Schema (standardschema.dev) as the router uses. */
export interface StandardSchema<Output = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult<Output> | Promise<SchemaResult<Output>>;
  };
}

export type Parser<Raw, Output = unknown> = ((raw: Raw) => Output) | StandardSchema<Output>;

/** One parser for the whole record, or one for each key. */
export type Parsers<Whole, Value> = Parser<Whole, object> | Readonly<Record<string, Parser<Value>>>;

export type Parsed = { readonly values: Data; readonly problem?: never } | Problem;
interface Problem {
  readonly problem: string;
  /** What was thrown, or the schema's issues. */
  readonly cause: unknown;
}

function isSchema(parser: object): parser is StandardSchema {
  return '~standard' in parser;
}

export function parseRecord(
  parsers: Parsers<never, string>,
  raw: QueryParams,
  route: PlacedRoute,
  source: 'params' | 'query',
): Parsed {
  try {
    const values = isSchema(parsers) || typeof parsers === 'function' ? parseWhole(parsers) : parseEach(parsers);
    const notParsed = Object.keys(values).find((key) => [values[key]].flat().some(isNotANumber));
    return notParsed === undefined ? { values } : { problem: `${notParsed} is not valid`, cause: values[notParsed] };
  } catch (cause) {
    if (cause instanceof RouterError) throw cause;
    return { problem: describe(cause), cause };
  }

  function run(parser: Parser<never>, input: unknown): SchemaResult<unknown> {
    const result = isSchema(parser) ? parser['~standard'].validate(input) : { value: parser(input as never) };
    if (hasMethod(result, 'then') || (!result.issues && hasMethod(result.value, 'then'))) {
      throw routerError('async-parser', fullPathOf(route));
    }
    return result;
  }

  // A URL cannot tell one value from a list of one, so a value that a schema refuses is offered again as a list.
  function parseWhole(parser: Parser<never>): Data {
    const result = run(parser, raw);
    if (!result.issues) return { ...(result.value as Data) };
    const retried = { ...raw };
    for (const key of result.issues.map(keyOf)) {
      if (source === 'query' && typeof own(raw, key) === 'string') put(retried, key, [raw[key] as string]);
    }
    const second = run(parser, retried);
    if (second.issues) throw result.issues;
    return { ...(second.value as Data) };
  }

  function parseEach(parserOf: Readonly<Record<string, Parser<string>>>): Data {
    const values: Record<string, unknown> = {};
    for (const [key, parser] of Object.entries(parserOf)) {
      const value = own(raw, key);
      if (!isSchema(parser)) {
        // A plain function is promised one string: the first of a repeated key, as `paramMap.get` gives.
        if (value !== undefined) put(values, key, (run(parser, [value].flat()[0]) as { value: unknown }).value);
      } else if (value !== undefined || source === 'query') {
        const result = run(parser, value);
        const final = result.issues && source === 'query' && typeof value === 'string' ? run(parser, [value]) : result;
        if (final.issues) throw result.issues!.map((issue) => ({ ...issue, path: [key, ...(issue.path ?? [])] }));
        if (final.value !== undefined) put(values, key, final.value);
      }
    }
    return values;
  }
}

function isNotANumber(value: unknown): boolean {
  return Number.isNaN(value instanceof Date ? value.getTime() : value);
}

function keyOf({ path }: SchemaIssue): string {
  const step = path?.[0] ?? '';
  return String(typeof step === 'object' ? step.key : step);
}

function describe(cause: unknown): string {
  if (!Array.isArray(cause)) return cause instanceof Error ? cause.message : String(cause);
  return cause.map((issue: SchemaIssue) => [keyOf(issue), issue.message].filter(Boolean).join(': ')).join('; ');
}
