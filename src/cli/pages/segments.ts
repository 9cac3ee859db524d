// Compares the URLs that two pages take.

import { compilePattern, paramNames, type Part } from '../../match/pattern.js';

export interface Segment extends Part {
  /** The lower one is tried first. */
  readonly rank: number;
  /** The same for segments that take the same text, whatever their params are called. Empty if it adds nothing. */
  readonly shape: string;
}

const RANK = { end: 0, text: 1, mixed: 2, narrowed: 3, param: 4, narrowedRest: 5, rest: 6, any: 7, endAfterRest: 8 };

/** Stands for the children that a page's route file gives it. */
export const UNKNOWN_CHILDREN: Segment = { min: 0, max: Infinity, rank: RANK.any, shape: '' };

export const matcherSegment = (file: string): Segment => ({ min: 1, max: Infinity, rank: RANK.narrowed, shape: file });

/** With `isParsed`, a parser may refuse the values of the params. */
export function segmentsOf(path: string, isParsed: boolean): Segment[] {
  return compilePattern(path).parts.map((part) => ({ ...part, ...describe(part, isParsed) }));
}

function describe(part: Part, isParsed: boolean): Pick<Segment, 'rank' | 'shape'> {
  const { literal, name, pieces, test, max } = part;
  if (literal !== undefined) return { rank: RANK.text, shape: literal && `=${literal}` };
  const condition = `${test?.source ?? ''}${isParsed ? paramNames(part).join() : ''}`;
  if (pieces) {
    // With more text it comes earlier: `[name].tar.gz` before `[name].gz`.
    const { length } = pieces.filter((piece) => typeof piece === 'string').join('');
    return { rank: RANK.mixed + 1 / (length + 2), shape: `{${condition}` };
  }
  if (name === undefined) return { rank: RANK.any, shape: '**' };
  return max > 1
    ? { rank: condition ? RANK.narrowedRest : RANK.rest, shape: `+${condition}` }
    : { rank: condition ? RANK.narrowed : RANK.param, shape: `:${condition}` };
}

export const isFreeOptional = ({ min, rank }: Segment): boolean => min === 0 && rank === RANK.param;

/** One for each way of leaving out optional segments. Two pages with a shape in common have equal claims to a URL. */
export function shapesOf(segments: readonly Segment[]): string[] {
  let shapes = [''];
  for (const { shape, min, name } of segments.filter((segment) => segment.shape)) {
    const longer = shapes.map((start) => `${start}/${shape}`);
    shapes = min === 0 && name !== undefined ? [...new Set([...shapes, ...longer])] : longer;
  }
  return shapes;
}

/** Negative if `a` is to be tried first. The first segment that differs decides. */
export function compareSegments(a: readonly Segment[], b: readonly Segment[]): number {
  // A rest param would take the "edit" of `[...path]/edit`, so after one the longer path comes first.
  let end = RANK.end;
  for (let index = 0; index < a.length || index < b.length; index++) {
    const [x, y] = [a[index], b[index]];
    if (!x || !y || x.rank !== y.rank) return (x?.rank ?? end) - (y?.rank ?? end);
    if (x.literal !== y.literal) return x.literal! < y.literal! ? -1 : 1;
    if (x.max > 1) end = RANK.endAfterRest;
  }
  return 0;
}

/** Whether some URL may fit both, from these indexes on. */
export function overlap(a: readonly Segment[], b: readonly Segment[], i = 0, j = 0): boolean {
  const x = a[i];
  const y = b[j];
  if ((x?.min === 0 && overlap(a, b, i + 1, j)) || (y?.min === 0 && overlap(a, b, i, j + 1))) return true;
  if (!x || !y) return x === y;
  if (x.literal !== undefined && y.literal !== undefined && x.literal !== y.literal) return false;
  return (
    overlap(a, b, i + 1, j + 1) || (x.max > 1 && overlap(a, b, i, j + 1)) || (y.max > 1 && overlap(a, b, i + 1, j))
  );
}
