// Finds what is spelled in a path as for another router, and works out the spelling that means the same here. Only
// development code and tools may use this file, so that production bundles drop it.

import { outlineOfPath } from './path-outline.js';

export interface Respelling {
  /** The whole path, as it was most likely meant. */
  readonly path: string;
  /** Why, in sentences. */
  readonly causes: readonly string[];
  /** The characters that need a backslash, if the path was meant as text after all. */
  readonly marks: readonly string[];
}

/** In `text`, "()" stands for each of the constraints. */
interface Segment {
  readonly text: string;
  readonly constraints: readonly string[];
}

interface Change extends Partial<Segment> {
  readonly cause: string;
  readonly mark?: string | undefined;
}

/** Gives nothing for a path that looks right. */
export function respell(path: string): Respelling | undefined {
  if (/^(?:\/?:?[\w-]+)?(?:\/:?[\w-]+)*$/.test(path)) return undefined;
  const ungrouped = path.replace(/\\.|\{\/([^{}/]+)\}\??/gs, (token, inside?: string) =>
    inside ? `/${inside}?` : token,
  );
  const outline = outlineOfPath(ungrouped);
  if (!outline) return undefined;

  const causes = new Set(ungrouped === path ? [] : ['Braces cannot hold a slash.']);
  const marks = new Set<string>();
  const hasOneWildcard = outline.segments.filter((text) => /^(?:\*\*?|\(\))$/.test(text)).length === 1;
  const texts = outline.segments.map((text, index) => {
    let segment: Segment = { text, constraints: outline.constraints.splice(0, text.split('()').length - 1) };
    const apply = (change: Change | undefined): void => {
      if (!change) return;
      segment = { ...segment, ...change };
      causes.add(change.cause);
      if (change.mark) marks.add(change.mark);
    };
    apply(wildcard(segment, hasOneWildcard ? '**' : `:rest${index}+`));
    for (const rule of RULES) apply(rule(segment));
    const constraints = [...segment.constraints];
    return segment.text.replace(/\(\)/g, () => `(${constraints.shift()})`);
  });
  if (!causes.size) return undefined;
  const [start, end] = [path.startsWith('/') ? '/' : '', path.endsWith('/') ? '/' : ''];
  return { path: start + texts.join('/') + end, causes: [...causes], marks: [...marks] };
}

/** In this order: a rule reads what those before it have written. */
const RULES = [
  namedWildcard,
  optionalText,
  foreignParams,
  paramsBesideText,
  modifierOnPart,
  catchAllConstraint,
  slashInConstraint,
  encodedText,
];

const ANYTHING = /^\.([*+])\??$/;

/** `*` and `(.*)`, and any other constraint with no name. */
function wildcard({ text, constraints: [constraint] }: Segment, spelling: string): Change | undefined {
  if (text === '*' || (text === '()' && ANYTHING.test(constraint!))) {
    return { text: spelling, cause: 'The wildcard is **, and a param such as :rest* also gives what it took.' };
  }
  return text === '()' ? { text: ':name()', cause: 'A constraint needs a param.' } : undefined;
}

/** `*splat` and `{*splat}`. */
function namedWildcard({ text }: Segment): Change | undefined {
  const [, bare, optional, braced] = /^(?:\*(\w+)(\?)?|\{\*(\w+)\})$/.exec(text) ?? [];
  const name = bare ?? braced;
  if (!name) return undefined;
  const cause = `:${name}+ takes one segment or more, and :${name}* takes any number.`;
  return { text: `:${name}${optional || braced ? '*' : '+'}`, cause };
}

/** `edit?`. */
function optionalText({ text }: Segment): Change | undefined {
  const word = /^([\p{L}\p{N}_.-]+)\?$/u.exec(text)?.[1];
  if (!word) return undefined;
  return {
    text: `:${word.replace(/[.-]/g, '_')}()?`,
    constraints: [word.replaceAll('.', '\\.')],
    cause: 'Only a param can be optional. Two routes, with and without the text, do as well.',
  };
}

/** The alternatives that capture nothing step over an escape, and over a "$" inside a word or a param's name. */
const FOREIGN_PARAM =
  /\\.|[\p{L}\p{N}:]\$|\$?\{\$?([\p{L}_][\p{L}\p{N}_]*)\}|\$([\p{L}_][\p{L}\p{N}_]*)|\[([\p{L}_][\p{L}\p{N}_-]*)\]/gsu;

/** `$id`, `[id]`, `[...rest]`, `[[id]]` and `{id}`. */
function foreignParams({ text }: Segment): Change | undefined {
  const cause = 'A param starts with a colon.';
  if (text === '$') return { text: ':rest*', cause, mark: '$' };
  const [, optional, dots, name] = /^\[(\[)?(\.\.\.)?([\p{L}_][\p{L}\p{N}_-]*)\]\]?$/u.exec(text) ?? [];
  if (name) return { text: `:${name}${dots ? (optional ? '*' : '+') : optional ? '?' : ''}`, cause, mark: '[' };

  let mark: string | undefined;
  const braced = text.replace(FOREIGN_PARAM, (token, inBraces?: string, afterDollar?: string, inBrackets?: string) => {
    const found = inBraces ?? afterDollar ?? inBrackets;
    if (found) mark = token[0];
    return found ? `{:${found}}` : token;
  });
  return mark ? { text: braced.replace(/^\{(:[^{}]+)\}([?*+]?)$/, '$1$2'), cause, mark } : undefined;
}

