import type { Parser, Parsers, SchemaIssue, SchemaResult, StandardSchema } from '../api/parsers.js';
import type { Data, PlacedRoute } from '../api/route.js';
import { hasMethod, ignore } from '../support/async.js';
import { routerError, RouterError } from '../support/errors.js';
import { own, put } from '../support/records.js';
import type { QueryParams } from '../url/tree.js';
import type { Pattern } from './pattern.js';
import { fullPathOf } from './placed-route.js';
import type { Failure } from './route-match.js';

export type Parsed = { readonly values: Data; readonly problem?: never } | Problem;
interface Problem {
  readonly problem: string;
  /** What was thrown, or the schema's issues. */
  readonly cause: unknown;
}

/** Has the matcher run again once a schema's promise has settled, and in that run gives what it was rejected with. */
export type WaitFor = (rejection: Promise<Failure | void>) => Failure | void;

/** For those who cannot wait, such as a link that needs its href. */
const assumeRejection: WaitFor = () => ({ error: 'the schema gave a promise' });

interface MatchedRoute extends PlacedRoute {
  readonly pattern: Pattern | undefined;
}

function isSchema(parser: object): parser is StandardSchema {
  return '~standard' in parser;
}

/** Parses so that what a link wrote reads back equal. */
export function parseRecord(
  parsers: Parsers<never, string>,
  raw: QueryParams,
  route: MatchedRoute,
  source: 'params' | 'query',
  waitFor = assumeRejection,
): Parsed {
  try {
    const values = isSchema(parsers) || typeof parsers === 'function' ? parseWhole(parsers) : parseEach(parsers);
    const notParsed = Object.keys(values).find((key) => [values[key]].flat().some(isNotANumber));
    if (notParsed !== undefined) return { problem: `${notParsed} is not valid`, cause: values[notParsed] };
    for (const key of Object.keys(values)) put(values, key, withFalse(values[key], listOf(key) ?? own(raw, key)));
    return { values };
  } catch (cause) {
    if (cause instanceof RouterError) throw cause;
    return { problem: describe(cause), cause };
  }

  function run(parser: Parser<never>, input: unknown): SchemaResult<unknown> {
    const result = isSchema(parser) ? parser['~standard'].validate(input) : { value: parser(input as never) };
    const promise = hasMethod(result, 'then') ? result : !result.issues && result.value;
    if (!hasMethod(promise, 'then')) return result as SchemaResult<unknown>;

    // Zod gives a rejected promise when a transform throws, though the schema is synchronous. That is a value which
    // does not parse. Only the promise can tell it from a schema that really is asynchronous.
    const rejection = Promise.resolve<unknown>(promise).then(ignore, (error: unknown): Failure => ({ error }));
    const failure = isSchema(parser) && waitFor(rejection);
    throw failure ? failure.error : routerError('async-parser', fullPathOf(route));
  }

  /** A URL cannot tell one value from a list of one, or no value from an empty list. This is the key read as a list. */
  function listOf(key: string): readonly string[] | undefined {
    const value = own(raw, key);
    if (typeof value === 'object') return undefined;
    if (source === 'query') return value === undefined ? [] : [value];
    const isRest = route.pattern?.parts.some((part) => part.name === key && part.max > 1);
    return isRest ? (value?.split('/') ?? []) : undefined;
  }

  /** Whether a list schema, given one value, fell back on what it gives for none, as with `.catch([])`. */
  function fellBack(key: string, value: unknown, valueForNone: () => unknown): boolean {
    return Array.isArray(value) && typeof own(raw, key) === 'string' && isSameList(value, valueForNone());
  }

  function parseWhole(parser: Parser<never>): Record<string, unknown> {
    const first = run(parser, raw);
    const lists = new Map<string, readonly string[]>();
    const offerLists = (keys: string[]): void => {
      for (const key of keys) if (listOf(key)) lists.set(key, listOf(key)!);
    };
    const read = (changes: Iterable<readonly [string, unknown]>): Data | undefined =>
      valueOf(run(parser, { ...raw, ...Object.fromEntries(changes) })) as Data | undefined;

    if (first.issues) offerLists(first.issues.map(keyOf));
    const values = first.issues ? read(lists) : (first.value as Data | undefined);
    // A schema that coerces would read a missing number as 0.
    const isMisread = [...lists].some(([key, list]) => !list.length && !Array.isArray(values?.[key] ?? list));
    if (first.issues && (!values || isMisread)) throw first.issues;
    if (!values || !isSchema(parser)) return { ...values };

    const { size } = lists;
    offerLists(
      Object.keys(values).filter((key) => fellBack(key, values[key], () => read([...lists, [key, undefined]])?.[key])),
    );
    return { ...((lists.size > size && read(lists)) || values) };
  }

  function parseEach(parserOf: Readonly<Record<string, Parser<string>>>): Record<string, unknown> {
    const values: Record<string, unknown> = {};
    for (const [key, parser] of Object.entries(parserOf)) {
      const value = isSchema(parser) ? parseBySchema(parser, key) : parseByFunction(parser, key);
      if (value !== undefined || (!isSchema(parser) && own(raw, key) !== undefined)) put(values, key, value);
    }
    return values;
  }

  /** A function is promised one string. Of a repeated key it gets the first, or each in turn if it makes lists. */
  function parseByFunction(parser: Parser<string>, key: string): unknown {
    const [text, ...others] = [own(raw, key) ?? []].flat();
    const value = text === undefined ? undefined : valueOf(run(parser, text));
    return Array.isArray(value) && others.length
      ? value.concat(...others.map((other) => valueOf(run(parser, other))))
      : value;
  }

  function parseBySchema(schema: StandardSchema, key: string): unknown {
    const input = own(raw, key);
    const result = run(schema, input);
    const list = listOf(key);
    if (list && (result.issues || fellBack(key, result.value, () => valueOf(run(schema, undefined))))) {
      const value = valueOf(run(schema, list));
      if (list.length ? value !== undefined : Array.isArray(value)) return value;
    }
    // The pattern says whether a param may be missing. Its schema may only add a default.
    if (source === 'params' && input === undefined)
      return valueOf(result) === 'undefined' ? undefined : valueOf(result);
    if (result.issues) throw result.issues.map((issue) => ({ ...issue, path: [key, ...(issue.path ?? [])] }));
    return result.value;
  }
}

function valueOf(result: SchemaResult<unknown>): unknown {
  return result.issues ? undefined : result.value;
}

function isSameList(list: readonly unknown[], other: unknown): boolean {
  return Array.isArray(other) && list.length === other.length && String(list) === String(other);
}

/** A link writes false as "false", which `Boolean` and the schemas that coerce with it would read as true. */
function withFalse(value: unknown, raw: string | readonly string[] | undefined): unknown {
  const texts = [raw].flat();
  if (!texts.includes('false')) return value;
  const mend = (item: unknown, index: number): unknown => (item === true && texts[index] === 'false' ? false : item);
  return Array.isArray(value) ? value.map(mend) : mend(value, 0);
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
