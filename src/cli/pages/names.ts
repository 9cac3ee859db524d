// What the name of a file or folder means. Names come without their extension.

const NAME = String.raw`[\p{L}\p{M}\p{N}_$-]+`;
const OUTLET = new RegExp(`^@(${NAME})$`, 'u');
const WHOLE_PARAM = new RegExp(String.raw`^\[(\.\.\.)?(${NAME})\]$`, 'u');
/** A character in brackets, a param, or text. A bracket that is left over is a mistake. */
const PIECE = new RegExp(String.raw`\[([^\p{L}\p{N}])\]|\[(${NAME})\]|([^[\]]+)|.`, 'gsu');

export const CATCH_ALL = '[...]';

export const isGroup = (name: string): boolean => /^\([^()]+\)$/.test(name);

export const outletOfName = (name: string): string | undefined => OUTLET.exec(name)?.[1];

/** The pattern that a name stands for, or nothing if its brackets make no sense. */
export function pathOfName(name: string): string | undefined {
  if (isGroup(name) || outletOfName(name)) return '';
  if (name === CATCH_ALL) return '**';

  const isOptional = name.startsWith('[[') && name.endsWith(']]');
  const [, dots, param] = WHOLE_PARAM.exec(isOptional ? name.slice(1, -1) : name) ?? [];
  if (param) return `:${param}${dots ? (isOptional ? '*' : '+') : isOptional ? '?' : ''}`;

  let path = '';
  for (const [, character, piece, text] of name.matchAll(PIECE)) {
    const plain = character ?? text;
    if (piece) path += `{:${piece}}`;
    // "$", "[" and "%" need no escape to be text, but without one the router warns of a misleading path.
    else if (plain) path += plain.replace(/[?*+(){}\\:$[%]/g, '\\$&');
    else return undefined;
  }
  return path;
}