const PLAIN_PARAM = /^:[\p{ID_Continue}$-]+(?:\(\))?[?*+]?$/u;
/** Hyphens belong to the name in `:file-name.pdf`, but not in `:from-to-:until`. */
const BARE_PARAM =
  /\\.|\{[^{}]*\}|:([\p{L}_$][\p{ID_Continue}$]*(?:(?:-\p{ID_Continue}+)+(?![\p{ID_Continue}-]))?(?:\(\))?)/gsu;

/** `:from-:to`, `:id.json` and `@:handle`. */
function paramsBesideText({ text }: Segment): Change | undefined {
  if (PLAIN_PARAM.test(text)) return undefined;
  const braced = text.replace(BARE_PARAM, (token, param: string | undefined, at: number) =>
    param && needsBraces(text.slice(0, at), param, text.slice(at + token.length)) ? `{${token}}` : token,
  );
  if (braced === text) return undefined;
  const cause = 'A param that shares its segment needs braces';
  return text.startsWith(':')
    ? { text: braced, cause: `${cause}, or its name runs to the end of the segment.` }
    : { text: braced, cause: `${cause}, or it is text.`, mark: ':' };
}

function needsBraces(before: string, param: string, after: string): boolean {
  if (!before) return !after.startsWith('\\');
  // After a word, a colon is mostly text, as in `Special:Search` or `{:id}:cancel`. `v:version` and `user:id` are not.
  return !/[\p{L}\p{N}:}]$/u.test(before) || before === 'v' || /^(?:id|slug)$|Id$|\(\)$/.test(param);
}

/** `{:id}?` and `@{:handle}?`. */
function modifierOnPart({ text }: Segment): Change | undefined {
  const [, part, modifier] = /^(.*\{:.*[^\\])([?*+])$/s.exec(text) ?? [];
  if (!part) return undefined;
  const cause = 'Only a param that is a whole segment can be optional or repeat';
  return /^\{[^{}]+\}$/.test(part)
    ? { text: part.slice(1, -1) + modifier, cause: `${cause}.` }
    : { text: part, cause: `${cause}, so add a route for the other case.` };
}

/** `:path(.*)`. With a `*` or `+` after it, it already does what it seems to. */
function catchAllConstraint({ text, constraints: [constraint = ''] }: Segment): Change | undefined {
  const [, param, optional] = /^(:[^(){}\\]+)\(\)(\?)?$/.exec(text) ?? [];
  const repeat = ANYTHING.exec(constraint)?.[1];
  if (!param || !repeat) return undefined;
  return { text: param + (optional ? '*' : repeat), cause: 'A constraint sees only one segment.' };
}

/** Slashes that a constraint rules out, as in `[^/]+` or `(?!.*\/)`, do no harm. */
function asksForSlash(constraint: string): boolean {
  return constraint.replace(/\\[^/]|\[\^(?:\\.|[^\]\\])*\]|\(\?<?![^()]*\)/gs, '').includes('/');
}

/** `:date(\d+/\d+)` and `:path([a-z/]+)`. */
function slashInConstraint({ text, constraints }: Segment): Change | undefined {
  if (!constraints.some(asksForSlash)) return undefined;
  const cause =
    'A constraint sees only one segment, so its slash fits only a %2F. Give each segment a param, or use a rest param.';
  const [, param, modifier] = /^(:[^(){}\\]+)\(\)([?*+]?)$/.exec(text) ?? [];
  if (!param) return { text: ':rest+', cause };

  const pieces = constraints[0]!.split(/\\?\//);
  if (!modifier && pieces.every((piece) => piece && isRegExp(piece) && !/\|/.test(piece.replace(/\(.*\)/, '')))) {
    return { text: pieces.map((_, index) => `${param}${index + 1}()`).join('/'), constraints: pieces, cause };
  }
  const rest = modifier === '?' || modifier === '*' ? '*' : '+';
  const isOneClass = /^\[[^\]]+\][*+]$/.test(constraints[0]!);
  return isOneClass && isRegExp(pieces.join(''))
    ? { text: `${param}()${rest}`, constraints: [pieces.join('')], cause }
    : { text: param + rest, cause };
}

function isRegExp(source: string): boolean {
  try {
    return Boolean(new RegExp(source, 'u'));
  } catch {
    return false;
  }
}

/** `about%20us`, as text or in a constraint. */
function encodedText({ text, constraints }: Segment): Change | undefined {
  const cause = 'A path is compared with the decoded URL.';
  const plain = decodeEscapes(text, /[?*+(){}\\:$[%]/g);
  if (plain.split('/').length > text.split('/').length) {
    return { text: ':name', cause: `${cause} Only a param can take a segment with a %2F.`, mark: '%' };
  }
  const decoded = constraints.map((constraint) => decodeEscapes(constraint, /[$()*+.?[\\\]^{|}]/g));
  if (plain !== text) return { text: plain, constraints: decoded, cause, mark: '%' };
  return decoded.join() === constraints.join() ? undefined : { constraints: decoded, cause };
}

/** Puts a backslash before each decoded character that is `special`. */
function decodeEscapes(text: string, special: RegExp): string {
  return text.replace(/\\.|((?:%[\da-f]{2})+)/gis, (token, escapes?: string) => {
    try {
      return escapes ? decodeURIComponent(escapes).replace(special, '\\$&') : token;
    } catch {
      // In a URL too, a "%" that starts no valid escape is text.
      return token;
    }
  });
}
