// Compiles src/ to dist/, file for file, so that an app's bundler can drop what the app does not import.
import { readFileSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import { renaming, shortNames } from './private-names.mjs';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.values(exports)
  .filter((files) => files.types)
  .map((files) => resolve(files.default.replace('dist', 'src').replace(/\.js$/, '.ts')));

// One program for all the source, as the command line must use the same short names as the core.
const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
const { fileNames, options } = ts.parseJsonConfigFileContent({ ...config, exclude: [] }, ts.sys, resolve('.'));
const program = ts.createProgram(fileNames, { ...options, types: ['node'], sourceMap: true, inlineSources: true });

rmSync('dist', { recursive: true, force: true });
const transformers = { before: [renaming(shortNames(program, entries))] };
const emitted = program.emit(undefined, undefined, undefined, false, transformers);

// `npm run typecheck` checks the types.
const diagnostics = [...program.getSyntacticDiagnostics(), ...emitted.diagnostics];
if (diagnostics.length) {
  console.error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  process.exit(1);
}
