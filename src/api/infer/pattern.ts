// The grammar of match/pattern.ts, as far as it names params.

export interface Param<Name extends string = string, Modifier extends string = string> {
  readonly name: Name;
  readonly modifier: Modifier;
}

/** The params of a pattern, as a union: `a/:b/:c?` gives `Param<'b', ''> | Param<'c', '?'>`. */
export type ParamsIn<Path> = Path extends `${string}:${string}` ? InSegments<BarePath<Path>> : never;

export type RequiredName<Params> = Params extends Param<infer Name, '' | '+'> ? Name : never;
export type OptionalName<Params> = Params extends Param<infer Name, '?' | '*'> ? Name : never;
export type RestName<Params> = Params extends Param<infer Name, '*' | '+'> ? Name : never;

type InSegments<Path, Found = never> = Path extends `${infer Segment}/${infer Rest}`
  ? InSegments<Rest, Found | InSegment<Segment>>
  : Found | InSegment<Path>;

type InSegment<Segment> = Segment extends `${string}{${string}`
  ? BeforeEscape<Segment> | InBraces<Segment>
  : Segment extends `:${infer Text}`
    ? WholeParam<Text>
    : never;

type InBraces<Text> = Text extends `${string}{:${infer Name}}${infer Rest}` ? Param<Name, ''> | InBraces<Rest> : never;

/** The param of `:id\.json`. */
type BeforeEscape<Segment> = Segment extends `:${infer Name}{${infer Rest}`
  ? Name extends ''
    ? never
    : Rest extends `}${string}`
      ? Param<Name, ''>
      : never
  : never;

type WholeParam<Text extends string> = Text extends `${infer Name}${'?' | '*' | '+'}`
  ? Param<Name, Text extends `${Name}${infer Modifier}` ? Modifier : never>
  : Param<Text, ''>;

/** The path without its constraints and escapes, which may hold slashes, colons and brackets of their own. */
type BarePath<Path extends string> = Path extends `${string}${'(' | '\\'}${string}`
  ? WithoutConstraints<WithoutEscapes<Path>>
  : Path;

/** "{}", which no valid path has, marks the place of each escape. An escaped slash still ends a segment. */
type WithoutEscapes<Text extends string> = Text extends `${infer Before}\\${infer Escaped}${infer After}`
  ? WithoutEscapes<`${Before}${Escaped extends '/' ? '/' : '{}'}${After}`>
  : Text extends `${infer Before}\\`
    ? `${Before}{}`
    : Text;

type WithoutConstraints<Text extends string> = Text extends `${infer Before}(${infer Inside}`
  ? WithoutConstraints<`${Before}${AfterGroup<Inside>}`>
  : Text;

/** What follows the ")" that closes a group. A ")" in an inner group or in a character class does not close it. */
type AfterGroup<Text extends string> = Text extends `${infer Character}${infer Rest}`
  ? Character extends ')'
    ? Rest
    : AfterGroup<Character extends '(' ? AfterGroup<Rest> : Character extends '[' ? AfterClass<Rest> : Rest>
  : '';

type AfterClass<Text extends string> = Text extends `${string}]${infer Rest}` ? Rest : '';
