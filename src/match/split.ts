import { EMPTY, put } from '../support/records.js';
import type { Params, UrlSegment } from '../url/tree.js';
import type { Part, Pattern } from './pattern.js';

/** How a pattern shares out segments: part n takes those from `split[n]` up to `split[n + 1]`. */
export type Split = readonly number[];

export function fitsPart({ literal, test }: Part, text: string, caseSensitive: boolean): boolean {
  if (literal === undefined) return !test || test.test(text);
  return literal === text || (!caseSensitive && literal.toLowerCase() === text.toLowerCase());
}

/** The ways in which `pattern` fits the segments from `start` on: one for each length, the greediest first. */
export function splitsOf(pattern: Pattern, segments: readonly UrlSegment[], start: number): Split[] {
  return pattern.isFixed ? fixedSplits(pattern, segments, start) : flexibleSplits(pattern, segments, start);
}

function fixedSplits({ parts, caseSensitive }: Pattern, segments: readonly UrlSegment[], start: number): Split[] {
  const split = [start];
  for (const part of parts) {
    const segment = segments[start++];
    if (!segment || !fitsPart(part, segment.path, caseSensitive)) return [];
    split.push(start);
  }
  return [split];
}

function flexibleSplits(pattern: Pattern, segments: readonly UrlSegment[], start: number): Split[] {
  const { parts, caseSensitive } = pattern;
  const split = [start];
  const splits: Split[] = [];
  // A part is entered at each position once only, so stacked optional and rest params never take exponential time.
  const entered = parts.map((): boolean[] => []);
  function extend(index: number, from: number): void {
    const part = parts[index];
    if (!part) {
      if (!pattern.hasWildcard || from === segments.length) splits.push(split.slice());
      return;
    }
    let end = from;
    while (end < segments.length && end - from < part.max && fitsPart(part, segments[end]!.path, caseSensitive)) end++;
    for (; end >= from + part.min; end--) {
      if (entered[index]![end]) continue;
      entered[index]![end] = true;
      split[index + 1] = end;
      extend(index + 1, end);
    }
  }
  extend(0, start);
  return splits;
}

/** The raw values of the pattern's params. One that took no segment is left out. */
export function readParams({ parts }: Pattern, segments: readonly UrlSegment[], split: Split): Params {
  let params: Record<string, string> | undefined;
  for (let index = 0; index < parts.length; index++) {
    const { name, pieces, test } = parts[index]!;
    const from = split[index]!;
    const to = split[index + 1]!;
    if (from === to) continue;
    let text = segments[from]!.path;
    if (name !== undefined) {
      for (let next = from + 1; next < to; next++) text += `/${segments[next]!.path}`;
      put((params ??= {}), name, text);
    } else if (pieces) {
      const groups = test!.exec(text)!.groups!;
      for (const [position, piece] of pieces.entries()) {
        if (typeof piece !== 'string') put((params ??= {}), piece.name, groups[`p${position}`]!);
      }
    }
  }
  return params ?? EMPTY;
}
