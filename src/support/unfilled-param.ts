// Finds a route's pattern that was written where a URL is expected. For the warning in development, and for `check`.

export interface UnfilledParam {
  readonly name: string;
  /** The string that has it, or the commands joined by slashes. */
  readonly path: string;
  /** The code of an object target that fills it in. */
  readonly asObject: string;
}

/** `:id` as a whole segment, also with a modifier or a constraint or first in an outlet, or `{:id}` inside a segment. */
const PARAM =
  /(?:^|\/|(?:\(|\/\/)[\w-]+:):([\p{L}_$][\p{L}\d_$-]*)(?=$|[/?#*+();\\])|\{:([\p{L}_$][\p{L}\d_$-]*)[(}]/gu;

/** Looks at a string, at commands, and at the strings and commands in `outlets`. */
export function unfilledParamOf(target: unknown): UnfilledParam | undefined {
  if (typeof target === 'string') {
    // A "?" right after a param is its modifier. Any other starts the query.
    return inPath(target.replace(/((?:^|\/):[^/?#]+\?(?=$|\/))|[?#].*/gs, '$1'));
  }
  if (!Array.isArray(target)) return inOutlets(target);
  const segments = target.filter((command) => typeof command !== 'object').map(String);
  return inPath(segments.join('/').replace(/^\/\//, '/')) ?? inOutlets(target.at(-1));
}

function inOutlets(holder: unknown): UnfilledParam | undefined {
  const outlets = (holder as { outlets?: object } | null | undefined)?.outlets ?? {};
  return Object.values(outlets).map(unfilledParamOf).find(Boolean);
}

function inPath(path: string): UnfilledParam | undefined {
  const names = Array.from(path.matchAll(PARAM), ([, whole, inBraces]) => whole ?? inBraces!);
  if (!names[0]) return undefined;
  const params = names.map((name) => `${name.includes('-') ? `'${name}'` : name}: …`).join(', ');
  // `to` is a path of one outlet, with no dots and no matrix params.
  const to = /^\.|;|(?:^|\/)\(|\([\w-]+:/.test(path) ? '…' : path.replaceAll('\\', '\\\\');
  return { name: names[0], path, asObject: `{ to: '${to}', params: { ${params} } }` };
}
