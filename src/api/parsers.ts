export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}
export type SchemaResult<Output> =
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
