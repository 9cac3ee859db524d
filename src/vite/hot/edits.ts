/** Text to put in at an offset. It holds no line end, so that every line keeps its number. */
export type Insertion = readonly [offset: number, text: string];

/** The name under which a module that is changed imports client/hot.ts. */
export const RUNTIME = '__espalier';

export function insert(code: string, insertions: readonly Insertion[]): string {
  let result = '';
  let done = 0;
  for (const [offset, text] of insertions.toSorted(([a], [b]) => a - b)) {
    result += code.slice(done, offset) + text;
    done = offset;
  }
  return result + code.slice(done);
}

/** Writes spaces over all but `kept`, so that what is left stays where it was. */
export function blankExcept(code: string, kept: readonly { start: number; end: number }[]): string {
  let result = '';
  for (const { start, end } of kept.toSorted((a, b) => a.start - b.start)) {
    result += code.slice(result.length, start).replace(/[^\n]/g, ' ') + code.slice(start, end);
  }
  return result;
}
