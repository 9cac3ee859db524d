import type { ParamsInput } from '../api/target.js';
import type { Part, Pattern } from '../match/pattern.js';
import { fitsPart, readParams } from '../match/split.js';
import { routerError } from '../support/errors.js';
import { own } from '../support/records.js';
import { UrlSegment } from '../url/tree.js';
import { toText } from '../url/values.js';

/** Writes a pattern's segments. It refuses values that the same pattern would not read back. */
export function fillPattern(pattern: Pattern, params: ParamsInput): UrlSegment[] {
  const segments: UrlSegment[] = [];
  let skipped: Part[] = [];
  for (const part of pattern.parts) {
    const filled = fillPart(pattern, part, params);
    const first = filled[0];
    if (!first) {
      if (part.name !== undefined) skipped.push(part);
      continue;
    }
    // In `:a?/:b?`, a lone value for b would be read as a.
    if (part.min === 0 && skipped.some((earlier) => fitsPart(earlier, first.path, pattern.caseSensitive))) {
      throw routerError('invalid-param', part.name!, first.path, pattern.path);
    }
    if (skipped.length) skipped = [];
    segments.push(...filled);
  }
  return segments;
}

export function fillPart(pattern: Pattern, part: Part, params: ParamsInput): UrlSegment[] {
  const { literal, name, pieces, min, max } = part;
  if (pieces) return [fillPieces(pattern, part, params)];
  if (name === undefined) return literal ? [new UrlSegment(literal)] : [];

  const value = own(params, name) ?? '';
  const text = max > 1 && Array.isArray(value) ? joinSegments(value, name, pattern) : toText(value, name);
  const texts = (max > 1 ? text.split('/') : [text]).filter(Boolean);
  if (texts.length < min) throw routerError('missing-param', name, pattern.path);
  if (!texts.every((each) => fitsPart(part, each, pattern.caseSensitive))) {
    throw routerError('invalid-param', name, text, pattern.path);
  }
  return texts.map((each) => new UrlSegment(each));
}

/** Each item is one segment. One that is empty or holds a slash would come back as none, or as several. */
function joinSegments(items: readonly unknown[], name: string, pattern: Pattern): string {
  const texts = items.map((item) => toText(item, name));
  const unfit = texts.find((text) => !text || text.includes('/'));
  if (unfit !== undefined) throw routerError('invalid-param', name, unfit, pattern.path);
  return texts.join('/');
}

function fillPieces(pattern: Pattern, part: Part, params: ParamsInput): UrlSegment {
  const written = new Map<string, string>();
  let path = '';
  for (const piece of part.pieces!) {
    const text = typeof piece === 'string' ? piece : toText(own(params, piece.name) ?? '', piece.name);
    if (typeof piece !== 'string') written.set(piece.name, text);
    path += text;
  }
  const segment = new UrlSegment(path);
  const read = part.test!.test(path) ? readParams({ ...pattern, parts: [part] }, [segment], [0, 1]) : {};
  for (const [name, text] of written) {
    if (own(read, name) === text) continue;
    throw text
      ? routerError('invalid-param', name, text, pattern.path)
      : routerError('missing-param', name, pattern.path);
  }
  return segment;
}
