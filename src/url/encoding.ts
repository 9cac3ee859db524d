// Each pattern finds what must be escaped. Lone surrogates have no UTF-8 form, so they stay as they are.
const UNSAFE_IN_SEGMENT = /[^\w.~!*'@:$,&\p{Cs}-]+/gu;
const UNSAFE_IN_QUERY = /[^\w.~!*'@:$,;()\p{Cs}-]+/gu;
const UNSAFE_IN_FRAGMENT = /[^\w.~!*'@:$,;()&/?=+#\p{Cs}-]+/gu;

function escape(text: string): string {
  return encodeURIComponent(text).replaceAll('(', '%28').replaceAll(')', '%29');
}

function encode(text: string, unsafe: RegExp): string {
  return text.search(unsafe) < 0 ? text : text.replace(unsafe, escape);
}

export const encodeSegment = (text: string): string => encode(text, UNSAFE_IN_SEGMENT);
export const encodeQuery = (text: string): string => encode(text, UNSAFE_IN_QUERY);
export const encodeFragment = (text: string): string => encode(text, UNSAFE_IN_FRAGMENT);

/** The escapes of one UTF-8 character: its first byte says how many follow. */
const ESCAPED_CHARACTER =
  /%[0-7][\da-f]|%[cd][\da-f]%[89ab][\da-f]|%e[\da-f](?:%[89ab][\da-f]){2}|%f[0-4](?:%[89ab][\da-f]){3}/gi;

/** Decodes every valid escape once. Any other `%` is text. */
export function decode(text: string): string {
  return text.includes('%') ? text.replace(ESCAPED_CHARACTER, decodeCharacter) : text;
}

function decodeCharacter(escapes: string): string {
  try {
    return decodeURIComponent(escapes);
  } catch {
    return escapes;
  }
}
