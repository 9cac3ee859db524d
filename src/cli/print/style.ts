import { styleText } from 'node:util';

type Format = 'bold' | 'dim' | 'red' | 'green' | 'yellow' | 'blue' | 'magenta' | 'cyan';

/**
 * Escapes control characters in text, and colours it. All text from the app or the user is printed through a `Paint`.
 */
export type Paint = (text: string, format?: Format) => string;

const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

const escapeUnit = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

export function painter(hasColour: boolean): Paint {
  return (text, format) => {
    const safe = text.replace(UNSAFE, escapeUnit);
    return hasColour && format && safe ? styleText(format, safe, { validateStream: false }) : safe;
  };
}

export function wantsColour(
  { isTTY }: { isTTY?: boolean },
  { NO_COLOR, FORCE_COLOR, TERM }: NodeJS.ProcessEnv,
): boolean {
  if (NO_COLOR) {
    return false;
  }
  return FORCE_COLOR ? !['0', 'false'].includes(FORCE_COLOR) : Boolean(isTTY) && TERM !== 'dumb';
}

/** JSON that is safe for a terminal. `JSON.stringify` alone leaves some control characters unescaped. */
export function toJson(value: unknown): string {
  return JSON.stringify(value, null, 2).replace(UNSAFE, (unit) => (unit === '\n' ? unit : escapeUnit(unit)));
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

export function placeText({ file, line }: { file?: string | undefined; line?: number | undefined }): string {
  return file === undefined ? '' : `${file}:${line}`;
}
