import { readFileSync, statSync } from 'node:fs';

/** A file's text, with each line end as "\n". */
export class TextFile {
  readonly path: string;
  /** The path to show. */
  readonly name: string;
  readonly text: string;
  #lineStarts: number[] | undefined;

  constructor(path: string, name: string, text: string) {
    this.path = path;
    this.name = name;
    this.text = text;
  }

  /** Counted from 1. */
  lineAt(offset: number): number {
    const starts = (this.#lineStarts ??= [0, ...Array.from(this.text.matchAll(/\n/g), ({ index }) => index + 1)]);
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (starts[middle]! <= offset) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low + 1;
  }
}

/** What a byte that is not UTF-8 is read as. */
export const UNDECODED = '\ufffd';

export function readText(path: string): string {
  const bytes = readFileSync(path);
  return new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r\n?/g, '\n');
}

/**
 * Source starts with an ASCII character, so a zero among the first two bytes reveals UTF-16 with no byte-order mark.
 */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) {
    return 'utf-16le';
  }
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) {
    return 'utf-16be';
  }
  return 'utf-8';
}

export function kindOfPath(path: string): 'file' | 'folder' | undefined {
  try {
    const stats = statSync(path);
    return stats.isFile() ? 'file' : stats.isDirectory() ? 'folder' : undefined;
  } catch {
    return undefined;
  }
}

export const isFile = (path: string): boolean => kindOfPath(path) === 'file';
