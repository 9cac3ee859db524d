import type { TextFile } from './text-file.js';

/** An "espalier-ignore" comment, with the lines that it applies to. */
interface Silencer {
  readonly from: number;
  readonly to: number;
  readonly words: readonly string[];
}

const SILENCER =
  /(?<!['"])(\/\/[ \t]*|\/\*[\s*]*|<!--\s*|^[ \t]*\*[ \t]*)espalier-ignore(?![\w-]):?((?:[ ,]+[a-z]+(?:-[a-z]+)*)*)/gm;
/** Comments and white space, up to the next code or markup. */
const GAP = /(?:\s|\/\/.*|\{?\/\*[^]*?\*\/\}?|<!--[^]*?-->)*/y;

/**
 * Finds a file's silencers. A comment after code applies to its own line. A comment on a line by itself applies up to
 * the next line of code, and also to the line above if that ends in "{".
 */
export function silencersOf(file: TextFile): Silencer[] {
  const { text } = file;
  return Array.from(text.matchAll(SILENCER), ({ 1: opening, 2: rules, index }) => {
    const start = opening!.trim() === '*' ? text.lastIndexOf('/*', index) : index;
    const words = rules!.split(/[ ,]+/).filter(Boolean);
    const line = file.lineAt(start);
    const lineStart = text.lastIndexOf('\n', start) + 1;
    // JSX puts a comment in braces, and an inline template may start with one.
    if (!/^\s*\{?$|template:\s*`\s*$/.test(text.slice(lineStart, start))) {
      return { from: line, to: line, words };
    }
    GAP.lastIndex = text[start - 1] === '{' ? start - 1 : start;
    GAP.test(text);
    const isFirstInBraces = text.slice(0, lineStart).trimEnd().endsWith('{');
    return { from: isFirstInBraces ? line - 1 : line, to: file.lineAt(GAP.lastIndex), words };
  });
}
