import { execFile } from 'node:child_process';
import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { writeFiles } from './markdown.js';
import { translateVue } from './vue-types.js';

const compilerOptions = {
  target: 'ES2022',
  lib: ['ES2023', 'DOM'],
  module: 'Preserve',
  moduleDetection: 'force',
  jsx: 'react-jsx',
  strict: true,
  experimentalDecorators: true,
  skipLibCheck: true,
  noEmit: true,
};

const TSC = resolve('node_modules/typescript-7/bin/tsc');
const ERROR_IN_VUE = /^(.+\.vue)\.ts\((\d+),(\d+)\): error TS(\d+)(.*)/s;

function compile(folder) {
  // On a program this small, threads and frequent garbage collection take half of the compiler's time.
  const options = { cwd: folder, env: { ...process.env, GOGC: '400' } };
  return new Promise((done) => {
    execFile(process.execPath, [TSC, '--pretty', 'false', '--singleThreaded'], options, (failure, stdout, stderr) => {
      done(stdout + stderr || (failure?.message ?? ''));
    });
  });
}

function offsetOf(text, line, column) {
  const linesBefore = text.split('\n').slice(0, line - 1);
  return linesBefore.reduce((offset, { length }) => offset + length + 1, column - 1);
}

/** Type-checks `files` (.ts, .tsx and .vue, by name) as one program in `folder`, against the built package. */
export async function typeErrorsOf(folder, files) {
  // Reading Node's types is a quarter of the compiler's work.
  const usesNode = Object.values(files).some((code) => /\b(?:node:|process\.|Buffer\b)/.test(code));
  const types = usesNode ? ['node', 'vite/client'] : ['vite/client'];
  const program = { 'tsconfig.json': JSON.stringify({ compilerOptions: { ...compilerOptions, types } }) };
  const components = new Map();
  for (const [name, code] of Object.entries(files)) {
    if (name.endsWith('.vue')) {
      components.set(name, translateVue(resolve(folder, name), code));
      program[`${name}.ts`] = components.get(name).code;
    } else program[name] = code;
  }
  rmSync(folder, { recursive: true, force: true });
  writeFiles(folder, program);

  const errors = (await compile(folder)).split(/\n(?=\S)/).filter((error) => error.trim());
  return errors.flatMap((error) => {
    const [, name, line, column, errorCode, message] = ERROR_IN_VUE.exec(error) ?? [];
    const component = components.get(name);
    // A syntax error stops the compiler before it looks at types, so it counts wherever it is.
    if (!component || errorCode < 2000) return [error.trim()];
    const offset = component.sourceOffsetOf(offsetOf(component.code, line, column), errorCode);
    if (offset === undefined) return [];
    const sourceLine = files[name].slice(0, offset).split('\n').length;
    const quote = files[name].split('\n')[sourceLine - 1].trim();
    return [`${name}(${sourceLine}): error TS${errorCode}${message.trimEnd()}\n  in: ${quote}`];
  });
}
