// Reads what a file exports, without running it.

import { parseSync, type ParseResult } from 'oxc-parser';
import { unwrap } from '../source/syntax.js';

export interface Exports {
  /** Of values, not of types. "*" stands for an `export * from`. */
  readonly names: readonly string[];
  /** The first syntax error. With one, the names may be incomplete. */
  readonly fault: string | undefined;
  /** The value of an `export const name = 'text'`. */
  textOf(name: string): string | undefined;
}

export function parseModule(path: string, text: string): ParseResult {
  const options = { sourceType: 'module', preserveParens: false } as const;
  return parseSync(path, text, /\.m?js$/.test(path) ? { ...options, lang: 'jsx' } : options);
}

export function exportsOf(path: string, text: string): Exports {
  const parsed = parseModule(path, text);
  const names = parsed.module.staticExports
    .flatMap(({ entries }) => entries)
    .filter(({ isType }) => !isType)
    .map(({ exportName: { kind, name } }) => name ?? ((kind as string) === 'Default' ? 'default' : '*'));
  return {
    names: [...new Set(names)],
    fault: parsed.errors.find(({ severity }) => (severity as string) === 'Error')?.message,
    textOf: (name) => constantOf(parsed, name),
  };
}

function constantOf({ program }: ParseResult, name: string): string | undefined {
  const init = program.body
    .map((statement) => (statement.type === 'ExportNamedDeclaration' ? statement.declaration : null))
    .flatMap((declaration) => (declaration?.type === 'VariableDeclaration' ? declaration.declarations : []))
    .find(({ id }) => id.type === 'Identifier' && id.name === name)?.init;
  const value = init && unwrap(init);
  if (value?.type === 'TemplateLiteral' && !value.expressions.length) return value.quasis[0]!.value.cooked ?? undefined;
  return value?.type === 'Literal' && typeof value.value === 'string' ? value.value : undefined;
}
