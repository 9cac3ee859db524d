// Reads what the built package offers, from its declarations.

import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import { exportsOf, publicStatements } from '../../scripts/public-api.mjs';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));

const entryOf = (path, { types }) => (types ? { name: `espalier${path.slice(1)}`, types: resolve(types) } : []);

/** Each browser entry's name, with the file of its types. */
export const ENTRIES = Object.entries(exports).flatMap(([path, files]) => entryOf(path, files));
/** With the entries for Node, whose files stand one level deeper in package.json. */
export const ALL_ENTRIES = [
  ...ENTRIES,
  ...Object.entries(exports).flatMap(([path, files]) => entryOf(path, files.default ?? {})),
];

const program = ts.createProgram(
  ALL_ENTRIES.map((entry) => entry.types),
  { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2023, strict: true, types: [] },
);
const printer = ts.createPrinter({ removeComments: true });

const isOurs = (file) => file.fileName.startsWith(`${resolve('dist').replaceAll('\\', '/')}/`);

function hasAny(node) {
  return node.kind === ts.SyntaxKind.AnyKeyword || Boolean(node.forEachChild(hasAny));
}

export function exportedNames(entry) {
  return exportsOf(program, entry.types)
    .map((symbol) => symbol.name)
    .toSorted();
}

/** The declarations of all exports, and of every type of ours that they mention, exported or not. */
export function publicDeclarations() {
  return publicStatements(
    program,
    ALL_ENTRIES.map((entry) => entry.types),
    isOurs,
  ).map((statement) => ({
    file: statement.getSourceFile().fileName.split('/dist/').at(-1),
    text: printer.printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile()),
    hasAny: hasAny(statement),
  }));
}
