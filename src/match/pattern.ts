import { routerError } from '../support/errors.js';
import type { PatternFault } from '../support/messages.js';
import { outlineOfPath } from '../support/path-outline.js';

/** What one slash-separated piece of a path accepts. With none of the optional fields, it is `**`. */
export interface Part {
  /** How many segments it takes, at least and at most. */
  readonly min: number;
  readonly max: number;
  readonly literal?: string;
  /** The param that takes whole segments. */
  readonly name?: string;
  /** Text and params that share one segment. `test` captures the param at index n as the group `p<n>`. */
  readonly pieces?: readonly Piece[];
  /** What each segment must fit. */
  readonly test?: RegExp | undefined;
}

export type Piece = string | { readonly name: string; readonly constraint: string | undefined };

export interface Pattern {
  readonly path: string;
  readonly parts: readonly Part[];
  readonly caseSensitive: boolean;
  /** It always takes the same number of segments. */
  readonly isFixed: boolean;
  /** It has a `**`, and so takes all the segments that are left. */
  readonly hasWildcard: boolean;
  /** Like an empty path, it is shown by default and lets named outlets through to its children. */
  readonly canBeEmpty: boolean;
}

const WILDCARD: Part = { min: 0, max: Infinity };
/** A path's own trailing slash takes the empty segment of a `redirectTo: 'users/'`, if there is one. */
const TRAILING_SLASH: Part = { min: 0, max: 1, literal: '' };

const SPECIAL = /[?*+(){}\\]/;
// While a path is read, each constraint is cut out and "()" marks its place.
const WHOLE_PARAM = /^:([^?*+(){}\\]+)(\(\))?([?*+])?$/;
/** As in URLPattern, a backslash ends the name in `:id\.json`. */
const PARAM_BEFORE_ESCAPE = /^:[^?*+(){}\\]+(\(\))?(?=\\)/;
const PIECE = /\{:([^?*+(){}\\]+)(\(\))?\}|\\?./gsu;

export function compilePattern(path: string, caseSensitive = true): Pattern {
  const parts = SPECIAL.test(path)
    ? readSpecialParts(path, caseSensitive)
    : path.split('/').filter(Boolean).map(plainPart);
  if (parts.length && path.endsWith('/')) parts.push(TRAILING_SLASH);
  const hasWildcard = parts.includes(WILDCARD);
  return {
    path,
    parts,
    caseSensitive,
    isFixed: parts.every((part) => part.min === part.max),
    hasWildcard,
    canBeEmpty: !hasWildcard && parts.every((part) => part.min === 0),
  };
}

export function paramNames({ name, pieces = [] }: Part): string[] {
  return name === undefined ? pieces.flatMap((piece) => (typeof piece === 'string' ? [] : piece.name)) : [name];
}

function plainPart(text: string): Part {
  return text.startsWith(':') ? { min: 1, max: 1, name: text.slice(1) } : { min: 1, max: 1, literal: text };
}

function readSpecialParts(path: string, caseSensitive: boolean): Part[] {
  function refuse(fault: PatternFault): never {
    throw routerError('invalid-pattern', path, fault);
  }
  const { segments, constraints } = outlineOfPath(path) ?? refuse('unclosed');

  function toRegExp(source: string): RegExp {
    try {
      return new RegExp(`^(?:${source})$`, caseSensitive ? 'su' : 'sui');
    } catch {
      return refuse('regex');
    }
  }

  function readPart(text: string): Part {
    if (text === '**') return WILDCARD;
    if (!SPECIAL.test(text)) return plainPart(text);

    const [, name, constrained, modifier] = WHOLE_PARAM.exec(text) ?? [];
    if (name) {
      return {
        min: modifier === '?' || modifier === '*' ? 0 : 1,
        max: modifier === '*' || modifier === '+' ? Infinity : 1,
        name,
        test: constrained ? toRegExp(constraints.shift()!) : undefined,
      };
    }

    const pieces: Piece[] = [];
    for (const [token, pieceName, pieceConstrained] of text.replace(PARAM_BEFORE_ESCAPE, '{$&}').matchAll(PIECE)) {
      if (pieceName) pieces.push({ name: pieceName, constraint: pieceConstrained && constraints.shift() });
      else if (/^[?*+(){}]/.test(token)) refuse(token === '{' ? 'braces' : 'stray');
      else
        pieces.push(
          (typeof pieces.at(-1) === 'string' ? (pieces.pop() as string) : '') + token.replace(/^\\(?!$)/, ''),
        );
    }
    return pieces.length === 1 && typeof pieces[0] === 'string'
      ? { min: 1, max: 1, literal: pieces[0] }
      : { min: 1, max: 1, pieces, test: toRegExp(sourceOfPieces(pieces)) };
  }

  const parts = segments.map(readPart);
  if (parts.indexOf(WILDCARD) !== parts.lastIndexOf(WILDCARD)) refuse('wildcards');
  return parts;
}

/** As in URLPattern, a param with no constraint takes as little as it can. */
function sourceOfPieces(pieces: readonly Piece[]): string {
  const escape = (text: Piece | undefined): string =>
    typeof text === 'string' ? text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&') : '';

  const sources = pieces.map((piece, index) => {
    if (typeof piece === 'string') return escape(piece);
    const group = `(?<p${index}>${piece.constraint ?? '.+?'})`;
    const nextParam = pieces.slice(index + 1).find((later) => typeof later !== 'string');
    // If a free param follows, the first fit is final. A lookahead says so, which keeps the search linear.
    const isFinal = !piece.constraint && nextParam && !nextParam.constraint;
    return isFinal ? `(?=${group}${escape(pieces[index + 1])})\\k<p${index}>` : group;
  });
  return sources.join('');
}
